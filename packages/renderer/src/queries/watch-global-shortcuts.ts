import type { GlobalStatus } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Internals, internalsOf } from '../registry/internals.ts';
import { type Readable, readable } from './readable.ts';

const watchers = /* @__PURE__ */ new WeakMap<Internals, Readable<readonly GlobalStatus[]>>();

/** How each binding of the commands marked `global` fares with the OS. Empty without the preload bridge. */
export function watchGlobalShortcuts(shortcuts: Shortcuts): Readable<readonly GlobalStatus[]> {
  const internals = internalsOf(shortcuts);
  const known = watchers.get(internals);
  if (known) return known;

  const { store, bridge, own } = internals;
  let statuses: readonly GlobalStatus[] = [];
  const receive = (next: readonly GlobalStatus[]): void => {
    if (JSON.stringify(next) === JSON.stringify(statuses)) return;
    statuses = next;
    // The first answer can come during a render, which must not notify.
    queueMicrotask(() => store.setState({}));
  };
  if (bridge) own(bridge.onGlobals(receive));
  const watcher = readable(
    () => statuses,
    (notify) => own(store.subscribe(notify)),
  );
  watchers.set(internals, watcher);
  return watcher;
}
