import {
  type Command,
  canonicalName,
  conditionInWords,
  isCharacter,
  type Keymap,
  MOD,
  MODIFIERS,
  NAMED_KEYS,
  type Platform,
  resolveMod,
} from '../../../core/src/internal.ts';
import { fold } from '../base/fold.ts';

/** A binding from one step on, in a form that is quick to compare. */
export interface Spelling {
  readonly mods: number;
  readonly key: string;
  readonly next: Spelling | undefined;
}

/** What the user has typed into the search field, read both as words and as a chord. */
export interface Query {
  /** Whether the text from `wordsOf` has every word. */
  matchesWords(words: string): boolean;
  /** False if some word is no key, so that no binding can match. */
  readonly mayBeKeys: boolean;
  matchesKeys(binding: Spelling): boolean;
}

const GLYPHS: Readonly<Record<string, string>> = {
  '⌘': 'meta+',
  '⌃': 'ctrl+',
  '⌥': 'alt+',
  '⇧': 'shift+',
  '↩': 'enter',
  '⇥': 'tab',
  '⌫': 'backspace',
  '⌦': 'delete',
  '↑': 'up',
  '↓': 'down',
  '←': 'left',
  '→': 'right',
};

const BITS: ReadonlyMap<string, number> = new Map([...MODIFIERS, ['altGr', MOD * 2]]);
const isModifier = (name: string): boolean => BITS.has(name);
const maskOf = (names: readonly string[]): number => names.reduce((mask, name) => mask | (BITS.get(name) ?? 0), 0);

/** Takes the canonical names of each step's keys, modifiers first. */
export function spellingOf([names = [], ...rest]: readonly (readonly string[])[]): Spelling {
  return { mods: maskOf(names), key: names.at(-1) ?? '', next: rest.length ? spellingOf(rest) : undefined };
}

/** All the text that finds a command, without case or accents. */
export function wordsOf(keymap: Keymap, command: Command): string {
  const { id, definition } = command;
  const { title, category, description, keywords, when } = definition;
  const { contextTitles } = keymap;
  const words = [
    title,
    category,
    description,
    keywords?.join(' '),
    when,
    conditionInWords(command.when, contextTitles),
  ];
  for (const binding of keymap.ownBindingsOf(id)) {
    const { entry } = binding;
    if (entry) words.push(entry.title, entry.when, conditionInWords(binding.when, contextTitles));
  }
  return fold(`${words.join(' ')} ${id}`);
}

/** Unlike the grammar of bindings, this takes a chord that is half typed, and spaces in place of plus signs. */
function readSteps(text: string, platform: Platform): string[][] {
  const spelled = text.replace(/[⌘⌃⌥⇧]\+(?=\S)|./gu, (sign) => GLYPHS[sign.charAt(0)] ?? sign);
  const words = spelled.replace(/\b(page|numpad|mouse|wheel) (?=\w)/gi, '$1').matchAll(/([^\s+]+|\+)(?:\s*\+)?/g);
  const steps: string[][] = [];
  for (const [, word = ''] of words) {
    const name = /^altgr$/i.test(word) ? 'altGr' : resolveMod({ mods: 0, key: canonicalName(word) }, platform).key;
    const open = steps.at(-1);
    if (open?.every(isModifier)) open.push(name);
    else steps.push([name]);
  }
  return steps;
}

function stepMatcher(wanted: readonly string[]): (step: Spelling) => boolean {
  const last = wanted.at(-1) ?? '';
  const mods = maskOf(wanted);
  if (isModifier(last)) return (step) => (step.mods & mods) === mods;
  if (isCharacter(last) || NAMED_KEYS.has(last)) return (step) => (!mods || step.mods === mods) && step.key === last;
  const begun = maskOf([...BITS.keys()].filter((name) => name.startsWith(last))) & ~mods;
  return (step) => (step.mods & mods) === mods && ((step.mods & begun) > 0 || step.key.startsWith(last));
}

export function parseQuery(text: string, platform: Platform): Query {
  const words = fold(text).split(/\s+/).filter(Boolean);
  const steps = readSteps(text, platform);
  const matchers = steps.map(stepMatcher);
  // These two run for every command at each keystroke, so they make no closures.
  return {
    mayBeKeys: steps.every(([name = '']) => isModifier(name) || isCharacter(name) || NAMED_KEYS.has(name)),
    matchesWords(all) {
      for (const word of words) if (!all.includes(word)) return false;
      return true;
    },
    matchesKeys(binding) {
      let step: Spelling | undefined = binding;
      for (const matches of matchers) {
        if (!step || !matches(step)) return false;
        step = step.next;
      }
      return true;
    },
  };
}
