import type { Platform } from '../keyboard/platform.ts';
import { isCharacter, NAMED_KEYS } from '../syntax/key-names.ts';
import { capOf, wordsOf } from './label.ts';

/** Screen readers pass over punctuation, so it is spelled out. */
const SPOKEN_SIGNS: Readonly<Record<string, string>> = {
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

function spokenKey(name: string, platform: Platform): string {
  const isMac = platform === 'mac';
  if (isCharacter(name)) return SPOKEN_SIGNS[name] ?? capOf(name, platform);
  if (name === 'ctrl') return 'Control';
  if (name === 'altGr') return 'AltGr';
  if (name === 'alt' && isMac) return 'Option';
  if (name === 'meta') return isMac ? 'Command' : platform === 'windows' ? 'Windows' : 'Super';
  return wordsOf(name).replace(/^Arrow (.+)/, '$1 Arrow');
}

/** The key names of each step as words: "Command K, then S". */
export function spokenForm(steps: readonly (readonly string[])[], platform: Platform): string {
  return steps.map((names) => names.map((name) => spokenKey(name, platform)).join(' ')).join(', then ');
}

const ARIA_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['ctrl', 'Control'],
  ['altGr', 'AltGraph'],
  ['+', 'Plus'],
]);

/** The key names of one step as `aria-keyshortcuts` spells them: "Control+ArrowLeft". */
export function ariaForm(names: readonly string[]): string {
  const spell = (name: string): string =>
    ARIA_NAMES.get(name) ?? NAMED_KEYS.get(name) ?? capOf(name.charAt(0), 'linux') + name.slice(1);
  return names.map(spell).join('+');
}
