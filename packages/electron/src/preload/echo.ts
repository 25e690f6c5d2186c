import type { KeyEventLike } from '../../../core/src/internal.ts';

/** The part of `window` that is used here; this project is compiled without the DOM's types. */
export interface PageWindow {
  addEventListener(type: string, listener: (event: KeyEventLike) => void, capture: boolean): void;
}

/**
 * On macOS, main names the key that may have fired a menu item. The result says whether that order only repeats a press
 * which the page has already decided on. A press that the page prevented never reached the menu, so it has no echo.
 */
export function watchForEchoes(window: PageWindow): (code: string) => boolean {
  const chords = new Map<string | undefined, KeyEventLike>();
  const note = (event: KeyEventLike): void => {
    if (event.metaKey || event.ctrlKey || /^F\d/.test(event.code ?? '')) chords.set(event.code, event);
  };
  window.addEventListener('keydown', note, true);
  // The next press may be in a frame or a webview, and is not seen here.
  window.addEventListener('blur', () => chords.clear(), false);
  return (code) => !chords.get(code)?.defaultPrevented;
}
