import type { BindingEdit, SavedSettings, Settings, SettingsEdit, ShortcutStorage, UserBinding } from 'keywright';
import { read } from '../../release-1/plain/read.ts';
import { readUserBinding } from './results.ts';

const binding: UserBinding = { command: 'tab.select', keys: 'mod+9', args: -1 };
const changes: readonly BindingEdit[] = [{ to: binding }, { from: binding }, { from: binding, to: binding }];

/** The forms that an edit gained. */
export const edits: SettingsEdit[] = [{ bindings: changes, preset: 'emacs' }, { preset: null }];

/** Reads whole settings. */
export function readSettings(settings: Settings): void {
  read<readonly (readonly [string, readonly string[]])[]>(settings.overrides);
  read<boolean | undefined>(settings.matchByTypedKey);
  read<string | undefined>(settings.preset);
  settings.bindings?.forEach(readUserBinding);
}

/** The app's own storage, which holds bindings and a preset. */
export const storage: ShortcutStorage = {
  subscribe(listener) {
    listener({ overrides: [], problems: [], bindings: [binding] as const, preset: 'emacs' });
    return () => {};
  },
  async save(edit) {
    read<string | null | undefined>(edit.preset);
    for (const { from, to } of edit.bindings ?? []) read<UserBinding | undefined>(from, to);
  },
  async saveAll(settings) {
    readSettings(settings);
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
  async saveAll(settings: Settings): Promise<void> {
    await storage.saveAll?.({ overrides: [] });
    await storage.saveAll?.(settings);
  }
}
