import { FORMAT_VERSION, writeKeys } from '../../../../core/src/internal.ts';
import { backendOf, type Shortcuts } from '../../../../renderer/src/internal.ts';

/** All that the user has chosen, as a file of the stored format: also for other platforms and unregistered commands. */
export function exportSettings(shortcuts: Shortcuts): string {
  const { matchByTypedKey, preset, overrides, bindings, removed } = backendOf(shortcuts).settings.chosen();
  const entries = [...overrides].sort(([a], [b]) => (a < b ? -1 : 1)).map(([id, keys]) => [id, writeKeys(keys)]);
  const document = {
    version: FORMAT_VERSION,
    matchByTypedKey,
    preset,
    overrides: Object.fromEntries(entries),
    bindings: bindings?.length ? bindings : undefined,
    removed: removed?.length ? removed : undefined,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
