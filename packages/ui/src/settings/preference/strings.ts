import { english } from '../../base/english.ts';

const on = (layout: string): string => `On ${layout || 'this layout'}`;
/** A bare comma or period would read as part of the sentence. */
const shown = (character: string): string => (/[\p{L}\p{N}]/u.test(character) ? character : `“${character}”`);

/** The words of the `matchByTypedKey` switch. `layout` is the layout's name, and empty if the system gave none. */
export interface PreferenceStrings {
  preferenceLabel: string;
  /** The button that shows what the switch would change. */
  preferenceDetails?: string;
  preferenceIsOn: string;
  preferenceIsOff: string;
  preferenceTurnedOn: string;
  preferenceTurnedOff: string;
  /** What turning the switch on does to one command. `from` and `to` are characters, and may be a comma or a period. */
  preferenceExample(layout: string, title: string, from: string, to: string): string;
  /** What turning it off does. */
  preferenceExampleBack(layout: string, title: string, from: string, to: string): string;
  preferenceMoved(count: number): string;
  preferenceLost(count: number): string;
  preferenceNoChange(layout: string): string;
  preferenceLayout(layout: string): string;
  preferenceLayoutLoading: string;
  preferenceLayoutStalled: string;
  preferenceLayoutMissing: string;
  preferenceLayoutEmpty: string;
  preferenceLayoutNone: string;
  /** Follows the reason why the layout could not be read. */
  preferenceLayoutFallback: string;
  /** The layout has no name, and part of it comes from the user's presses. */
  preferenceLayoutLearned?: string;
  /** The keys that have not been pressed may be wrong. */
  preferenceLayoutGuessed?: string;
}

export const PREFERENCE_STRINGS: Required<PreferenceStrings> = {
  preferenceLabel: 'Follow the letters I type',
  preferenceDetails: 'What this changes',
  preferenceIsOn: 'Shortcuts follow the character that a key types.',
  preferenceIsOff: 'Shortcuts keep their places on a US keyboard.',
  preferenceTurnedOn: 'Shortcuts now follow the letters you type.',
  preferenceTurnedOff: 'Shortcuts now keep their places on a US keyboard.',
  preferenceExample: (layout, title, from, to) =>
    `${on(layout)}, ${title} moves from the key that types ${shown(from)} to the key that types ${shown(to)} when you turn this on.`,
  preferenceExampleBack: (layout, title, from, to) =>
    `${on(layout)}, ${title} moves from the key that types ${shown(from)} to the key that types ${shown(to)} when you turn this off.`,
  preferenceMoved: (count) =>
    english.plural(count, { one: '# shortcut would move.', other: '# shortcuts would move.' }),
  preferenceLost: (count) =>
    english.plural(count, { one: '# shortcut would have no key.', other: '# shortcuts would have no key.' }),
  preferenceNoChange: (layout) => `${on(layout)}, no shortcut would move.`,
  preferenceLayout: (layout) => `Keyboard layout: ${layout || 'unnamed'}`,
  preferenceLayoutLoading: 'Reading the keyboard layout…',
  preferenceLayoutStalled: 'The keyboard layout could not be read: the app has not answered yet.',
  preferenceLayoutMissing: 'The keyboard layout could not be read: the part of the app that reads it did not load.',
  preferenceLayoutEmpty: 'The keyboard layout could not be read: the system did not report it.',
  preferenceLayoutNone: 'The keyboard layout could not be read: this page has no access to it.',
  preferenceLayoutLearned:
    'Keyboard layout: read from the browser. Symbols that need Shift or AltGr are learned as you type them.',
  preferenceLayoutGuessed: 'Keyboard layout: learned as you type. A label may be wrong until you have pressed its key.',
  preferenceLayoutFallback: 'Shortcuts still work, but their labels may not match your keys.',
};
