import { FORMAT_VERSION, writeKeys } from '../../../../core/src/internal.ts';
import type { Shortcuts } from '../../../../renderer/src/internal.ts';

/** The user's settings as a file of the stored format, with the overrides of commands that are not registered. */
export function exportSettings(shortcuts: Shortcuts): string {
  const { matchByTypedKey, overrides } = shortcuts.getState();
  const entries = [...overrides].sort(([a], [b]) => (a < b ? -1 : 1)).map(([id, keys]) => [id, writeKeys(keys)]);
  const document = { version: FORMAT_VERSION, matchByTypedKey, overrides: Object.fromEntries(entries) };
  return `${JSON.stringify(document, null, 2)}\n`;
}
