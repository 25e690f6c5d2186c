import { english } from '../base/english.ts';
import type { SettingsFilter } from './listing.ts';

/** The words of the Settings page around its panels. */
export interface PageStrings {
  search: string;
  searchPlaceholder: string;
  searchByKeys: string;
  /** Shown while the search waits for a press. */
  listening: string;
  clearPressedKeys: string;
  /** Names the group of filter buttons. */
  filters: string;
  /** `filter` is a code. `unbound` commands have no shortcut; no key of this layout gives an `unreachable` one. */
  filterName(filter: SettingsFilter): string;
  found(count: number): string;
  nothingFound: string;
  nothingOnKeys: string;
  noCommands: string;
  stillChecking: string;
  showAll: string;
  showMore(remaining: number): string;
  /** The heading of commands that have no category. */
  uncategorized: string;
  /** Marks a command whose keys the user has changed. */
  changedTag: string;
  /** Marks a shortcut that also works in other apps. */
  globalTag: string;
  globalHint: string;
  /** If an app with no `contextTitles` replaces it, conditions are shown as code after it, in place of `whenTitled`. */
  condition: string;
  /** A dialog or a mode. `layer` is its name in the app's code, and `title` the one from `contextTitles`, if any. */
  inLayer(layer: string, title?: string): string;
  /** `condition` is a phrase such as "in the editor", or a clause such as "the sidebar is hidden". */
  whenTitled?(condition: string): string;
  /** Shown beside a binding that has arguments, which are JSON. */
  withArgs?(args: string): string;
  /** Names a binding that has arguments and no title. */
  titleWithArgs?(title: string, args: string): string;
  /** Marks a key of a global command that is not. */
  localTag?: string;
  /** What a screen reader hears in place of the keys of a command that has none. */
  noShortcut?: string;
  /** The button of a command that has none. */
  addFirst: string;
  addShortcut(title: string): string;
  /** `keys` is given when the command has several bindings. */
  changeShortcut(title: string, keys?: string): string;
  removeShortcut(title: string, keys?: string): string;
  resetShortcut(title: string): string;
  /** A button that offers free keys in place of some that do not work. `label` is keys, such as "Ctrl+K". */
  freeKeys(label: string): string;
  freeKeysFor(label: string, title: string): string;
  shortcutMoved(title: string, label: string): string;
  shortcutRemoved(title: string, keys: string): string;
  shortcutReset(title: string): string;
  /** Names the ⋯ button and its menu. */
  moreActions?: string;
  resetAll: string;
  /** Asks before `count` commands are reset. */
  resetAllQuestion?(count: number): string;
  resetAllCancel?: string;
  /** Says that it is done. */
  allReset(count: number): string;
  undo: string;
  undoLast: string;
  undone: string;
  /** Closes the line that says what changed. */
  closeMessage?: string;
  /** Opens the picture of the keyboard. */
  keyboardSection: string;
  diagnosisSection: string;
  /** `title` is one of the two above. */
  closeSection?(title: string): string;
  /** Comes before the entries of the settings file that are skipped. */
  problemsHeading?: string;
  /** A place in the settings file. */
  problemPlace(line: number, column?: number): string;
  moreProblems(count: number): string;
  openFile: string;
  openFileFailed(cause: string): string;
}

/** The section `settings` of a locale. */
export type PageWords = Omit<Required<PageStrings>, 'condition'>;

const FILTER_NAMES = {
  all: 'All',
  changed: 'Changed',
  conflicts: 'Conflicts',
  unbound: 'No shortcut',
  unreachable: 'Not on this keyboard',
};

const which = (keys?: string): string => (keys ? `: ${keys}` : '');

export const PAGE_STRINGS: Required<PageStrings> = {
  search: 'Search shortcuts',
  searchPlaceholder: 'Search by name or shortcut',
  searchByKeys: 'Search by pressing keys',
  listening: 'Press a shortcut. Esc or Tab stops.',
  clearPressedKeys: 'Clear the pressed keys',
  filters: 'Filter',
  filterName: (filter) => FILTER_NAMES[filter],
  found: (count) => english.plural(count, { one: '# command found.', other: '# commands found.' }),
  nothingFound: 'No commands match.',
  nothingOnKeys: 'No command uses these keys.',
  noCommands: 'This app has no commands yet.',
  stillChecking: 'Checking the shortcuts…',
  showAll: 'Show all commands',
  showMore: (remaining) => `Show more (${english.number(remaining)} left)`,
  uncategorized: 'Other',
  changedTag: 'Changed',
  globalTag: 'System-wide',
  globalHint: 'Also works while you are in another app',
  condition: 'when',
  inLayer: (_, title) => (title ? `only in “${title}”` : 'only in one part of the app'),
  whenTitled: (condition) => `when ${condition}`,
  withArgs: (args) => `with ${args}`,
  titleWithArgs: (title, args) => `${title} with ${args}`,
  localTag: 'Only in this app',
  noShortcut: 'No shortcut',
  addFirst: 'Add shortcut',
  addShortcut: (title) => `Add shortcut for ${title}`,
  changeShortcut: (title, keys) => `Change shortcut for ${title}${which(keys)}`,
  removeShortcut: (title, keys) => `Remove shortcut for ${title}${which(keys)}`,
  resetShortcut: (title) => `Reset shortcut for ${title}`,
  freeKeys: (label) => `Use ${label}`,
  freeKeysFor: (label, title) => `Use ${label} for ${title}`,
  shortcutMoved: (title, label) => `${title} is now on ${label}.`,
  shortcutRemoved: (title, keys) => `Removed ${keys} from ${title}.`,
  shortcutReset: (title) => `${title} is back to its default.`,
  moreActions: 'More actions',
  resetAll: 'Reset all',
  resetAllQuestion: (count) =>
    english.plural(count, {
      one: 'Reset # command to its default shortcuts?',
      other: 'Reset # commands to their default shortcuts?',
    }),
  resetAllCancel: 'Cancel',
  allReset: (count) =>
    english.plural(count, {
      one: 'Reset # command.',
      other: 'Reset # commands.',
    }),
  undo: 'Undo',
  undoLast: 'Undo last change',
  undone: 'The last change was undone.',
  closeMessage: 'Close this message',
  keyboardSection: 'Keyboard map',
  diagnosisSection: 'Test a key',
  closeSection: (title) => `Close “${title}”`,
  problemsHeading: 'Some of your saved shortcuts could not be used. The others still work.',
  problemPlace: (line, column) => (column ? `Line ${line}, column ${column}` : `Line ${line}`),
  moreProblems: (count) => english.plural(count, { one: 'And # more problem.', other: 'And # more problems.' }),
  openFile: 'Open settings file',
  openFileFailed: (cause) => `The file could not be opened. ${cause}`,
};
