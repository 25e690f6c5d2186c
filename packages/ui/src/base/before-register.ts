import type { Commands } from '../../../core/src/internal.ts';
import type { Catalog } from '../../../renderer/src/internal.ts';

/** Sees commands that are about to be registered. What it returns is called afterwards, also if they are refused. */
type Listener = (commands: Commands) => (() => void) | undefined;

const listenersOf = new WeakMap<Catalog, Set<Listener>>();

/** Wraps the catalog from outside, so that an app with no element ships none of this. Returns its undo. */
export function beforeRegister(catalog: Catalog, listener: Listener): () => void {
  const listeners = listenersOf.get(catalog) ?? new Set();
  if (!listenersOf.has(catalog)) {
    listenersOf.set(catalog, listeners);
    const { add } = catalog;
    catalog.add = (commands, local) => {
      const afterwards = local ? [] : [...listeners].map((each) => each(commands));
      try {
        return add(commands, local);
      } finally {
        for (const after of afterwards) after?.();
      }
    };
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
