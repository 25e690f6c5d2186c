import type { Platform } from '../keyboard/platform.ts';
import {
  CTRL,
  canonicalName,
  isCharacter,
  keyWords,
  META,
  MOD,
  MODIFIERS,
  NAMED_KEYS,
  POSITIONS,
} from './key-names.ts';
import { didYouMean, syntaxError } from './syntax-error.ts';

/** One step of a binding: modifier bits, and a lower-case character, a key name, `[Code]` or a lone modifier. */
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

/** A modifier glyph such as ⌘, whose `+` is optional, or a word before a `+`. */
const MODIFIER = /^(?:([⌘⌃⌥⇧])(?:\s*\+\s*)?(?=\S)|([^\s+]+)(\s*)\+\s*)/u;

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
  const fail = (problem: string, fix: string): never => {
    const shown = typeof text === 'string' ? text : (JSON.stringify(text) ?? typeof text);
    throw syntaxError(problem, { text: shown, index, id }, fix);
  };
  if (typeof text !== 'string') return fail('Keys that are not text', 'Write a string such as "mod+s", or null.');
  if (text.length > MAX_LENGTH) fail('Too much text', `A binding has at most ${MAX_LENGTH} characters.`);

  const take = (pattern: RegExp): string => pattern.exec(text.slice(index))?.[0] ?? '';

  const readModifiers = (): number => {
    const [whole = '', glyph, word = glyph, gap] = MODIFIER.exec(text.slice(index)) ?? [];
    if (!word) return 0;
    const bit = MODIFIERS.get(canonicalName(word));
    // "g + x" is three steps, and the plus key is the second.
    if (!bit && gap && isKey(canonicalName(word))) return 0;
    if (!bit) {
      const fix = didYouMean(word, [...MODIFIERS.keys(), 'cmd', 'command', 'control', 'option']);
      return fail(`Unknown modifier "${word}"`, fix ?? 'Use mod, ctrl, meta, alt or shift, or a space between steps.');
    }
    index += whole.length;
    return bit | readModifiers();
  };

  const readKey = (mods: number): string => {
    const word = take(/^\S+/);
    if (!word) fail('Missing key', 'Name a key after the "+". The plus key itself is "plus".');
    // Some editors save ü as u and a combining mark.
    const key = canonicalName(isCharacter(word) ? word : word.normalize());
    if (MODIFIERS.has(key)) {
      if (mods || word !== text.trim()) fail(`Missing key after "${word}"`, `Join them with "+", as in "${key}+k".`);
    } else if (!isKey(key)) {
      const fix = /\w-./.test(word) ? 'Join modifiers and key with "+".' : didYouMean(word, keyWords());
      fail(
        `Unknown key "${word}"`,
        fix ?? 'Use one character, a name such as "enter", or a position such as "[KeyW]".',
      );
    }
    index += word.length;
    return key;
  };

  const steps: Chord[] = [];
  for (index = take(/^\s*/).length; index < text.length; index += take(/^\s*/).length) {
    if (steps.length === MAX_STEPS) fail('Too many steps', `A sequence has at most ${MAX_STEPS}.`);
    const mods = readModifiers();
    steps.push({ mods, key: readKey(mods) });
  }
  return steps.length ? steps : fail('No key', 'Name one, or use null for none.');
}

function isKey(name: string): boolean {
  return isCharacter(name) || NAMED_KEYS.has(name) || POSITIONS.has(name.toLowerCase());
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
    const fix = `With its modifiers and keys written out, a binding has at most ${MAX_LENGTH} characters.`;
    throw syntaxError('Too much text', { text: String(text), index: 0, id }, fix);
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
  return mods & MOD ? { mods: (mods & ~MOD) | primary, key } : chord;
}
