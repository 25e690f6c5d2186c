import { digits } from '../../base/digits.ts';

/** The words of the keyboard picture. */
export interface KeyboardStrings {
  keyboardLabel: string;
  keyboardModifiers: string;
  keyboardShape: string;
  keyboardAnsi: string;
  keyboardIso: string;
  keyboardJis: string;
  keyboardHint: string;
  keyboardNoLayout: string;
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
  /** What fits on the cap of a named key, such as `pageup`; `undefined` for its usual label. */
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
  keyboardUses: (uses, more) => uses.join(', ') + (more ? ` and ${digits(more)} more` : ''),
  keyboardConflictOf: (uses) => `Conflict: ${uses}`,
  keyboardKey: (keys, uses) => `${keys}: ${uses}`,
  keyboardWithCap: (keys, cap) => `${keys}, ${cap}`,
  keyboardShortCap: (name) => SHORT_CAPS[name],
};
