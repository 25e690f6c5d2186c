import {
  type Audience,
  canonicalName,
  isCharacter,
  MOD,
  MODIFIER_SIDES,
  MODIFIERS,
  NAMED_KEYS,
  type Platform,
  POINTER_KEYS,
  resolveMod,
} from '../../../core/src/internal.ts';
import { narrow } from './fold.ts';
import { compact, searchNameOf, spellGlyphs, UNNAMED_KEYS, type Vocabulary, vocabularyOf } from './key-vocabulary.ts';

/** A binding from one step on, in a form that is quick to compare. */
export interface Spelling {
  readonly mods: number;
  readonly key: string;
  readonly next: Spelling | undefined;
}

/** Search text, read as keys. */
export interface KeyQuery {
  /** False if some word is no key, so that no binding can match. */
  readonly mayBeKeys: boolean;
  /** True if the text names a whole shortcut that starts with a modifier, such as "Ctrl B". */
  readonly isShortcut: boolean;
  matchesKeys(binding: Spelling): boolean;
}

/** One way to read the text: canonical names, and then perhaps the start of any of `begun`. */
interface Reading {
  readonly names: readonly string[];
  readonly begun?: readonly string[];
}

type Matcher = (step: Spelling) => boolean;

const BITS: ReadonlyMap<string, number> = new Map([
  ...MODIFIERS,
  ...['altGr', ...MODIFIER_SIDES.keys()].map((name, index) => [name, MOD << (index + 1)] as const),
]);
const isModifier = (name: string): boolean => BITS.has(name);
const maskOf = (names: readonly string[]): number => names.reduce((mask, name) => mask | (BITS.get(name) ?? 0), 0);

/** Takes the canonical names of each step's keys, modifiers first. */
export function spellingOf([names = [], ...rest]: readonly (readonly string[])[]): Spelling {
  // Right Ctrl is found as Ctrl too.
  const mods = maskOf(names) | maskOf(names.map((name) => MODIFIER_SIDES.get(name) ?? name));
  return { mods, key: searchNameOf(names.at(-1) ?? ''), next: rest.length ? spellingOf(rest) : undefined };
}

/** The most words in a key's name. It keeps a pasted paragraph cheap. */
const LONGEST_NAME = 6;

const UNNAMED: ReadonlySet<string> = new Set(UNNAMED_KEYS.map(searchNameOf));

const isKey = (name: string): boolean =>
  isModifier(name) || isCharacter(name) || NAMED_KEYS.has(name) || POINTER_KEYS.has(name) || UNNAMED.has(name);

/** A letter is a key of its own, and two may as well start a title. One Chinese or Japanese sign says more. */
const isTelling = (start: string, isAlone: boolean): boolean =>
  start.length > (isAlone ? 2 : 1) || /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(start);

/** Unlike the grammar of bindings, this takes a chord that is half typed, and spaces in place of plus signs. */
function readingsOf(text: string, platform: Platform, vocabulary?: Vocabulary): Reading[] {
  const spelled = spellGlyphs(text);
  const words = Array.from(spelled.matchAll(/([^\s+]+|\+)(?:\s*\+)?/g), ([whole, word = '']) => ({ whole, word }));
  const names: string[] = [];
  const halfTyped: Reading[] = [];
  for (let at = 0; at < words.length; ) {
    const { word } = words[at] as (typeof words)[number];
    let name = /^altgr$/i.test(word) ? 'altGr' : resolveMod({ mods: 0, key: canonicalName(word) }, platform).key;
    let [length, before] = [1, ''];
    // A name can have several words, and a plus sign of its own. The longest that fits is meant.
    for (const [index, next] of vocabulary ? words.slice(at, at + LONGEST_NAME).entries() : []) {
      const local = vocabulary?.get(before + compact(next.whole)) ?? vocabulary?.get(before + compact(next.word));
      if (local) [name, length] = [local, index + 1];
      before += compact(next.whole);
      if (local || at + index < words.length - 1 || !isTelling(before, !at)) continue;
      const begun = [...(vocabulary ?? [])].flatMap(([whole, key]) => (whole.startsWith(before) ? key : []));
      if (begun.length) halfTyped.push({ names: [...names], begun });
    }
    names.push(name);
    at += length;
  }
  return [{ names }, ...halfTyped];
}

function stepMatcher(wanted: readonly string[]): Matcher {
  const last = wanted.at(-1) ?? '';
  const mods = maskOf(wanted);
  if (isModifier(last)) return (step) => (step.mods & mods) === mods;
  if (isKey(last)) return (step) => (!mods || step.mods === mods) && step.key === last;
  const begun = maskOf([...BITS.keys()].filter((name) => name.startsWith(last))) & ~mods;
  return (step) => (step.mods & mods) === mods && ((step.mods & begun) > 0 || step.key.startsWith(last));
}

function begunMatcher(held: readonly string[], begun: readonly string[]): Matcher {
  const mods = maskOf(held);
  // "Ctrl+Right" does not go on as "Ctrl+Right Ctrl".
  const rest = begun.filter((name) => !held.includes(MODIFIER_SIDES.get(name) ?? ''));
  const more = maskOf(rest) & ~mods;
  return (step) => (step.mods & mods) === mods && ((step.mods & more) > 0 || rest.includes(step.key));
}

/** A matcher for each step, or nothing if the reading is no keys. */
function matchersOf({ names, begun }: Reading): Matcher[] | undefined {
  const steps: string[][] = [];
  for (const name of names) {
    const open = steps.at(-1);
    if (open?.every(isModifier)) open.push(name);
    else steps.push([name]);
  }
  if (!steps.every(([first = '']) => isKey(first))) return undefined;
  if (!begun) return steps.map(stepMatcher);
  const held = steps.at(-1)?.every(isModifier) ? steps.pop() : undefined;
  return [...steps.map(stepMatcher), begunMatcher(held ?? [], begun)];
}

/** A hyphen that joins keys, as in "ctrl-b". In "ctrl--" and "⌘-" the last one is the key. */
const HYPHEN = /(?<=[\p{L}\p{M}])-|(?<=[⌘⌃⌥⇧])-(?=\S)| - (?=\S)/gu;

/** Reads keys by their English names, the locale's, or a mix, joined by plus signs, hyphens or spaces. */
export function parseKeyQuery(text: string, audience: Audience): KeyQuery {
  const { platform } = audience;
  const vocabularies = new Set([undefined, vocabularyOf({ platform }), vocabularyOf(audience)]);
  const texts = [...new Set([text, narrow(text).replace(HYPHEN, '+')])];
  const readings = [...vocabularies].flatMap((names) => texts.flatMap((each) => readingsOf(each, platform, names)));
  const ways = readings.map(matchersOf).filter((matchers) => matchers !== undefined);
  return {
    mayBeKeys: ways.length > 0,
    isShortcut: readings.some(
      ({ names, begun }) =>
        !begun && isModifier(names[0] ?? '') && names.every(isKey) && !isModifier(names.at(-1) ?? ''),
    ),
    // This runs for every command at each keystroke, so it makes no closures.
    matchesKeys(binding) {
      next: for (const matchers of ways) {
        let step: Spelling | undefined = binding;
        for (const matches of matchers) {
          if (!step || !matches(step)) continue next;
          step = step.next;
        }
        return true;
      }
      return false;
    },
  };
}
