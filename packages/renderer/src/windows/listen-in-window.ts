import { attempt } from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import { addPopOut } from '../focus/focused-document.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Lifecycle, type Listening, lifecycleOf, listeningOf } from '../registry/parts.ts';
import { listenInOtherWindow } from './other-window.ts';

/** No event tells an opener that a window has closed, or is back from another origin. */
const POLL_MS = 200;

/** The pop-outs of each registry, with the number of calls that want each. */
const byRegistry = /* @__PURE__ */ new WeakMap<Lifecycle, Map<Window, { users: number; readonly stop: () => void }>>();

/** A window's document, unless it is closed or shows another origin. */
function documentOf(view: Window): Document | null {
  const read = (): Document | null => (view.closed ? null : view.document);
  return attempt(read, () => {}) ?? null;
}

function checkPopOut(view: Window | null, { target }: Listening): asserts view is Window {
  if (view === null) {
    throw new TypeError(
      'listenInWindow got null. window.open returns that when a window is denied, with noopener or noreferrer, and ' +
        "from Electron 45 when only one of the two windows is sandboxed. Give it the opener's webPreferences.sandbox " +
        'in setWindowOpenHandler.',
    );
  }
  if (view?.closed === true) throw new Error('listenInWindow got a window that is closed.');
  if (!view || view.window !== view) {
    throw new TypeError(
      'listenInWindow takes the window that window.open returns. For an <iframe>, call listenInFrame.',
    );
  }
  if (!documentOf(view)) {
    throw new Error('listenInWindow cannot reach a window of another origin. Call forwardKeys for it in main.');
  }
  if (view === globalThis.window || view === (target && windowOf(target))) {
    throw new Error("listenInWindow got the registry's own window. Pass the one that window.open returns.");
  }
  if (view.top !== view)
    throw new TypeError("listenInWindow got a frame's window. Call listenInFrame with its <iframe>.");
}

/**
 * Makes keys work in a same-origin window from `window.open` as they do in the page, through its reloads and
 * navigations, until it closes or this is undone. While it shows another origin, it is left alone.
 */
export function listenInWindow(shortcuts: Shortcuts, popOut: Window | null): () => void {
  checkPopOut(popOut, listeningOf(shortcuts));
  const links = byRegistry.get(lifecycleOf(shortcuts)) ?? new Map();
  byRegistry.set(lifecycleOf(shortcuts), links);
  const link = links.get(popOut) ?? { users: 0, stop: follow(shortcuts, popOut) };
  links.set(popOut, link);
  link.users++;

  const timer = setInterval(() => popOut.closed && undo(), POLL_MS);
  const undo = lifecycleOf(shortcuts).untilDisposed(() => {
    clearInterval(timer);
    if (--link.users) return;
    links.delete(popOut);
    link.stop();
  });
  return undo;
}

function follow(shortcuts: Shortcuts, popOut: Window): () => void {
  // `within` makes the ready handlers depend on focus. Menus and lists of commands hear of it this way.
  const onMove = (): void => lifecycleOf(shortcuts).announce('handlers');
  const { check, stop } = listenInOtherWindow(
    shortcuts,
    () => documentOf(popOut),
    (view, signal) => {
      for (const type of ['focusin', 'focusout']) view.addEventListener(type, onMove, { capture: true, signal });
      addPopOut(view.document, signal, onMove);
    },
  );
  const timer = setInterval(check, POLL_MS);
  return () => {
    clearInterval(timer);
    stop();
  };
}
