import { wordsIn } from '../locale/locale.ts';
import {
  isCharacter,
  MODIFIER_SIDES,
  MODIFIERS,
  modifierBitOf,
  NAMED_KEYS,
  POINTER_KEYS,
} from '../syntax/key-names.ts';
import { type Audience, localWord, phrasesFor } from './key-words.ts';
import { capOf, plainNameOf, withSide, wordsOf } from './label.ts';

/** Screen readers pass over punctuation, so it is spelled out. */
export const SPOKEN_SIGNS = {
  '`': 'Backtick',
  '~': 'Tilde',
  '´': 'Acute Accent',
  '¨': 'Diaeresis',
  '!': 'Exclamation Mark',
  '@': 'At Sign',
  '#': 'Number Sign',
  $: 'Dollar Sign',
  '%': 'Percent Sign',
  '^': 'Caret',
  '&': 'Ampersand',
  '*': 'Asterisk',
  '(': 'Left Parenthesis',
  ')': 'Right Parenthesis',
  '-': 'Minus',
  _: 'Underscore',
  '=': 'Equals',
  '+': 'Plus',
  '[': 'Left Bracket',
  ']': 'Right Bracket',
  '{': 'Left Brace',
  '}': 'Right Brace',
  '\\': 'Backslash',
  '|': 'Vertical Bar',
  ';': 'Semicolon',
  ':': 'Colon',
  "'": 'Apostrophe',
  '"': 'Quotation Mark',
  ',': 'Comma',
  '.': 'Period',
  '<': 'Less Than',
  '>': 'Greater Than',
  '/': 'Slash',
  '?': 'Question Mark',
};

function spokenKey(name: string, audience: Audience): string {
  const signs: Readonly<Record<string, string>> = wordsIn(audience.locale, 'spokenSigns', SPOKEN_SIGNS);
  if (isCharacter(name)) return signs[name] ?? capOf(name, audience);
  const sided = MODIFIER_SIDES.get(name);
  if (sided) return withSide(name, spokenKey(sided, audience), audience);
  const key = plainNameOf(name);
  if (/^numpad\d$/.test(key)) return capOf(name, audience);
  return localWord(audience, 'spokenKeys', key) ?? localWord(audience, 'keyCaps', key) ?? englishKey(name, audience);
}

function englishKey(name: string, { platform }: Audience): string {
  const isMac = platform === 'mac';
  if (name.startsWith('mouse')) return `${wordsOf(name).replace('Mouse ', '')} Mouse Button`;
  if (name === 'ctrl') return 'Control';
  if (name === 'altGr') return 'AltGr';
  if (name === 'alt' && isMac) return 'Option';
  if (name === 'meta') return isMac ? 'Command' : platform === 'windows' ? 'Windows' : 'Super';
  return wordsOf(name).replace(/^Arrow (.+)/, '$1 Arrow');
}

/** The key names of each step as words: "Command K, then S". */
export function spokenForm(steps: readonly (readonly string[])[], audience: Audience): string {
  const { twice, sequence } = phrasesFor(audience);
  const last = steps[1]?.at(-1) ?? '';
  // Only a double tap has a modifier for a step.
  if (modifierBitOf(last)) return twice(spokenKey(last, audience));
  return sequence(steps.map((names) => names.map((name) => spokenKey(name, audience)).join(' ')));
}

const ARIA_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['ctrl', 'Control'],
  ['altGr', 'AltGraph'],
  ['+', 'Plus'],
]);

/** Whether `aria-keyshortcuts` can say a binding. It has no sequences, mouse, sides, or chords of modifiers. */
export function hasAriaForm([names = [], ...later]: readonly (readonly string[])[]): boolean {
  const key = names.at(-1) ?? '';
  if (later.length || POINTER_KEYS.has(key) || names.some((name) => MODIFIER_SIDES.has(name))) return false;
  return names.length === 1 || !MODIFIERS.has(key);
}

/** The key names of one step as `aria-keyshortcuts` spells them: "Control+ArrowLeft". */
export function ariaForm(names: readonly string[]): string {
  const spell = (name: string): string =>
    ARIA_NAMES.get(name) ?? NAMED_KEYS.get(name) ?? capOf(name.charAt(0), { platform: 'linux' }) + name.slice(1);
  return names.map(spell).join('+');
}
