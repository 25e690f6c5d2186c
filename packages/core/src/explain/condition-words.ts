import { type Claim, conditionOf } from '../keymap/binding.ts';
import type { ContextTitles } from '../keymap/keymap.ts';
import { isolate } from '../locale/bidi.ts';
import { type LocaleOption, wordsIn } from '../locale/locale.ts';
import { literalsIn } from '../syntax/literals.ts';
import type { Comparison } from '../syntax/value-tests.ts';
import type { Condition, Test } from '../syntax/when.ts';

/**
 * The words that join the parts of a condition, which stands after "when" or a colon. A `name` is the app's noun for a
 * context value, such as "the mode", or else its identifier.
 */
export const CONDITION_WORDS = {
  /** `title` is the app's phrase, such as "in the editor", an identifier, or a clause in brackets. */
  not: (title: string): string => `not ${title}`,
  is: (name: string, value: string): string => `${name} is ${value}`,
  isNot: (name: string, value: string): string => `${name} is not ${value}`,
  compare: (name: string, operator: Comparison, limit: number): string =>
    `${name} is ${{ '<': 'less than', '<=': 'at most', '>': 'more than', '>=': 'at least' }[operator]} ${limit}`,
  /** `pattern` is a regular expression. */
  match: (name: string, pattern: string): string => `${name} matches ${pattern}`,
  in: (name: string, collection: string): string => `${name} is in ${collection}`,
  /** Each part is a phrase or a clause from above. */
  and: (parts: readonly string[]): string => parts.join(' and '),
  or: (parts: readonly string[]): string => parts.join(' or '),
};

export function contextTitle(titles: ContextTitles, name: string): { title: string; not?: string } | undefined {
  const found = Object.hasOwn(titles, name) ? titles[name] : undefined;
  return typeof found === 'string' ? { title: found } : found;
}

/** A condition in the app's words, or nothing if the app has a title for none of its names. */
export function conditionInWords(
  condition: Condition | undefined,
  titles: ContextTitles = {},
  locale?: LocaleOption,
): string | undefined {
  const titleOf = (name: string, equals?: string): ReturnType<typeof contextTitle> =>
    contextTitle(titles, equals === undefined ? name : `${name} == ${equals}`);
  if (!condition || !literalsIn(condition).some(({ name, equals }) => titleOf(name) ?? titleOf(name, equals))) return;

  const words = wordsIn(locale, 'conditions', CONDITION_WORDS);
  // With each name set apart, the joining words give the sentence its direction, and not a Latin name at its start.
  const apart = (text: string): string => (locale?.dir === 'rtl' ? (isolate(text) as string) : text);
  const nounOf = (name: string): string => apart(titleOf(name)?.title ?? name);
  const wordTest = (test: Test, wanted: boolean): string => {
    const name = nounOf(test.name);
    if (test.op === 'name') {
      const found = titleOf(test.name, test.equals);
      if (!found && test.equals !== undefined) return words[wanted ? 'is' : 'isNot'](name, apart(test.equals));
      const title = found ? apart(found.title) : name;
      return wanted ? title : found?.not === undefined ? words.not(title) : apart(found.not);
    }
    const text =
      test.op === 'compare'
        ? words.compare(name, test.operator, test.limit)
        : test.op === 'match'
          ? words.match(name, test.pattern)
          : words.in(name, nounOf(test.collection));
    return wanted ? text : words.not(`(${text})`);
  };
  // A negation is carried down to the names, where the app may have words for it.
  const word = (part: Condition, wanted: boolean, within?: 'and' | 'or'): string => {
    if (part.op === 'not') return word(part.operand, !wanted, within);
    if (!('operands' in part)) return wordTest(part, wanted);
    const op = (part.op === 'and') === wanted ? 'and' : 'or';
    if (!part.operands.length) return String(op === 'and');
    const text = words[op](part.operands.map((operand) => word(operand, wanted, op)));
    return within && within !== op ? `(${text})` : text;
  };
  return apart(word(condition, true));
}

/** A binding's whole condition as users read it: in the app's words if it has any, and otherwise as it is written. */
export function readableCondition(
  claim: Claim,
  titles: ContextTitles | undefined,
  locale?: LocaleOption,
): string | undefined {
  return conditionInWords(claim.when, titles, locale) ?? conditionOf(claim);
}
