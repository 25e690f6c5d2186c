/** The page and its pop-outs, the one that had focus last first. Empty without pop-outs. All registries share one focus. */
let documents: readonly Document[] = [];
const listeners = /* @__PURE__ */ new Set<() => void>();

/** The document of the page or of a pop-out: the one that has focus, or had it last. */
export function focusedDocument(): Document | undefined {
  return documents.find((page) => page.hasFocus()) ?? documents[0] ?? globalThis.document;
}

/** Whether a registry listens in a pop-out. */
export const hasPopOuts = (): boolean => documents.length > 0;

/** Calls `listener` when focus may have gone to another of those documents, or one has gone. Returns its undo. */
export function watchFocusedDocument(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Counts a pop-out's document in, until `signal` aborts. `onMove` is called as the listeners above are. */
export function addPopOut(popOut: Document, signal: AbortSignal, onMove: () => void): void {
  const update = (next: readonly Document[]): void => {
    documents = next.length > 1 ? next : [];
    for (const listener of [...listeners]) listener();
  };
  const without = (page: Document): Document[] => documents.filter((_, index) => index !== documents.indexOf(page));
  const unwatch = watchFocusedDocument(onMove);

  for (const page of [document, popOut]) {
    const raise = (): unknown => documents[0] === page || update([page, ...without(page)]);
    // A window gets no `focus` when focus goes straight to a frame in it.
    for (const type of ['focus', 'keydown']) page.defaultView?.addEventListener(type, raise, { capture: true, signal });
  }
  signal.addEventListener('abort', () => {
    update(without(popOut));
    unwatch();
  });
  const others = hasPopOuts() ? documents : [document];
  update(popOut.hasFocus() ? [popOut, ...others] : [...others, popOut]);
}
