import { resolveMod } from '../../../core/src/chord.ts';
import type { Command } from '../../../core/src/command.ts';
import { canonicalName, isCharacter, MODIFIERS, NAMED_KEYS } from '../../../core/src/key-names.ts';
import type { Platform } from '../../../core/src/platform.ts';

/** A binding as the canonical names of each step's keys, modifiers first. */
export type Steps = readonly (readonly string[])[];

/** What the user has typed into the search field, read both as words and as a chord. */
export interface Query {
  /** Whether the text from `wordsOf` has every word. */
  matchesWords(words: string): boolean;
  /** False if some word is no key, so that no binding can match. */
  readonly mayBeKeys: boolean;
  matchesKeys(steps: Steps): boolean;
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

const fold = (text: string): string =>
  (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();
const isModifier = (name: string): boolean => MODIFIERS.has(name) || name === 'altGr';

/** All the text that finds a command, without case or accents. */
export function wordsOf({ id, definition: { title, category, description, keywords, when } }: Command): string {
  return fold(`${title} ${category ?? ''} ${description ?? ''} ${keywords?.join(' ') ?? ''} ${when ?? ''} ${id}`);
}

/** Unlike the grammar of bindings, this takes a chord that is half typed, and spaces in place of plus signs. */
function readSteps(text: string, platform: Platform): string[][] {
  const spelled = text.replace(/[⌘⌃⌥⇧]\+(?=\S)|./gu, (sign) => GLYPHS[sign.charAt(0)] ?? sign);
  const words = spelled.replace(/\b(page|numpad) (?=\w)/gi, '$1').matchAll(/([^\s+]+|\+)(?:\s*\+)?/g);
  const steps: string[][] = [];
  for (const [, word = ''] of words) {
    const name = /^altgr$/i.test(word) ? 'altGr' : resolveMod({ mods: 0, key: canonicalName(word) }, platform).key;
    const open = steps.at(-1);
    if (open?.every(isModifier)) open.push(name);
    else steps.push([name]);
  }
  return steps;
}

function stepMatcher(wanted: readonly string[]): (step?: readonly string[]) => boolean {
  const last = wanted.at(-1) ?? '';
  const held = wanted.slice(0, -1);
  const hasHeld = (step: readonly string[]): boolean => held.every((name) => step.includes(name));
  if (isCharacter(last) || NAMED_KEYS.has(last)) {
    return (step = []) =>
      step[step.length - 1] === last && (!held.length || (step.length === wanted.length && hasHeld(step)));
  }
  const isLast = (name: string): boolean => (held.length ? name.startsWith(last) : name === last);
  return (step = []) => step.some(isLast) && hasHeld(step);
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
      for (let index = 0; index < matchers.length; index++) if (!matchers[index]?.(binding[index])) return false;
      return true;
    },
  };
}
