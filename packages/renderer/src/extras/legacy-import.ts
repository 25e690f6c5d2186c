import {
  inWords,
  isRecord,
  type Phrase,
  readSettings,
  type Settings,
  storagePhrase,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { backendOf, lifecycleOf } from '../registry/parts.ts';
import { findLocalStorage } from '../storage/local-storage.ts';

/** Set once the old entries are saved. They stay in place, so that an older build of the app still finds them. */
const IMPORTED = 'keywright.imported';

/**
 * Brings in, once, the shortcuts that zustand's `persist` saved under `hotkey-overrides` and `keyboard-preferences`.
 * Call it right after `createShortcuts`. What the user has chosen since then wins. Resolves with a message for each
 * entry that could not be read; if saving fails it rejects, and the next start tries again.
 */
export function importLegacySettings(shortcuts: Shortcuts): Promise<string[]> {
  const { settings } = backendOf(shortcuts);
  const { watch } = lifecycleOf(shortcuts);
  const local = findLocalStorage();
  if (!local || local.getItem(IMPORTED)) return Promise.resolve([]);

  const run = async (): Promise<string[]> => {
    const skipped: string[] = [];
    const old = readLegacy(local, (fault) => skipped.push(inWords(fault, shortcuts.getState().locale)));
    if (!old.overrides.length && old.matchByTypedKey === undefined) return skipped;
    const saved = settings.chosen();
    const chosen = new Map(saved.overrides);
    await settings.edit({
      set: old.overrides.filter(([id]) => !chosen.has(id)),
      matchByTypedKey: saved.matchByTypedKey ?? old.matchByTypedKey,
    });
    local.setItem(IMPORTED, '1');
    return skipped;
  };

  // The import starts in the same task in which the settings arrive, so no press falls between the two.
  return new Promise((resolve) => {
    const start = (): void => {
      const { ready, problems } = shortcuts.getState();
      if (!ready || problems.some(({ kind }) => kind === 'file')) return;
      stop();
      resolve(run());
    };
    const stop = watch(['ready', 'problems'], start);
    start();
  });
}

function readLegacy(local: Storage, report: (fault: Phrase) => void): Settings {
  const stateOf = (key: string): Record<string, unknown> => {
    try {
      return { ...JSON.parse(local.getItem(key) ?? '{}').state };
    } catch {
      report(storagePhrase('old-not-json', { key }));
      return {};
    }
  };
  const { overrides } = stateOf('hotkey-overrides');
  const { adaptiveLayoutEnabled, matchByTypedKey = adaptiveLayoutEnabled } = stateOf('keyboard-preferences');
  const entries = Object.entries(isRecord(overrides) ? overrides : {});
  const chords = Object.fromEntries(entries.map(([id, value]) => [id, isRecord(value) ? value.chord : value]));
  return readSettings({ matchByTypedKey, overrides: chords }, report);
}
