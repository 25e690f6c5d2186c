import { attempt } from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import { addPopOut } from '../focus/focused-document.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Lifecycle, type Listening, lifecycleOf, listeningOf } from '../registry/parts.ts';
import { listenInOtherWindow } from './other-window.ts';

/** No event tells an opener that a window has closed, or is back from another origin. */
const POLL_MS = 200;
/** While neither window has focus, no key can be missed. */
const IDLE_POLL_MS = 60_000;

/** The pop-outs of each registry, with the undo of every call that wants each. */
const byRegistry = /* @__PURE__ */ new WeakMap<Lifecycle, Map<Window, { undos: Set<() => void>; stop(): void }>>();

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
  const lifecycle = lifecycleOf(shortcuts);
  checkPopOut(popOut, listeningOf(shortcuts));
  const links = byRegistry.get(lifecycle) ?? new Map();
  byRegistry.set(lifecycle, links);
  const undos: Set<() => void> = links.get(popOut)?.undos ?? new Set();
  const link = links.get(popOut) ?? { undos, stop: follow(shortcuts, popOut, undos) };
  links.set(popOut, link);

  const undo = lifecycle.untilDisposed(() => {
    undos.delete(undo);
    if (undos.size) return;
    links.delete(popOut);
    link.stop();
  });
  undos.add(undo);
  return undo;
}

/** Calls `undos` once the window has closed. */
function follow(shortcuts: Shortcuts, popOut: Window, undos: ReadonlySet<() => void>): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pollIn = (ms: number): void => {
    clearTimeout(timer);
    timer = setTimeout(poll, ms);
  };
  const wake = (): void => pollIn(POLL_MS);
  const poll = (): void => {
    check();
    // Whether a window of another origin has focus cannot be told.
    pollIn(document.hasFocus() || (documentOf(popOut)?.hasFocus() ?? true) ? POLL_MS : IDLE_POLL_MS);
    if (popOut.closed) for (const undo of undos) undo();
  };
  // `within` makes the ready handlers depend on focus. Menus and lists of commands hear of it this way.
  const onMove = (): void => lifecycleOf(shortcuts).announce('handlers');
  const { check, stop } = listenInOtherWindow(
    shortcuts,
    () => documentOf(popOut),
    (view, signal) => {
      for (const type of ['focusin', 'focusout']) view.addEventListener(type, onMove, { capture: true, signal });
      addPopOut(view.document, signal, onMove);
      view.addEventListener('focus', wake, { signal });
      signal.addEventListener('abort', wake);
    },
  );
  window.addEventListener('focus', wake);
  wake();
  return () => {
    window.removeEventListener('focus', wake);
    stop();
    clearTimeout(timer);
  };
}
