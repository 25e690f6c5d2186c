import {
  changesOf,
  type EntryChange,
  type EntryReader,
  type EntryStorage,
  entriesBefore,
  entriesOf,
  entryReaderOf,
  errorOf,
  problemOf,
  readSettings,
  type Settings,
  type SettingsEdit,
  type ShortcutStorage,
  type StoredEntry,
  storagePhrase,
  withEntries,
} from '../../../core/src/internal.ts';

const isNewField = ({ path: [field] }: StoredEntry): boolean => field !== 'overrides' && field !== 'matchByTypedKey';

/**
 * Gives an app's own storage the undo of ours. Its entries are the lists that it reports, whether they parse or not.
 * It has no way to forget the preference, so an undo stores `preference`, the app's default.
 */
export function adaptStorage(storage: ShortcutStorage, preference: boolean): EntryStorage {
  let stored: Settings = { overrides: [] };
  const underWay = new Set<readonly StoredEntry[]>();
  const latest = (): Settings => withEntries(stored, [...underWay].flat());
  const reader = (): EntryReader => entryReaderOf(latest());

  const save = async (edit: SettingsEdit, entries: readonly StoredEntry[]): Promise<readonly EntryChange[]> => {
    const changes = changesOf(entries, reader());
    const beyond = entries.find(isNewField)?.path[0];
    if (beyond && !storage.saveAll) throw errorOf(storagePhrase('cannot-hold', { field: beyond }));
    if (!storage.holdsRemoved && entries.some(({ path }) => path[0] === 'removed')) {
      throw new Error('This app\'s storage cannot hold "removed": it does not set holdsRemoved.');
    }
    underWay.add(entries);
    try {
      await (beyond ? storage.saveAll?.(latest()) : storage.save(edit));
      return changes;
    } finally {
      underWay.delete(entries);
    }
  };

  return {
    subscribe: (listener) =>
      storage.subscribe(({ matchByTypedKey, overrides, bindings, removed, preset, problems: reported }) => {
        stored = { matchByTypedKey, overrides, bindings, preset, ...(storage.holdsRemoved && { removed }) };
        // An app's own storage may hold anything.
        const problems = [...reported];
        const document = { ...stored, overrides: Object.fromEntries(overrides) };
        listener({ ...readSettings(document, (fault) => problems.push(problemOf('entry', fault))), problems });
      }),
    save: async (edit) => save(edit, entriesOf(edit, reader())),
    async revert(changes) {
      const entries = entriesBefore(changes, reader());
      if (!entries.length) return [];
      const { overrides: set, matchByTypedKey = preference } = withEntries({ overrides: [] }, entries);
      const reset = entries.flatMap(({ path: [, id], json }) => (id !== undefined && json === undefined ? [id] : []));
      const hasPreference = entries.some(({ path: [field] }) => field === 'matchByTypedKey');
      return save(hasPreference ? { reset, set, matchByTypedKey } : { reset, set }, entries);
    },
  };
}
