import type { Shortcuts } from '../registry/api.ts';
import { listeningOf } from '../registry/parts.ts';

/** Listens in each document that a frame or a pop-out shows. */
export interface OtherWindow {
  /** Looks for a new document. */
  check(): void;
  stop(): void;
}

/**
 * `shown` gives the window's document, unless that has another origin. `enter` is called for each document that is
 * listened in, with a signal that aborts when that ends.
 */
export function listenInOtherWindow(
  shortcuts: Shortcuts,
  shown: () => Document | null,
  enter: (view: Window, signal: AbortSignal) => void,
): OtherWindow {
  const { input } = listeningOf(shortcuts);
  let current: { page: Document; root: Element | null; leave(): void } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const detach = (): void => {
    const old = current;
    current = undefined;
    clearTimeout(timer);
    old?.leave();
    // A key that is down there will come up unheard.
    if (old?.page.hasFocus()) input.handle({ type: 'blur' });
  };

  const check = (): void => {
    const page = shown();
    // `document.write` keeps the document, and drops its root element along with every listener.
    if (page === current?.page && page.documentElement === current.root) return;
    detach();
    const view = page?.defaultView;
    if (!view) return;
    // Once the window shows another origin, `removeEventListener` on it throws. A signal does not.
    const listeners = new AbortController();
    const { signal } = listeners;

    // The recorder goes ahead of the window's own listeners, as it does in the page.
    const toRecorder = (event: Event): unknown => shortcuts.getState().recording && input.handle(event);
    view.addEventListener('keydown', toRecorder, { capture: true, signal });
    input.listen(view, signal);
    const onHide = (): void => {
      detach();
      // The next document takes keys long before its `load`, which waits for every image.
      timer = setTimeout(check);
    };
    view.addEventListener('pagehide', onHide, { signal });
    // A window's first page takes the place of its blank document, and keeps the window's listeners.
    view.addEventListener('DOMContentLoaded', check, { signal });
    const rewrites = new MutationObserver(check);
    rewrites.observe(page, { childList: true });

    current = {
      page,
      root: page.documentElement,
      leave() {
        rewrites.disconnect();
        listeners.abort();
      },
    };
    enter(view, signal);
  };

  check();
  return { check, stop: detach };
}
