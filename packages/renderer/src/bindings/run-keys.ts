import { parseKeys, printKeys, resolveMod } from '../../../core/src/internal.ts';
import { topLayerFirst } from '../registry/activity.ts';
import type { Shortcuts } from '../registry/api.ts';
import { siteAt } from '../registry/availability.ts';
import { internalsOf } from '../registry/internals.ts';
import { callFor } from '../registry/releases.ts';

/** Runs what is bound to `keys`, with no event, as an on-screen key would. Returns whether a handler took it. */
export function runKeys(shortcuts: Shortcuts, keys: string): boolean {
  const { store, catalog, resolver } = internalsOf(shortcuts);
  const { platform, layers, ready, paused } = store.getState();
  const wanted = printKeys(parseKeys(keys).map((step) => resolveMod(step, platform)));
  if (!ready || paused) return false;
  const keymap = catalog.keymap();
  const bindings = [...keymap.ids()]
    .flatMap(keymap.bindingsOf)
    .filter(({ steps }) => printKeys(steps) === wanted)
    .sort((a, b) => b.weight - a.weight);
  const site = siteAt();
  return topLayerFirst(bindings, layers).some((binding) =>
    resolver.readyFor(binding, site).some((entry) => callFor({ binding, entry })),
  );
}
