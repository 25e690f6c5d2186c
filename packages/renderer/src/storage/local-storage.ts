import {
  changesOf,
  type EntryReader,
  type EntryStorage,
  entryJson,
  FORMAT_VERSION,
  type Problem,
  phraseOf,
  problemOf,
  readSettings,
  type SavedSettings,
  type Settings,
  savingBy,
  storagePhrase,
} from '../../../core/src/internal.ts';

const KEY = 'keywright';

/** The page's localStorage, if it has one that it may use. */
export function findLocalStorage(): Storage | undefined {
  try {
    return typeof globalThis.localStorage?.getItem === 'function' ? localStorage : undefined;
  } catch {
    // A sandboxed frame throws at the mere sight of it.
    return undefined;
  }
}

/** Keeps the settings under one localStorage key, in the format of `keybindings.json`; `null` if there is none. */
export function createLocalStorage(): EntryStorage | null {
  const local = findLocalStorage();
  if (!local) return null;
  /** Tells the one subscriber: each registry has a storage of its own. */
  let notify: (() => void) | undefined;
  /** The last document that could be read. It stays in force while the stored one cannot. */
  let document: Record<string, unknown> = {};
  let settings: Settings = { overrides: [] };

  const read = (): SavedSettings => {
    const problems: Problem[] = [];
    try {
      const parsed = JSON.parse(local.getItem(KEY)?.trim() || '{}');
      settings = readSettings(parsed, (fault) => problems.push(problemOf('entry', fault)));
      document = parsed;
    } catch (error) {
      const cause =
        error instanceof SyntaxError ? storagePhrase('not-json', { detail: error.message }) : phraseOf(error);
      problems.push(problemOf('file', storagePhrase('unread', { cause })));
    }
    return { ...settings, problems };
  };

  return {
    subscribe(listener) {
      notify = () => listener(read());
      const onOtherTab = ({ key }: StorageEvent): void => {
        if (key === KEY || key === null) notify?.();
      };
      globalThis.addEventListener?.('storage', onOtherTab);
      notify();
      return () => {
        notify = undefined;
        globalThis.removeEventListener?.('storage', onOtherTab);
      };
    },
    ...savingBy(async (plan) => {
      // Reading first picks up the edits of other tabs.
      const isUnreadable = read().problems.some(({ kind }) => kind === 'file');
      if (isUnreadable) local.setItem(`${KEY}.backup.${Date.now()}`, local.getItem(KEY) ?? '');
      const overrides = new Map<string, unknown>(Object.entries(document.overrides ?? {}));
      const fields = { ...document };
      const readEntry: EntryReader = ([field, id]) => entryJson(id === undefined ? fields[field] : overrides.get(id));
      const changes = changesOf(plan(readEntry), readEntry);
      for (const { path, after } of changes) {
        const value: unknown = after && JSON.parse(after);
        if (path[0] !== 'overrides') fields[path[0]] = value;
        else overrides.set(path[1], value);
      }
      // What is `undefined` is left out of the text.
      const next = { version: FORMAT_VERSION, ...fields, overrides: Object.fromEntries(overrides) };
      local.setItem(KEY, JSON.stringify(next));
      notify?.();
      return changes;
    }),
  };
}
