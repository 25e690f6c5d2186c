import {
  type Bridge,
  changesOf,
  type EntryStorage,
  entryReaderOf,
  type Settings,
  type ShortcutStorage,
  savingBy,
  withEntries,
} from '../../../core/src/internal.ts';
import { adaptStorage } from './adapt-storage.ts';
import { createLocalStorage } from './local-storage.ts';
import { reportingMissingBridge } from './missing-bridge.ts';

/** Where a registry keeps its settings. */
export function chooseStorage(
  { storage, matchByTypedKey = false }: { storage?: ShortcutStorage | null; matchByTypedKey?: boolean },
  bridge?: Bridge,
): EntryStorage {
  if (storage) return adaptStorage(storage, matchByTypedKey);
  if (storage === null) return createMemoryStorage();
  return bridge?.settings ?? reportingMissingBridge(createLocalStorage() ?? createMemoryStorage());
}

function createMemoryStorage(): EntryStorage {
  let settings: Settings = { overrides: [] };
  let notify = (): void => {};
  return {
    subscribe(listener) {
      notify = () => listener({ ...settings, problems: [] });
      notify();
      return () => {};
    },
    ...savingBy(async (plan) => {
      const read = entryReaderOf(settings);
      const entries = plan(read);
      settings = withEntries(settings, entries);
      notify();
      return changesOf(entries, read);
    }),
  };
}
