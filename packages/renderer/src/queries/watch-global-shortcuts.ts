import { type GlobalReport, type GlobalStatus, globalStatusOf } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Extension, extensionOf } from '../registry/extension.ts';
import { type Readable, readable } from '../state/readable.ts';

const watchers = /* @__PURE__ */ new WeakMap<Extension, Readable<readonly GlobalStatus[]>>();

/** How each binding of the commands marked `global` fares with the OS. Empty without the preload bridge. */
export function watchGlobalShortcuts(shortcuts: Shortcuts): Readable<readonly GlobalStatus[]> {
  const extension = extensionOf(shortcuts);
  const known = watchers.get(extension);
  if (known) return known;

  const { bridge, untilDisposed, watch, announce, report } = extension;
  let reports: readonly GlobalReport[] = [];
  let worded: { reports: unknown; locale: unknown } | undefined;
  let statuses: readonly GlobalStatus[] = [];
  const get = (): readonly GlobalStatus[] => {
    const state = shortcuts.getState();
    if (worded?.reports === reports && worded.locale === state.locale) return statuses;
    worded = { reports, locale: state.locale };
    const next = reports.map((each) => globalStatusOf(each, state));
    if (JSON.stringify(next) !== JSON.stringify(statuses)) statuses = next;
    return statuses;
  };
  const receive = (next: readonly GlobalReport[]): void => {
    if (JSON.stringify(next) === JSON.stringify(reports)) return;
    reports = next;
    // The first answer can come during a render, which must not notify.
    queueMicrotask(() => announce('globals'));
  };
  if (bridge) untilDisposed(bridge.onGlobals(receive));
  const watcher = readable(get, (notify) => watch(['globals', 'locale'], notify), report);
  watchers.set(extension, watcher);
  return watcher;
}
