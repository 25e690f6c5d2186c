import {
  derive,
  type GlobalReport,
  type GlobalStatus,
  getOrCreate,
  globalStatusOf,
  type Readable,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { backendOf, type Lifecycle, lifecycleOf } from '../registry/parts.ts';

const watchers = /* @__PURE__ */ new WeakMap<Lifecycle, Readable<readonly GlobalStatus[]>>();

/** How each binding of the commands marked `global` fares with the OS. Empty without the preload bridge. */
export function watchGlobalShortcuts(shortcuts: Shortcuts): Readable<readonly GlobalStatus[]> {
  return getOrCreate(watchers, lifecycleOf(shortcuts), () => follow(shortcuts));
}

function follow(shortcuts: Shortcuts): Readable<readonly GlobalStatus[]> {
  const { bridge } = backendOf(shortcuts);
  const { untilDisposed, watch, announce, report } = lifecycleOf(shortcuts);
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
  return derive(get, report, (notify) => watch(['globals', 'locale'], notify));
}
