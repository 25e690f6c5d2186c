import { isRecord, readSettings, type Settings, type SettingsEdit } from '../../core/src/settings.ts';

/** Set once the old entries are saved. They stay in place, so that an older build of the app still finds them. */
export const IMPORTED = 'keywright.imported';

/** The edit that brings in what zustand's `persist` saved. What the user has chosen since then wins. */
export function legacyEdit(
  local: Storage,
  saved: Settings,
  report: (message: string) => void,
): SettingsEdit | undefined {
  if (local.getItem(IMPORTED)) return undefined;
  const stateOf = (key: string): Record<string, unknown> => {
    try {
      return { ...JSON.parse(local.getItem(key) ?? '{}').state };
    } catch {
      report(`The localStorage entry "${key}" is not valid JSON.`);
      return {};
    }
  };
  const { overrides } = stateOf('hotkey-overrides');
  const { adaptiveLayoutEnabled, matchByTypedKey = adaptiveLayoutEnabled } = stateOf('keyboard-preferences');
  const entries = Object.entries(isRecord(overrides) ? overrides : {});
  const chords = Object.fromEntries(entries.map(([id, value]) => [id, isRecord(value) ? value.chord : value]));
  const old = readSettings({ matchByTypedKey, overrides: chords }, report);
  if (!old.overrides.length && old.matchByTypedKey === undefined) return undefined;
  const chosen = new Map(saved.overrides);
  return {
    set: old.overrides.filter(([id]) => !chosen.has(id)),
    matchByTypedKey: saved.matchByTypedKey ?? old.matchByTypedKey,
  };
}
