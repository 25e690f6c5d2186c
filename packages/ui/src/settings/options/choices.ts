import {
  attempt,
  type Condition,
  conditionInWords,
  isSameData,
  type Keymap,
  parseWhen,
} from '../../../../core/src/internal.ts';
import { conditionsIn } from './conditions.ts';

/** A condition that the user can tick. */
export interface Choice {
  readonly when: string;
  readonly ticked: boolean;
  /** The `when` of the choice that says the contrary. */
  readonly opposite?: string;
}

const parsed = (when: string): Condition | undefined =>
  attempt(
    () => parseWhen(when),
    () => {},
  );

/** The names that a condition compares with something. Their titles are nouns, such as "the mode". */
function nounsIn(condition: Condition | undefined): string[] {
  if (!condition) return [];
  if (condition.op === 'not') return nounsIn(condition.operand);
  if ('operands' in condition) return condition.operands.flatMap(nounsIn);
  if (condition.op === 'in') return [condition.name, condition.collection];
  return condition.op === 'name' && condition.equals === undefined ? [] : [condition.name];
}

/** A choice in the app's words. */
export function wordsOf(keymap: Keymap, when: string): string | undefined {
  return conditionInWords(parsed(when), keymap.contextTitles, keymap.locale);
}

/**
 * All that the app has words for, each with its opposite, and ticked to say `when`. A condition that ticks cannot say is one
 * more choice. There are none if `when` cannot be put in words.
 */
export function choicesFor(keymap: Keymap, when: string): Choice[] {
  const titled = Object.keys(keymap.contextTitles ?? {});
  const nouns = new Set([...conditionsIn(keymap), ...titled.map(parsed)].flatMap(nounsIn));
  const condition = when ? parsed(when) : undefined;
  const parts = condition?.op === 'and' ? condition.operands : condition ? [condition] : [];
  const choice = (own: string, opposite: string): Choice => ({
    when: own,
    opposite,
    ticked: parts.some((part) => isSameData(part, parsed(own))),
  });
  const choices = titled
    .filter((name) => !nouns.has(name) && wordsOf(keymap, name))
    .flatMap((name) => {
      const not = name.includes(' == ') ? name.replace(' == ', ' != ') : `!${name}`;
      return [choice(name, not), choice(not, name)];
    });
  if (when && !wordsOf(keymap, when)) return [];
  if (choices.filter(({ ticked }) => ticked).length === parts.length) return choices;
  return [{ when, ticked: true }, ...choices.map((other) => ({ ...other, ticked: false }))];
}

/** Ticks a choice in place of its opposite, or takes its tick away. */
export function toggled(choices: readonly Choice[], when: string): Choice[] {
  return choices.map((choice) => ({
    ...choice,
    ticked: choice.when === when ? !choice.ticked : choice.ticked && choice.opposite !== when,
  }));
}

/** The condition that holds when all that is ticked does. */
export function conditionOfChoices(choices: readonly Choice[]): string {
  const parts = choices.filter(({ ticked }) => ticked).map(({ when }) => when);
  return parts.map((when) => (parts.length > 1 && parsed(when)?.op === 'or' ? `(${when})` : when)).join(' && ');
}
