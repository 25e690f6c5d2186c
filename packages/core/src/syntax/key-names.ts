import { NAMED_CODES, NAMED_VALUES } from './named-keys.ts';
import { LOCAL_SPELLINGS, SPELLINGS } from './spellings.ts';

/** Modifier bits. `MOD` stands for Meta on macOS and Ctrl elsewhere, until a keymap resolves it. */
export const CTRL = 1;
export const SHIFT = 2;
export const ALT = 4;
export const META = 8;
export const MOD = 16;

/** Modifier names in canonical order. */
export const MODIFIERS: ReadonlyMap<string, number> = new Map([
  ['mod', MOD],
  ['ctrl', CTRL],
  ['meta', META],
  ['alt', ALT],
  ['shift', SHIFT],
]);

/** What UI Events calls each named key, by canonical name. */
export const NAMED_KEYS: ReadonlyMap<string, string> = new Map(
  [...NAMED_CODES, ...NAMED_VALUES].map((name) => [name.toLowerCase().replace('arrow', ''), name]),
);

/** The mouse buttons and turns of the wheel, by canonical name. A stroke has the other name as its `key` and `code`. */
export const POINTER_KEYS: ReadonlyMap<string, string> = new Map(
  ['MouseBack', 'MouseForward', 'MouseMiddle', 'WheelUp', 'WheelDown'].map((name) => [name.toLowerCase(), name]),
);

/** The modifier that each key such as `[ControlRight]` is one side of. */
export const MODIFIER_SIDES: ReadonlyMap<string, string> = new Map(
  Object.entries({ Control: 'ctrl', Shift: 'shift', Alt: 'alt', Meta: 'meta' }).flatMap(([code, name]) => [
    [`[${code}Left]`, name],
    [`[${code}Right]`, name],
  ]),
);

/** The bit of a key that is a modifier, or one side of one; otherwise 0. */
export const modifierBitOf = (key: string): number => MODIFIERS.get(MODIFIER_SIDES.get(key) ?? key) ?? 0;

/** A double tap is one chord, whose key is a modifier written twice: `shift shift`. */
export const doubleTapOf = (modifier: string): string => `${modifier} ${modifier}`;

/** The modifier that a double tap is made with; nothing for any other key. */
export function tappedTwice(key: string): string | undefined {
  const space = key.indexOf(' ');
  return space > 0 ? key.slice(0, space) : undefined;
}

const US_SYMBOLS = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** What each typing key gives on a US keyboard, plain and with Shift, by `event.code`. */
export const US_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((cap): [string, string[]] => [`Key${cap}`, [cap.toLowerCase(), cap]]),
  ...[...')!@#$%^&*('].map((symbol, digit): [string, string[]] => [`Digit${digit}`, [`${digit}`, symbol]]),
  ...Object.entries(US_SYMBOLS).map(([code, pair]): [string, string[]] => [code, [...pair]]),
]);

/** Every key of the main block that types a character on some keyboard. */
export const TYPING_CODES: readonly string[] = [...US_KEYS.keys(), 'IntlBackslash', 'IntlRo', 'IntlYen'];

/** The codes that a binding can name in brackets, by their lower-case spelling. */
export const POSITIONS: ReadonlyMap<string, string> = new Map(
  [...TYPING_CODES, ...NAMED_CODES].map((code) => [`[${code.toLowerCase()}]`, `[${code}]`]),
);

const aliasesIn = (spellings: Record<string, string>): (readonly [alias: string, name: string])[] =>
  Object.entries(spellings).flatMap(([name, list]) => list.split(' ').map((alias) => [alias, name] as const));

const ALIASES: ReadonlyMap<string, string> = new Map([
  ...aliasesIn(SPELLINGS),
  ...aliasesIn(LOCAL_SPELLINGS),
  ...Object.entries(US_SYMBOLS).map(([code, pair]) => [code.toLowerCase(), pair.charAt(0)] as const),
  ...[...MODIFIER_SIDES.keys()].map((side) => [side.toLowerCase(), side] as const),
]);

/** Lower-cases a key without regard to locale. Turkish İ would otherwise become two characters. */
export function lower(key: string): string {
  return key === 'İ' ? 'i' : key.toLowerCase();
}

/** The canonical spelling of a key or modifier; unknown words come back in lower case. */
export function canonicalName(word: string): string {
  const name = lower(word);
  return ALIASES.get(name) ?? POSITIONS.get(name) ?? name;
}

/** Every word that can be a key, for suggestions. */
export function keyWords(): string[] {
  const local = new Map(aliasesIn(LOCAL_SPELLINGS));
  const aliases = [...ALIASES.keys()].filter((alias) => !local.has(alias));
  return [...NAMED_KEYS.keys(), ...POINTER_KEYS.keys(), ...aliases, ...POSITIONS.values()];
}

const CHARACTER = /^\P{Cc}$/u;

export const isCharacter = (key: string): boolean => CHARACTER.test(key);
export const isAscii = (key: string): boolean => /^[!-~]$/.test(key);
export const isLatinLetter = (key: string): boolean => /^[a-z]$/.test(key);
export const isDigit = (key: string): boolean => /^\d$/.test(key);

/** A Latin letter or a sign that all scripts share; not a bare accent, a space or a key glyph such as ⌘. */
export const isLatinOrSign = (key: string): boolean =>
  /^(?![\p{C}\p{Z}\u2190-\u23ff])[\p{sc=Latin}\p{sc=Common}]$/u.test(key);
