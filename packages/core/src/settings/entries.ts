import { editBindings, LIST_FIELDS } from './binding-edits.ts';
import { itemsBefore } from './list-undo.ts';
import { type Settings, type SettingsEdit, type ShortcutStorage, writeKeys } from './settings.ts';

/** The fields of the stored document that are one entry each. */
export const WHOLE_FIELDS = ['matchByTypedKey', 'preset', 'bindings', 'removed'] as const;

/** Where one choice of the user is in the stored document. */
export type EntryPath = readonly [field: (typeof WHOLE_FIELDS)[number]] | readonly [field: 'overrides', id: string];

/** What an entry holds, as JSON, whether or not Keywright can use it; `undefined` if it is not there. */
export interface StoredEntry {
  readonly path: EntryPath;
  readonly json: string | undefined;
}

/** What an edit did to one entry. */
export interface EntryChange {
  readonly path: EntryPath;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** A storage that can take an edit back exactly. */
export interface EntryStorage extends Pick<ShortcutStorage, 'subscribe'> {
  /** Like that of `ShortcutStorage`. Resolves with the entries that it changed. */
  save(edit: SettingsEdit): Promise<readonly EntryChange[]>;
  /** Puts back each entry that is still what the edit left. Resolves with the changes that it made. */
  revert(changes: readonly EntryChange[]): Promise<readonly EntryChange[]>;
}

/** Gives the JSON of an entry as it is stored now. */
export type EntryReader = (path: EntryPath) => string | undefined;

/** A value as JSON, with a list on one line as people write it. */
export function entryJson(value: unknown): string | undefined {
  return Array.isArray(value) ? `[${value.map((item) => JSON.stringify(item)).join(', ')}]` : JSON.stringify(value);
}

/** A string that is the same for equal paths. */
export function entryKey(path: EntryPath): string {
  return path.join(' ');
}

/** The entries as an edit wants them, given those that are stored. Its lists must be canonical. */
export function entriesOf(edit: SettingsEdit, read: EntryReader): StoredEntry[] {
  const { reset = [], set = [], matchByTypedKey, preset } = edit;
  const overrides = new Map<string, string | undefined>(reset.map((id) => [id, undefined]));
  for (const [id, keys] of set) overrides.set(id, entryJson(writeKeys(keys)));
  const entries: StoredEntry[] = [...overrides].map(([id, json]) => ({ path: ['overrides', id], json }));
  if (matchByTypedKey !== undefined) entries.push({ path: ['matchByTypedKey'], json: entryJson(matchByTypedKey) });
  if (preset !== undefined) entries.push({ path: ['preset'], json: entryJson(preset ?? undefined) });
  for (const field of LIST_FIELDS) {
    const edits = edit[field];
    if (!edits?.length) continue;
    const stored = read([field]);
    const items = editBindings(JSON.parse(stored ?? '[]') ?? [], edits, field);
    if (stored || items.length) entries.push({ path: [field], json: entryJson(items) });
  }
  return entries;
}

/** The entries as an undo wants them. One that somebody has changed since is left out; lists go by item. */
export function entriesBefore(changes: readonly EntryChange[], read: EntryReader): StoredEntry[] {
  return changes.flatMap((change) => {
    const { path, before, after } = change;
    if (read(path) === after) return { path, json: before };
    const items = LIST_FIELDS.some((field) => field === path[0]) && itemsBefore(before, after, read(path));
    return items ? { path, json: entryJson(items) } : [];
  });
}

/** What writing these entries changes. */
export function changesOf(entries: readonly StoredEntry[], read: EntryReader): EntryChange[] {
  return entries
    .map(({ path, json }) => ({ path, before: read(path), after: json }))
    .filter(({ before, after }) => before !== after);
}

/** Reads entries from settings that are already parsed. */
export function entryReaderOf(settings: Settings): EntryReader {
  const byId = new Map(settings.overrides);
  return (path) => {
    if (path[0] !== 'overrides') return entryJson(settings[path[0]]);
    const keys = byId.get(path[1]);
    return entryJson(Array.isArray(keys) ? writeKeys(keys) : keys);
  };
}

/** Settings with some entries replaced, whose values are taken as they are. */
export function withEntries(settings: Settings, entries: readonly StoredEntry[]): Settings {
  const overrides = new Map(settings.overrides);
  const { matchByTypedKey, preset, bindings, removed } = settings;
  const fields = { matchByTypedKey, preset, bindings, removed };
  for (const { path, json } of entries) {
    const value = json === undefined ? undefined : JSON.parse(json);
    if (path[0] !== 'overrides') fields[path[0]] = value;
    else if (value === undefined) overrides.delete(path[1]);
    else overrides.set(path[1], [value ?? []].flat());
  }
  return { ...fields, overrides: [...overrides] };
}

/** Writes the entries that `plan` gives for what is stored at that moment, and resolves with what that changed. */
export type EntryWriter = (plan: (read: EntryReader) => StoredEntry[]) => Promise<readonly EntryChange[]>;

export function savingBy(write: EntryWriter): Pick<EntryStorage, 'save' | 'revert'> {
  return {
    save: (edit) => write((read) => entriesOf(edit, read)),
    revert: (changes) => write((read) => entriesBefore(changes, read)),
  };
}
