import type { SettingsFilter } from './listing.ts';

/** The words of the Settings page around its panels. */
export interface PageStrings {
  search: string;
  searchPlaceholder: string;
  searchByKeys: string;
  listening: string;
  clearPressedKeys: string;
  filters: string;
  filterName(filter: SettingsFilter): string;
  found(count: number): string;
  nothingFound: string;
  nothingOnKeys: string;
  noCommands: string;
  stillChecking: string;
  showAll: string;
  showMore(remaining: number): string;
  uncategorized: string;
  changedTag: string;
  globalTag: string;
  globalHint: string;
  condition: string;
  inLayer(layer: string): string;
  /** A condition in the words of `contextTitles`. */
  whenTitled?(condition: string): string;
  /** Comes before a binding's arguments. */
  argsLabel?: string;
  /** Names a binding that has arguments and no title. */
  titleWithArgs?(title: string, args: string): string;
  /** Marks a key of a global command that is not. */
  localTag?: string;
  /** What a screen reader hears in place of the keys of a command that has none. */
  noShortcut?: string;
  addFirst: string;
  addShortcut(title: string): string;
  /** `keys` is given when the command has several bindings. */
  changeShortcut(title: string, keys?: string): string;
  removeShortcut(title: string, keys?: string): string;
  resetShortcut(title: string): string;
  freeKeys(label: string): string;
  freeKeysFor(label: string, title: string): string;
  shortcutMoved(title: string, label: string): string;
  shortcutRemoved(title: string, keys: string): string;
  shortcutReset(title: string): string;
  resetAll: string;
  allReset(count: number): string;
  undo: string;
  undoLast: string;
  undone: string;
  keyboardSection: string;
  diagnosisSection: string;
  problemPlace(line: number, column?: number): string;
  moreProblems(count: number): string;
  openFile: string;
  openFileFailed(cause: string): string;
}

const FILTER_NAMES = {
  all: 'All',
  changed: 'Changed',
  conflicts: 'Conflicts',
  unbound: 'Unbound',
  unreachable: 'Unreachable',
};

const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const which = (keys?: string): string => (keys ? `: ${keys}` : '');

export const PAGE_STRINGS: Required<PageStrings> = {
  search: 'Search shortcuts',
  searchPlaceholder: 'Search by name or shortcut',
  searchByKeys: 'Search by pressing keys',
  listening: 'Press a shortcut. Esc or Tab stops.',
  clearPressedKeys: 'Clear the pressed keys',
  filters: 'Filter',
  filterName: (filter) => FILTER_NAMES[filter],
  found: (count) => `${some(count, 'command')} found.`,
  nothingFound: 'No commands match.',
  nothingOnKeys: 'No command uses these keys.',
  noCommands: 'This app has no commands yet.',
  stillChecking: 'Checking the shortcuts…',
  showAll: 'Show all commands',
  showMore: (remaining) => `Show more (${remaining} left)`,
  uncategorized: 'Other',
  changedTag: 'Changed',
  globalTag: 'Global',
  globalHint: 'Also works while another app has focus',
  condition: 'when',
  inLayer: (layer) => `only in “${layer}”`,
  whenTitled: (condition) => `when ${condition}`,
  argsLabel: 'with',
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
  resetAll: 'Reset all',
  allReset: (count) => `Reset ${some(count, 'command')}. Undo takes this back.`,
  undo: 'Undo',
  undoLast: 'Undo last change',
  undone: 'The last change was undone.',
  keyboardSection: 'Keyboard map',
  diagnosisSection: "Why didn't my key work?",
  problemPlace: (line, column) => (column ? `Line ${line}, column ${column}` : `Line ${line}`),
  moreProblems: (count) => `And ${some(count, 'more problem')}.`,
  openFile: 'Open file',
  openFileFailed: (cause) => `The file could not be opened. ${cause}`,
};
