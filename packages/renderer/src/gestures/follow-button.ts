import type { KeyEventLike } from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';

/** Pointer events also come where mouse events do not: over a disabled control, and after a prevented pointerdown. */
const TYPES = ['mousedown', 'mouseup', 'auxclick', 'pointerup', 'pointermove', 'pointerover'] as const;

/**
 * Sees a button that was taken to its release, even if its binding is gone by then. Going back, pasting and opening a
 * link are the defaults of the release, so preventing the mousedown is not enough. `onUp` gets no event if the button
 * turns out to have come up unheard, as over a frame of another origin.
 */
export function followButton(down: KeyEventLike, isKept: boolean, onUp: (up?: KeyEventLike) => void): void {
  const view = down.target ? (windowOf(down.target as EventTarget) as Partial<typeof window>) : undefined;
  if (!view?.addEventListener) return;
  const listeners = new (view.AbortController ?? AbortController)();
  const bit = down.button === 1 ? 4 : 1 << (down.button ?? 0);
  let isUp = false;

  const release = (up?: KeyEventLike): void => {
    if (isUp) return;
    isUp = true;
    // A mouseup and an auxclick may follow.
    setTimeout(() => listeners.abort());
    onUp(up);
  };
  const hear = (event: MouseEvent): void => {
    const { type, button, buttons, pointerType } = event as PointerEvent;
    if (event === down) return;
    if (type === 'pointerover') listenIn((event.composedPath()[0] as HTMLIFrameElement).contentDocument?.defaultView);
    if (button !== down.button) {
      if (pointerType === 'mouse' && !(buttons & bit)) release();
    } else if (type === 'mousedown') listeners.abort();
    else if (!type.startsWith('pointer') || !(buttons & bit)) {
      // While another button is down, the release is a pointermove.
      if (isKept) event.preventDefault();
      release(event);
    }
  };
  /** Only the window under the pointer gets its events, so this takes in a frame and the windows around it. */
  const listenIn = (other: Partial<Window> | null | undefined): void => {
    if (!other) return;
    for (const type of TYPES) other.addEventListener?.(type, hear, { capture: true, signal: listeners.signal });
    listenIn(other.frameElement?.ownerDocument.defaultView);
  };
  listenIn(view);
}
