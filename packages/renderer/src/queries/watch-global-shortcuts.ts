import type { GlobalStatus } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Extension, extensionOf } from '../registry/extension.ts';
import { type Readable, readable } from './readable.ts';

const watchers = /* @__PURE__ */ new WeakMap<Extension, Readable<readonly GlobalStatus[]>>();

/** How each binding of the commands marked `global` fares with the OS. Empty without the preload bridge. */
export function watchGlobalShortcuts(shortcuts: Shortcuts): Readable<readonly GlobalStatus[]> {
  const extension = extensionOf(shortcuts);
  const known = watchers.get(extension);
  if (known) return known;

  const { bridge, own, watch, announce, report } = extension;
  let statuses: readonly GlobalStatus[] = [];
  const receive = (next: readonly GlobalStatus[]): void => {
    if (JSON.stringify(next) === JSON.stringify(statuses)) return;
    statuses = next;
    // The first answer can come during a render, which must not notify.
    queueMicrotask(() => announce('globals'));
  };
  if (bridge) own(bridge.onGlobals(receive));
  const watcher = readable(
    () => statuses,
    (notify) => watch(['globals'], notify),
    report,
  );
  watchers.set(extension, watcher);
  return watcher;
}
