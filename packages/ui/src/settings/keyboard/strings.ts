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

export const KEYBOARD_STRINGS: KeyboardStrings = {
  keyboardLabel: 'Keys',
  keyboardModifiers: 'Modifiers',
  keyboardShape: 'Keyboard shape',
  keyboardAnsi: 'ANSI',
  keyboardIso: 'ISO',
  keyboardJis: 'JIS',
  keyboardHint: 'Hold or choose modifiers. Click a key to filter the list.',
  keyboardNoLayout: 'Your layout is not known, so this is a US keyboard.',
  keyboardFree: 'Free',
  keyboardTaken: 'Taken',
  keyboardSequence: 'Sequence',
  keyboardMenu: 'Menu',
  keyboardConflict: 'Conflict',
  keyboardSequenceUse: (title, keys) => `${title} (${keys})`,
  keyboardMenuUse: (title) => `${title} (menu)`,
  keyboardUses: (uses, more) => (more ? `${series(uses)} and ${english.number(more)} more` : series(uses)),
  keyboardConflictOf: (uses) => `Conflict: ${uses}`,
  keyboardKey: (keys, uses) => `${keys}: ${uses}`,
  keyboardWithCap: (keys, cap) => `${keys}, ${cap}`,
  keyboardShortCap: (name) => SHORT_CAPS[name],
};
