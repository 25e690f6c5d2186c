import { type Claim, conditionOf } from '../keymap/binding.ts';
import type { ContextTitles } from '../keymap/keymap.ts';
import { isolate } from '../locale/bidi.ts';
import { type LocaleOption, wordsIn } from '../locale/locale.ts';
import { type Literal, literalsIn } from '../syntax/literals.ts';
import type { Comparison } from '../syntax/value-tests.ts';
import type { Condition, Test } from '../syntax/when.ts';

/** An English title with a subject or a verb of its own, which "not" cannot stand before. */
const CLAUSE = /^\W*(the|an?|no|not|nothing|you|it|there|some\w*)\s|\s(is|are|was|were|has|have|can|does)\s/i;

/**
 * The words of a condition, which stands after "when" or a colon. A `name` is the app's noun for a context value, such
 * as "the mode", or else is `quoted`.
 */
export const CONDITION_WORDS = {
  /** The opposite of the app's `title`, which may be a phrase ("in the editor") or a clause ("the file is locked"). */
  not: (title: string): string => (CLAUSE.test(title) ? `“${title}” does not apply` : `not ${title}`),
  /** Words made from a name that the app has no title for, such as "sidebar open". */
  quoted: (words: string): string => `“${words}”`,
  holds: (name: string): string => `${name} applies`,
  fails: (name: string): string => `${name} does not apply`,
  /** The `name` whose value is macOS, Windows or Linux. */
  system: (): string => 'the system',
  is: (name: string, value: string): string => `${name} is ${value}`,
  isNot: (name: string, value: string): string => `${name} is not ${value}`,
  compare: (name: string, operator: Comparison, limit: number): string =>
    `${name} is ${{ '<': 'less than', '<=': 'at most', '>': 'more than', '>=': 'at least' }[operator]} ${limit}`,
  /** `pattern` is a regular expression. */
  match: (name: string, pattern: string): string => `${name} matches ${pattern}`,
  noMatch: (name: string, pattern: string): string => `${name} does not match ${pattern}`,
  in: (name: string, collection: string): string => `${name} is in ${collection}`,
  notIn: (name: string, collection: string): string => `${name} is not in ${collection}`,
  /** Each part is a phrase or a clause from above. */
  and: (parts: readonly string[]): string => parts.join(' and '),
  or: (parts: readonly string[]): string => parts.join(' or '),
};

const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const SYSTEMS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['isMac', 'macOS'],
  ['isWindows', 'Windows'],
  ['isLinux', 'Linux'],
]);

/** The app's words for a context name, or for one of its values. */
export function contextTitle(titles: ContextTitles, name: string): { title: string; not?: string } | undefined {
  const found = Object.hasOwn(titles, name) ? titles[name] : undefined;
  return typeof found === 'string' ? { title: found } : found;
}

/** What users know a layer as, if the app says. A layer's own name is never shown. */
export function layerTitle(titles: ContextTitles | undefined, layer: string): string | undefined {
  return contextTitle(titles ?? {}, `layer:${layer}`)?.title;
}

/** `sidebarOpen` as "sidebar open", and `view.isPDFShown` as "view is PDF shown". */
function spelledOut(name: string): string {
  const words = name.match(/[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+|[A-Z]|\d+/g) ?? [name];
  return words.map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase())).join(' ');
}

function withBareNames(words: typeof CONDITION_WORDS): typeof CONDITION_WORDS {
  const { not, match } = words;
  return {
    ...words,
    quoted: String,
    holds: String,
    fails: not,
    noMatch: (name, pattern) => not(`(${match(name, pattern)})`),
    notIn: (name, collection) => not(`(${words.in(name, collection)})`),
  };
}

/** A condition in words: the app's, and else ones made from its names. Nothing if there are neither. */
export function conditionInWords(
  condition: Condition | undefined,
  titles: ContextTitles = {},
  locale?: LocaleOption,
): string | undefined {
  const given = wordsIn(locale, 'conditions', CONDITION_WORDS);
  // An app's own locale may have no words for names without a title. They then stay as written, with no English.
  const spells = !locale || /^en\b/i.test(locale.tag) || given.holds !== CONDITION_WORDS.holds;
  const isWorded = ({ name, equals }: Literal): boolean =>
    spells || Boolean(contextTitle(titles, name) ?? contextTitle(titles, `${name} == ${equals}`));
  if (!condition || !literalsIn(condition).some(isWorded)) return;

  const words = spells ? given : withBareNames(given);
  // With each name set apart, the joining words give the sentence its direction, and not a Latin name at its start.
  const apart = (text: string): string => (locale?.dir === 'rtl' ? (isolate(text) as string) : text);
  const nounOf = (name: string): string => {
    const found = contextTitle(titles, name);
    return found ? apart(found.title) : words.quoted(apart(spells ? spelledOut(name) : name));
  };
  const wordName = (name: string, equals: string | undefined, wanted: boolean): string => {
    const found = contextTitle(titles, equals === undefined ? name : `${name} == ${equals}`);
    if (found && wanted) return apart(found.title);
    if (found) return found.not === undefined ? words.not(apart(found.title)) : apart(found.not);
    const is = words[wanted ? 'is' : 'isNot'];
    if (equals !== undefined) return is(nounOf(name), apart(equals));
    const system = spells && SYSTEMS.get(name);
    return system ? is(words.system(), apart(system)) : words[wanted ? 'holds' : 'fails'](nounOf(name));
  };
  const wordTest = (test: Test, wanted: boolean): string => {
    if (test.op === 'name') return wordName(test.name, test.equals, wanted);
    const name = nounOf(test.name);
    if (test.op === 'compare')
      return words.compare(name, wanted ? test.operator : OPPOSITES[test.operator], test.limit);
    if (test.op === 'match') return words[wanted ? 'match' : 'noMatch'](name, test.pattern);
    return words[wanted ? 'in' : 'notIn'](name, nounOf(test.collection));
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

/** A binding's whole condition as users read it. One with no names, such as `false`, is as it is written. */
export function readableCondition(
  claim: Claim,
  titles: ContextTitles | undefined,
  locale?: LocaleOption,
): string | undefined {
  return conditionInWords(claim.when, titles, locale) ?? conditionOf(claim);
}
