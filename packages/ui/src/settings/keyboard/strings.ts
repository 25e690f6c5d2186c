import { english } from '../../base/english.ts';

/** The words of the keyboard picture. */
export interface KeyboardStrings {
  /** Names the picture. */
  keyboardLabel: string;
  keyboardModifiers: string;
  keyboardShape: string;
  keyboardAnsi: string;
  keyboardIso: string;
  keyboardJis: string;
  keyboardHint: string;
  keyboardNoLayout: string;
  /** This and the next four say what a key is used for, with the chosen modifiers. */
  keyboardFree: string;
  keyboardTaken: string;
  keyboardSequence: string;
  keyboardMenu: string;
  keyboardConflict: string;
  /** Names the mark of the keys that no command has, and that are not free. The next two say who uses one. */
  keyboardSystem?: string;
  keyboardSystemUse?: string;
  keyboardEditingUse?: string;
  /** The heading of the dialog that a click on a free key opens, and the placeholder of its search field. */
  keyboardAssign?(keys: string): string;
  keyboardFindCommand?: string;
  keyboardSequenceUse(title: string, keys: string): string;
  keyboardMenuUse(title: string): string;
  /** What a key does: the first few uses, and how many are left out. */
  keyboardUses(uses: readonly string[], more: number): string;
  keyboardConflictOf(uses: string): string;
  /** The accessible name of a key. */
  keyboardKey(keys: string, uses: string): string;
  /** A press in words, with what its key cap shows where that differs. */
  keyboardWithCap(keys: string, cap: string): string;
  /** About five letters for the cap of a named key, by canonical name such as `pageup`; `undefined` for its usual label. */
  keyboardShortCap(name: string): string | undefined;
}

const SHORT_CAPS: Readonly<Record<string, string>> = {
  printscreen: 'PrtSc',
  insert: 'Ins',
  delete: 'Del',
  pageup: 'PgUp',
  pagedown: 'PgDn',
  capslock: 'Caps',
};

let commas: Intl.ListFormat | undefined;

/** "A, B, C": the uses of a key are alternatives, so there is no "and". */
function series(items: readonly string[]): string {
  commas ??= new Intl.ListFormat('en', { type: 'unit' });
  return commas.format(items);
}

export const KEYBOARD_STRINGS: Required<KeyboardStrings> = {
  keyboardLabel: 'Keys',
  keyboardModifiers: 'Keys to hold',
  keyboardShape: 'Keyboard shape',
  keyboardAnsi: 'ANSI',
  keyboardIso: 'ISO',
  keyboardJis: 'JIS',
  keyboardHint: 'Click a key to see its commands, or a free key to give it one.',
  keyboardNoLayout: 'Your layout is not known, so this is a US keyboard.',
  keyboardFree: 'Free',
  keyboardTaken: 'Taken',
  keyboardSequence: 'Sequence',
  keyboardMenu: 'Menu',
  keyboardConflict: 'Conflict',
  keyboardSystem: 'System',
  keyboardSystemUse: 'Used by your system',
  keyboardEditingUse: 'Used by your system to edit text',
  keyboardAssign: (keys) => `Choose a command for ${keys}`,
  keyboardFindCommand: 'Search commands',
  keyboardSequenceUse: (title, keys) => `${title} (${keys})`,
  keyboardMenuUse: (title) => `${title} (menu)`,
  keyboardUses: (uses, more) => (more ? `${series(uses)} and ${english.number(more)} more` : series(uses)),
  keyboardConflictOf: (uses) => `Conflict: ${uses}`,
  keyboardKey: (keys, uses) => `${keys}: ${uses}`,
  keyboardWithCap: (keys, cap) => `${keys}, ${cap}`,
  keyboardShortCap: (name) => SHORT_CAPS[name],
};
