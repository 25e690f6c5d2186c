import { type Phrases, phrasesOf } from '../locale/phrase.ts';

/** A command's id. */
type Id = { id: string };
type Most = { most: number };

/** What is wrong with the stored settings, or with one entry. Field names in quotes and examples stay as they are. */
export const SETTINGS_REASONS = {
  'not-object': (): string => 'The settings must look like { "version": 1, "overrides": {} }.',
  version: ({ found, known }: { found: string; known: number }): string =>
    `The settings have version ${found}, and this app reads version ${known}.`,
  overrides: (): string => '"overrides" must look like { "tab.new": "mod+n" }.',
  preference: (): string => '"matchByTypedKey" must be true or false, without quotes.',
  preset: (): string => '"preset" must be the name of a preset, in quotes.',
  bindings: (): string => '"bindings" must be a list such as [{ "keys": "mod+9", "command": "tab.select" }].',
  removed: (): string => '"removed" must be a list such as [{ "keys": "mod+9", "command": "tab.select" }].',
  'too-many-keys': ({ id, most }: Id & Most): string => `Command "${id}" has more than ${most} shortcuts.`,
  'too-many-bindings': ({ most }: Most): string => `There are more than ${most} shortcuts. The rest are skipped.`,

  'entry-not-object': ({ id }: Id): string => `A shortcut of "${id}" must look like { "keys": "mod+1", "args": 0 }.`,
  'entry-field': ({ id, field, meant }: Id & { field: string; meant: string }): string =>
    `A shortcut of "${id}" has the field "${field}". Did you mean "${meant}"?`,
  'entry-keys': ({ id }: Id): string => `A shortcut of "${id}" needs "keys", as one text such as "mod+1".`,
  'entry-platform': ({ id, found }: Id & { found: string }): string =>
    `A shortcut of "${id}" has the platform ${found}. Use mac, windows, linux.`,
  'entry-global': ({ id }: Id): string => `A shortcut of "${id}" must have true or false for "global", without quotes.`,
  'entry-title': ({ id }: Id): string => `A shortcut of "${id}" must have text for "title".`,
  'entry-command': (): string => 'A shortcut needs a "command", as in { "keys": "mod+9", "command": "tab.select" }.',
  'entry-args': ({ id, most, levels }: Id & Most & { levels: number }): string =>
    `The "args" of a shortcut of "${id}" must be JSON of at most ${most} characters and ${levels} levels.`,
  'entry-title-length': ({ id, most }: Id & Most): string =>
    `The "title" of a shortcut of "${id}" has more than ${most} characters.`,
  'entry-costly': ({ id, keys, when }: Id & { keys: string; when: string }): string =>
    `The shortcut "${keys}" of "${id}" was passed over, because its condition takes too long to check: ${when}`,

  // Why a change was not saved. "Its" is the file's.
  'edit-no-list': (): string => 'Its "bindings" is not a list. Mend or remove that first.',
  'edit-no-removed-list': (): string => 'Its "removed" is not a list. Mend or remove that first.',
  'edit-too-many': ({ most }: Most): string => `There would be more than ${most} shortcuts.`,
};

export const settingsPhrase: Phrases<typeof SETTINGS_REASONS> = /* @__PURE__ */ phrasesOf('entries', SETTINGS_REASONS);
