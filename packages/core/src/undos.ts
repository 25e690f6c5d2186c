/** Ties an undo to its owner's life. The result runs it at most once, and the owner runs it if nobody has. */
export type UntilDisposed = (undo: () => void) => () => void;

/** Keeps the undos that have not run yet in `undos`, for the owner to run when it is disposed of. */
export function collectUndos(undos: Set<() => void>): UntilDisposed {
  return (undo) => {
    const once = (): void => {
      if (undos.delete(once)) undo();
    };
    undos.add(once);
    return once;
  };
}
