import { type ParsedKeys, readBinding } from '../syntax/chord.ts';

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
}

/** Where overrides live. */
export interface ShortcutStorage {
  /** Calls `listener` with the saved settings, now or once they are read, and after every change. Returns its undo. */
  subscribe(listener: (saved: SavedSettings) => void): () => void;
  /** Saves one edit. Listeners have seen its result by the time the promise resolves. */
  save(edit: SettingsEdit): Promise<void>;
}

export const FORMAT_VERSION = 1;
const MAX_BINDINGS = 100;

/** The distinct bindings in a chord, a list of chords or `null`. Throws on anything else. */
export function readBindings(value: unknown, id: string): ParsedKeys[] {
  if (!Array.isArray(value)) return value === null ? [] : [readBinding(value, id)];
  if (value.length > MAX_BINDINGS) throw new Error(`Command "${id}" has more than ${MAX_BINDINGS} bindings.`);
  const parsed = value.map((keys) => readBinding(keys, id));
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

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The way to a value in the stored document, such as `['overrides', 'tab.new', 1]`. */
export type SettingsPath = readonly (string | number)[];

/**
 * Reads a parsed document of the stored format. A bad entry is reported and skipped.
 * Throws when the document is not in this format, or is in a newer one.
 */
export function readSettings(document: unknown, report: (message: string, path: SettingsPath) => void): Settings {
  if (!isRecord(document)) throw new Error('The settings must be an object such as { "version": 1, "overrides": {} }.');
  const { version = FORMAT_VERSION, matchByTypedKey } = document;
  const entries = document.overrides ?? {};
  if (Number(version) !== FORMAT_VERSION) {
    throw new Error(
      `The settings have version ${JSON.stringify(version)}, and this app reads version ${FORMAT_VERSION}.`,
    );
  }
  if (!isRecord(entries)) throw new Error('"overrides" must be an object such as { "tab.new": "mod+n" }.');

  const overrides: Override[] = [];
  for (const [id, value] of Object.entries(entries)) {
    const read = (keys: unknown, ...index: number[]): string[] | undefined => {
      try {
        return readKeys(keys, id);
      } catch (error) {
        report(messageOf(error), ['overrides', id, ...index]);
      }
    };
    // A bad chord in a list costs only that chord. With no good one left, the defaults stay.
    const isList = Array.isArray(value) && value.length > 0 && value.length <= MAX_BINDINGS;
    const parts = isList ? value.map((keys, index) => read([keys], index)) : [read(value)];
    if (parts.some(Boolean)) overrides.push([id, [...new Set(parts.flatMap((keys) => keys ?? []))]]);
  }

  if (typeof matchByTypedKey === 'boolean') return { matchByTypedKey, overrides };
  if (matchByTypedKey != null) report('"matchByTypedKey" must be true or false, without quotes.', ['matchByTypedKey']);
  return { overrides };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
