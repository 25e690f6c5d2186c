import type { Problem, SavedSettings, SettingsEdit, ShortcutStorage } from 'keywright';
import { read } from './read.ts';
import { readProblem } from './results.ts';

type Overrides = readonly (readonly [string, readonly string[]])[];

const problems: readonly Problem[] = [
  { kind: 'entry', message: 'Unknown key.', line: 3, column: 7 },
  { kind: 'file', message: 'Unreadable.' },
  { kind: 'save', message: 'The disk is full.' },
];
const overrides: Overrides = [['file.save', ['mod+s']]];

/** Every form of an edit. */
export const edits: SettingsEdit[] = [{}, { reset: ['file.open'] as const, set: overrides, matchByTypedKey: true }];

/** Reads an edit. */
export function readEdit(edit: SettingsEdit): void {
  read<readonly string[] | undefined>(edit.reset);
  read<Overrides | undefined>(edit.set);
  read<boolean | undefined>(edit.matchByTypedKey);
}

/** Reads saved settings. */
export function readSaved(saved: SavedSettings): void {
  read<Overrides>(saved.overrides);
  read<boolean | undefined>(saved.matchByTypedKey);
  saved.problems.forEach(readProblem);
}

/** The app's own storage. */
export const storage: ShortcutStorage = {
  subscribe(listener) {
    listener({ overrides: [], problems: [] });
    listener({ overrides, problems, matchByTypedKey: true });
    return () => {};
  },
  async save(edit) {
    readEdit(edit);
  },
};

/** A storage that wraps another, and so calls it as well. */
export class LoggedStorage implements ShortcutStorage {
  subscribe(listener: (saved: SavedSettings) => void): () => void {
    return storage.subscribe(listener);
  }
  save(edit: SettingsEdit): Promise<void> {
    return storage.save(edit);
  }
}
