import type { Phrase } from '../locale/phrase.ts';
import {
  CTRL,
  canonicalName,
  doubleTapOf,
  isCharacter,
  keyWords,
  META,
  MOD,
  MODIFIERS,
  modifierBitOf,
  NAMED_KEYS,
  POINTER_KEYS,
  POSITIONS,
  SHIFT,
} from './key-names.ts';
import type { Platform } from './platform.ts';
import { suggestion, syntaxError } from './syntax-error.ts';
import { syntaxPhrase as phrase } from './syntax-reasons.ts';

/** One step of a binding: modifier bits, and a lower-case character, a key name, `[Code]`, a modifier or a double tap. */
export interface Chord {
  readonly mods: number;
  readonly key: string;
}

/** A binding as canonical text, and as steps. */
export interface ParsedKeys {
  readonly keys: string;
  readonly steps: readonly Chord[];
}

const MAX_LENGTH = 256;
const MAX_STEPS = 16;

/** A modifier glyph such as ⌘, whose `+` is optional, or a word before a `+` or a `-`. */
const MODIFIER = /^(?:([⌘⌃⌥⇧])(?:\s*\+\s*|-(?=[\w⌘⌃⌥⇧]))?(?=\S)|([^\s+,-]+)(?:(\s*)\+\s*|-))/u;
/** A key ends at a space, or at a comma that another step follows. It can itself be a comma. */
const KEY = /^\S[^\s,]*(?=,\s*\S)|^\S+/u;
/** AltGr is part of typing a character, so no chord has it as a modifier. */
const ALT_GR = /^alt[ -]?gr(?:aph)?\b/i;

/** Parses a binding into its steps. Throws a `SyntaxError` that names the command `id`. */
export function parseKeys(text: unknown, id?: string): Chord[] {
  const chord = typeof text === 'string' && text.length <= MAX_LENGTH && readPlainChord(text);
  return chord ? [chord] : readSteps(text, id);
}

/** Reads one chord with no spaces, glyphs or mistakes. Nearly every binding is one, and start-up reads them all. */
function readPlainChord(text: string): Chord | undefined {
  let mods = 0;
  let start = 0;
  for (let end = text.indexOf('+'); end >= 0; end = text.indexOf('+', start)) {
    const bit = MODIFIERS.get(text.slice(start, end));
    if (!bit) return undefined;
    mods |= bit;
    start = end + 1;
  }
  const key = canonicalName(text.slice(start));
  return key.trim() && isKey(key) ? { mods, key } : undefined;
}

function readSteps(text: unknown, id?: string): Chord[] {
  let index = 0;
  const steps: Chord[] = [];
  const fail = (heading: Phrase, fix: Phrase): never => {
    const shown = typeof text === 'string' ? text : (JSON.stringify(text) ?? typeof text);
    throw syntaxError(heading, { text: shown, index, id }, fix);
  };
  if (typeof text !== 'string') return fail(phrase('keys-not-text'), phrase('write-keys'));
  if (text.length > MAX_LENGTH) fail(phrase('too-long'), phrase('binding-length', { most: MAX_LENGTH }));

  const take = (pattern: RegExp): string => pattern.exec(text.slice(index))?.[0] ?? '';

  const readModifiers = (): number => {
    if (take(ALT_GR)) fail(phrase('altgr'), phrase('write-character'));
    const [whole = '', glyph, word = glyph, gap] = MODIFIER.exec(text.slice(index)) ?? [];
    if (!word) return 0;
    const bit = MODIFIERS.get(canonicalName(word.normalize()));
    // "g + x" is three steps, and the plus key is the second.
    if (!bit && gap && isKey(canonicalName(word))) return 0;
    if (!bit) {
      const fix = suggestion(word, [...MODIFIERS.keys(), 'cmd', 'command', 'control', 'option']);
      return fail(phrase('unknown-modifier', { word }), fix ?? phrase('use-modifier'));
    }
    index += whole.length;
    return bit | readModifiers();
  };

  const readKey = (mods: number): string => {
    const word = take(KEY);
    if (!word) fail(phrase('missing-key'), phrase('name-key'));
    // Some editors save ü as u and a combining mark.
    const key = canonicalName(isCharacter(word) ? word : word.normalize());
    if (modifierBitOf(key)) {
      if (mods & modifierBitOf(key)) {
        fail(phrase('repeated-modifier', { word }), phrase('double-tap', { keys: doubleTapOf(key) }));
      }
      const rest = text.slice(index + word.length).trim();
      if (!steps.length && !mods && canonicalName(rest) === key) {
        index = text.length;
        return doubleTapOf(key);
      }
      if (steps.length || rest) {
        const fix = MODIFIERS.has(key) ? phrase('join-keys', { keys: `${key}+k` }) : phrase('one-side');
        fail(phrase('missing-key-after', { word }), fix);
      }
    } else if (!isKey(key)) {
      const fix = suggestion(word, keyWords());
      fail(phrase('unknown-key', { word }), fix ?? phrase('use-key'));
    }
    index += word.length;
    return key;
  };

  // Labels print every letter as a capital. Only beside a small one, as in Vim's and Zed's "g D", does it mean Shift.
  const hasSmallLetter = /(?:^|[^\s+]\s+)[a-z](?:,?\s|$)/.test(text.trim());
  for (index = take(/^\s*/).length; index < text.length; index += take(/^,?\s*/).length) {
    if (steps.length === MAX_STEPS) fail(phrase('too-many-steps'), phrase('most-steps', { most: MAX_STEPS }));
    const mods = readModifiers();
    const isShifted = hasSmallLetter && !mods && /^\p{Lu}$/u.test(take(KEY));
    steps.push(inOrder({ mods: isShifted ? SHIFT : mods, key: readKey(mods) }));
  }
  return steps.length ? steps : fail(phrase('no-key'), phrase('name-one'));
}

function isKey(name: string): boolean {
  return isCharacter(name) || NAMED_KEYS.has(name) || POSITIONS.has(name.toLowerCase()) || POINTER_KEYS.has(name);
}

/** Modifiers alone, which may be pressed in any order. The last in canonical order stands as the key. */
export function modifiersAlone(mods: number): Chord {
  const key = modifierNames(mods).pop() ?? '';
  return { mods: mods & ~modifierBitOf(key), key };
}

/** Gives a chord of modifiers its one form, and leaves any other as it is. */
function inOrder(chord: Chord): Chord {
  const { mods, key } = chord;
  const bit = mods && modifierBitOf(key);
  if (!bit) return chord;
  return MODIFIERS.has(key) ? modifiersAlone(mods | bit) : { mods: mods & ~bit, key };
}

/** The canonical text of a binding. */
export function printKeys(steps: readonly Chord[]): string {
  return steps.map(printChord).join(' ');
}

/** The text before the key, by modifier bits. */
const PREFIXES = Array.from({ length: MOD * 2 }, (_, mods) => [...modifierNames(mods), ''].join('+'));

function printChord({ mods, key }: Chord): string {
  return PREFIXES[mods] + (key === '+' ? 'plus' : key);
}

/** Parses a binding, and gives its canonical text, which can always be parsed again. Throws like `parseKeys`. */
export function readBinding(text: unknown, id?: string): ParsedKeys {
  const steps = parseKeys(text, id);
  const keys = printKeys(steps);
  if (keys.length > MAX_LENGTH) {
    const fix = phrase('full-length', { most: MAX_LENGTH });
    throw syntaxError(phrase('too-long'), { text: String(text), index: 0, id }, fix);
  }
  return { keys, steps };
}

export function canonicalKeys(text: unknown, id?: string): string {
  return readBinding(text, id).keys;
}

export function modifierNames(mods: number): string[] {
  return [...MODIFIERS].filter(([, bit]) => mods & bit).map(([name]) => name);
}

/** The bit that `mod` means on a platform. */
export function primaryModifier(platform: Platform): number {
  return platform === 'mac' ? META : CTRL;
}

/** Replaces `mod` by what it means on the platform. */
export function resolveMod(chord: Chord, platform: Platform): Chord {
  const { mods, key } = chord;
  const primary = primaryModifier(platform);
  if (key === 'mod') return { mods, key: modifierNames(primary).join() };
  if (key === 'mod mod') return { mods, key: doubleTapOf(modifierNames(primary).join()) };
  return mods & MOD ? inOrder({ mods: (mods & ~MOD) | primary, key }) : chord;
}
