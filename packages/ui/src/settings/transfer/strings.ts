import { english } from '../../base/english.ts';

const FIRST_STRINGS = {
  transferExport: 'Export',
  transferExportLabel: 'Export shortcuts',
  transferImport: 'Import',
  transferImportLabel: 'Import shortcuts',
  /** The name that an exported file is offered under. It ends in `.json`. */
  transferFileName: 'shortcuts.json',
  transferTitle: 'Import shortcuts',
  transferFailedTitle: 'This file cannot be imported',
  transferUntouched: 'Your shortcuts have not changed.',
  transferSummary: (read: number, total: number): string =>
    english.plural(total, {
      one: `${english.number(read)} of # entry can be used.`,
      other: `${english.number(read)} of # entries can be used.`,
    }),
  transferReplaces: 'The file takes the place of your own changes.',
  transferFromVscode: 'Keys from VS Code are added to the defaults.',
  transferNoChanges: 'Nothing in this file would change your shortcuts.',
  /** A heading: so many commands would change. */
  transferChanges: (n: number): string => english.plural(n, { one: '# command changes', other: '# commands change' }),
  /** This and the next two head the columns of a table. */
  transferCommand: 'Command',
  transferBefore: 'Now',
  transferAfter: 'After import',
  /** In place of the keys of a command that has none. */
  transferNoKeys: 'None',
  transferNotInstalled: 'Not in this app now; kept for later',
  transferPreference: (on: boolean): string =>
    on ? 'Shortcuts will follow what a key types.' : 'Shortcuts will follow where a key sits.',
  transferWarnings: (n: number): string =>
    english.plural(n, { one: '# shortcut would need attention', other: '# shortcuts would need attention' }),
  transferNotes: (n: number): string =>
    english.plural(n, { one: '# note on imported entries', other: '# notes on imported entries' }),
  transferSkipped: (n: number): string =>
    english.plural(n, { one: '# entry is skipped', other: '# entries are skipped' }),
  transferLine: (line: number): string => `Line ${line}`,
  transferShowMore: (left: number): string => `Show more (${english.number(left)} left)`,
  transferShowAll: 'All are shown',
  transferDetails: 'What the import would do',
  /** The button that applies the import. */
  transferConfirm: 'Import',
  transferCancel: 'Cancel',
  transferClose: 'Close',
  transferChooseAnother: 'Choose another file',
  transferDone: (file: string): string => `Imported shortcuts from ${file}.`,

  transferEmpty: 'The file is empty.',
  transferNoEntries: 'The file has no shortcuts in it.',
  /** `limit` has its unit, as in "1 MB". */
  transferTooLarge: (limit: string): string => `The file is larger than ${limit}, far more than a list of shortcuts.`,
  transferWrongKind:
    'This is not a file of shortcuts. Choose one that was exported here, or the keybindings.json of VS Code.',
  transferNewer: (version: number): string =>
    `The file comes from a newer app (format ${version}). Update this app, then import it again.`,
  transferNoVscode: 'This app does not import shortcuts from VS Code. Choose a file that was exported here.',
  /** `cause` is a sentence. */
  transferSyntax: (line: number, column: number, cause: string): string => `Line ${line}, column ${column}: ${cause}`,
  transferUnreadable: (cause: string): string => `The file could not be read. ${cause}`,

  transferSkipUnknown: 'This app has no matching command.',
  /** "key", "command", "when", true and false are spelled so in the file, here and below. */
  transferSkipMalformed: 'An entry needs a "key" and a "command", both in quotes.',
  transferSkipBadKey: 'The key cannot be read.',
  transferSkipBadPreference: 'The value must be true or false, without quotes.',
  transferSkipRepeated: 'A later entry takes its place.',
  transferSkipPlatform: 'It is meant for another operating system.',
  transferSkipNothingToRemove: 'It removes a shortcut that this app does not have.',
  transferSkipTooMany: 'The command cannot have more keys, or its name is too long.',
  transferNoteOem: 'This key sits in different places on different keyboards. It is read as on a US keyboard.',
  transferNoteCmd: 'Cmd is read as the Windows or Super key.',
  transferNotePartly: 'One of its keys cannot be read, and is left out.',
  transferNoteEncoding: 'The file is saved in an old text format, so this key may be misread. Check it.',
};

/** No longer shown, and no part of a locale. Translations that were written for release 1 name them. */
const RETIRED_STRINGS = {
  transferSkipArgs: 'It passes arguments, and would do something else without them.',
  transferSkipBareKey: 'Without its "when" condition, it would take a key that is used to type or move around.',
  transferSkipTaken: 'Without its "when" condition, it would take the key of another command.',
  transferSkipConditionalOff: 'It turns a key off only under a "when" condition.',
  transferNoteWhen: 'The "when" condition is left out. The key works wherever the command does.',
};

const LATER_STRINGS = {
  transferPreset: (title: string): string => `The preset will be "${title}".`,
  transferNoPreset: 'No preset will be used.',
  /** `condition` is in the app's words, or else code. */
  transferWhen: (condition: string): string => `When ${condition}`,
  /** `args` is JSON. */
  transferArgs: (args: string): string => `With ${args}`,
  /** `names` are macOS, Windows or Linux. */
  transferPlatforms: (names: readonly string[]): string => `Only on ${english.list(names)}`,
  transferGlobal: 'Also in other apps',
  transferTooMany: (limit: number): string =>
    `You would have more than ${english.number(limit)} shortcuts of your own.`,
  transferSkipBadWhen: 'Its condition cannot be read.',
  transferSkipBadBinding: 'The shortcut cannot be read.',
  transferSkipBadList: 'The value must be a list of shortcuts.',
  transferSkipBadPreset: 'The value must be the name of a preset, in quotes.',
  transferSkipOldId: 'The command was renamed, and its entry under another name applies.',
  transferSkipStorage: 'This app saves only plain keys, without conditions, extra details or presets.',
  transferSkipOtherWhen: 'It removes a key only in a situation that the key is not limited to here.',
  transferSkipFixed: 'The command would lose another key, which only the app can define.',
  transferSkipTooLong: 'The conditions on this key would become too long.',
  transferNoteName: 'Part of its condition means nothing to this app, so it may not work as it does in VS Code.',
  transferNoteNever: 'It is never active: it waits for a situation that this app does not have.',
  /** Follows `transferSummary`, which does not count these. */
  transferNeverActive: (n: number): string =>
    english.plural(n, {
      one: '# entry is imported, but is never active in this app.',
      other: '# entries are imported, but are never active in this app.',
    }),
  /** Beside the keys of such an entry. */
  transferNever: 'Never active',
  transferTooManyEntries: (limit: number): string => `The file has more than ${english.number(limit)} entries.`,
  transferNotePreset: 'This app does not have the preset. The choice is kept, and the defaults apply.',
};

/** The shape of the words, for a translation. Later additions are optional, so that an app's complete set stays valid. */
export type TransferStrings = typeof FIRST_STRINGS & typeof RETIRED_STRINGS & Partial<typeof LATER_STRINGS>;

/** The words that are shown, with none missing: the section `transfer` of a locale. */
export type TransferText = typeof FIRST_STRINGS & typeof LATER_STRINGS;

/** The words of export and import. */
export const TRANSFER_STRINGS: TransferText = { ...FIRST_STRINGS, ...LATER_STRINGS };
