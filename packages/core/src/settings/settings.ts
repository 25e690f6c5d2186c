import { attempt } from '../attempt.ts';
import { errorOf, type Phrase, phraseOf } from '../locale/phrase.ts';
import { type ParsedKeys, readBinding } from '../syntax/chord.ts';
import { isRecord } from '../values.ts';
import { type BindingEdit, LIST_FIELDS } from './binding-edits.ts';
import { readUserBinding, type UserBinding } from './binding-entry.ts';
import { LIMITS } from './limits.ts';
import { settingsPhrase as phrase } from './settings-reasons.ts';

/** A command id and the bindings that replace its defaults. An empty list unbinds the command. */
export type Override = readonly [id: string, keys: readonly string[]];

/** Something wrong with the saved settings, in words for the user. */
export interface Problem {
  /** `entry`: one entry was skipped. `file`: the settings could not be read. `save`: an edit was not saved. */
  kind: 'entry' | 'file' | 'save';
  message: string;
  /** Where in the file, counted from 1. */
  line?: number;
  column?: number;
}

/** What the user has chosen. Overrides are a list, not an object, so that any id survives IPC. */
export interface Settings {
  /** Absent until the user chooses. */
  matchByTypedKey?: boolean;
  overrides: readonly Override[];
  /** Bindings that are added to the rest. Of two on one press, the later wins. */
  bindings?: readonly UserBinding[];
  /** The defaults, or keys of a preset, that are taken away. They do not touch an override or `bindings`. */
  removed?: readonly UserBinding[];
  /** The name of one of the app's presets. */
  preset?: string;
}

/** Settings as a storage holds them, with whatever it could not read. */
export interface SavedSettings extends Settings {
  problems: readonly Problem[];
}

/** One change to the settings, applied whole or not at all. */
export interface SettingsEdit {
  /** Ids that go back to their defaults. Applied before `set`. */
  reset?: readonly string[];
  set?: readonly Override[];
  matchByTypedKey?: boolean;
  /** Applied in order. */
  bindings?: readonly BindingEdit[];
  /** Changes the list of removed defaults in the same way: `to` takes a default away, and `from` gives it back. */
  removed?: readonly BindingEdit[];
  /** `null` for none. */
  preset?: string | null;
}

/** Where overrides live. */
export interface ShortcutStorage {
  /** Calls `listener` with the saved settings, now or once they are read, and after every change. Returns its undo. */
  subscribe(listener: (saved: SavedSettings) => void): () => void;
  /** Saves one edit. Listeners have seen its result by the time the promise resolves. */
  save(edit: SettingsEdit): Promise<void>;
  /** Replaces all the settings, for an edit of `bindings` or `preset`. Without it, such an edit is rejected. */
  saveAll?(settings: Settings): Promise<void>;
  /** Says that `saveAll` stores `removed`, and that listeners get it back. Without it, Settings writes overrides. */
  readonly holdsRemoved?: boolean;
}

export const FORMAT_VERSION = 1;
const MAX_BINDINGS = 100;

/** The distinct bindings in a chord, a list of chords or `null`. Throws on anything else. */
export function readBindings(value: unknown, id: string): ParsedKeys[] {
  if (!Array.isArray(value)) return value === null || value === '' ? [] : [readBinding(value, id)];
  if (value.length > MAX_BINDINGS) throw errorOf(phrase('too-many-keys', { id, most: MAX_BINDINGS }));
  const parsed = value.filter((keys) => keys !== '').map((keys) => readBinding(keys, id));
  return parsed.filter(({ keys }, index) => parsed.findIndex((other) => other.keys === keys) === index);
}

/** The same as canonical text. */
export function readKeys(value: unknown, id: string): string[] {
  return readBindings(value, id).map(({ keys }) => keys);
}

/** The stored form of an override: `null`, one string, or a list of several. */
export function writeKeys(keys: readonly string[]): string | readonly string[] | null {
  return keys.length > 1 ? keys : (keys[0] ?? null);
}

/** The way to a value in the stored document, such as `['overrides', 'tab.new', 1]`. */
export type SettingsPath = readonly (string | number)[];

/**
 * Reads a parsed document of the stored format. A bad entry is reported and skipped.
 * Throws when the document is not in this format, or is in a newer one.
 */
export function readSettings(document: unknown, report: (fault: Phrase, path: SettingsPath) => void): Settings {
  if (!isRecord(document)) throw errorOf(phrase('not-object'));
  const { version = FORMAT_VERSION, matchByTypedKey, preset } = document;
  const entries = document.overrides ?? {};
  if (Number(version) !== FORMAT_VERSION) {
    throw errorOf(phrase('version', { found: JSON.stringify(version), known: FORMAT_VERSION }));
  }
  if (!isRecord(entries)) throw errorOf(phrase('overrides'));

  const orReport = <T>(path: SettingsPath, read: () => T): T | undefined =>
    attempt(read, (error) => report(phraseOf(error), path));

  const overrides: Override[] = [];
  for (const [id, value] of Object.entries(entries)) {
    const read = (keys: unknown, ...index: number[]): string[] | undefined =>
      orReport(['overrides', id, ...index], () => readKeys(keys, id));
    // A bad chord in a list costs only that chord. With no good one left, the defaults stay.
    const isList = Array.isArray(value) && value.length > 0 && value.length <= MAX_BINDINGS;
    const parts = isList ? value.map((keys, index) => read([keys], index)) : [read(value)];
    if (parts.some(Boolean)) overrides.push([id, [...new Set(parts.flatMap((keys) => keys ?? []))]]);
  }

  const settings: Settings = { overrides };
  if (typeof matchByTypedKey === 'boolean') settings.matchByTypedKey = matchByTypedKey;
  else if (matchByTypedKey != null) report(phrase('preference'), ['matchByTypedKey']);
  if (typeof preset === 'string') settings.preset = preset;
  else if (preset != null) report(phrase('preset'), ['preset']);
  for (const field of LIST_FIELDS) {
    const list = document[field];
    if (Array.isArray(list)) {
      const { bindings: most } = LIMITS;
      if (list.length > most) report(phrase('too-many-bindings', { most }), [field, most]);
      settings[field] = list
        .slice(0, most)
        .flatMap((item, index) => orReport([field, index], () => readUserBinding(item)) ?? []);
    } else if (list != null) report(phrase(field), [field]);
  }
  return settings;
}
