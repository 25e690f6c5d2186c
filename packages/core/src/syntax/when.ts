import type { Phrase } from '../locale/phrase.ts';
import { parsePattern } from './pattern.ts';
import type { Meter } from './pattern-search.ts';
import { syntaxError } from './syntax-error.ts';
import { syntaxPhrase as phrase } from './syntax-reasons.ts';
import { type Comparison, compares, isIn, matcherOf, textOf } from './value-tests.ts';

/** A question about one context name. */
export type Test = {
  name: string;
  /** The name's value while the context has none. Only the platform names have one. */
  builtIn?: boolean;
} & (
  | { op: 'name'; equals?: string }
  | { op: 'compare'; operator: Comparison; limit: number }
  | { op: 'match'; pattern: string; matches: (value: unknown, meter: Meter) => boolean }
  | { op: 'in'; collection: string }
);

/** A parsed `when` expression. */
export type Condition = (Test | { op: 'not'; operand: Condition } | { op: 'and' | 'or'; operands: Condition[] }) & {
  /** Set on one of the user's conditions: the steps that it may take, and whom to tell if it needs more. */
  share?: { readonly steps: number; onSpent(): void };
};

type Expectation = 'word' | 'name' | 'operator' | 'value' | 'number' | 'list' | 'pattern';

/** The most characters that a condition may have. */
export const MAX_CONDITION_LENGTH = 10_000;
const MAX_DEPTH = 32;
/** The steps of a condition that has no `share`, which is one that the app wrote. */
const MAX_STEPS = 1_000_000;
const PATTERN = /\/(?<==~\s*\/)(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/[])*\/\w*/;
/** An unquoted value may go on with signs, as `c++` does. */
const VALUE = /[\p{L}\p{N}_$.:/-](?<=[!=]=\s*.)[^\s&|()'"=!<>]*/u;
/** A name may hold a part in angle brackets, as `vim.use<C-d>` does. */
const NAME_OR_NUMBER = /[\p{L}\p{N}_$.:/-]+(?:<[^\s&|()=<>]+>)?/u;
const SIGN_OR_TEXT = /&&|\|\||[!=]==?|=~|[<>]=?|'[^']*'|"[^"]*"|\S/;
const TOKEN = new RegExp([PATTERN, VALUE, NAME_OR_NUMBER, SIGN_OR_TEXT].map(({ source }) => source).join('|'), 'gu');
const WORD = /^[\p{L}\p{N}_$.:/-]/u;
/** The commonest condition, which needs no parser. */
const NAME = /^(?!true$|false$)[\w.]+$/;

/** The operator that a stray token stands for. */
const MEANT: ReadonlyMap<string, string> = new Map([
  ['&', '&&'],
  ['and', '&&'],
  ['|', '||'],
  ['or', '||'],
  ['=', '=='],
  ['~', '=~'],
]);

/** Parses a `when` expression. Throws a `SyntaxError` that names the command `id`. */
export function parseWhen(text: string, id?: string): Condition {
  const fail = (heading: Phrase, index: number, fix: Phrase): never => {
    throw syntaxError(heading, { text: String(text), index, id }, fix);
  };
  if (typeof text !== 'string') fail(phrase('condition-not-text'), 0, phrase('write-condition'));
  if (text.length > MAX_CONDITION_LENGTH)
    fail(phrase('too-long'), 0, phrase('condition-length', { most: MAX_CONDITION_LENGTH }));

  if (NAME.test(text)) return { op: 'name', name: text };

  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  const peek = (): string => tokens[next]?.[0] ?? '';
  const accept = (token: string): boolean => peek() === token && ++next > 0;
  const expected = (what: Expectation, word = ''): never => {
    const found = peek();
    const meant = MEANT.get(found);
    const heading = found ? phrase('unexpected', { word: found }) : phrase('unexpected-end');
    const fix = meant ? 'did-you-mean' : /^['"]$/.test(found) ? 'close-quote' : (`expect-${what}` as const);
    return fail(heading, tokens[next]?.index ?? text.length, phrase(fix as 'expect-word', { word: meant ?? word }));
  };
  const word = (what: Expectation): string => (WORD.test(peek()) ? (tokens[next++]?.[0] ?? '') : expected(what));

  const operand = (what: Expectation): string => {
    const token = peek();
    return /^['"]./s.test(token) && accept(token) ? token.slice(1, -1) : word(what);
  };

  const match = (name: string): Condition => {
    const index = tokens[next]?.index ?? 0;
    const pattern = operand('pattern');
    const parsed = parsePattern(pattern, (fix) => fail(phrase('bad-pattern'), index, fix));
    return { op: 'match', name, pattern, matches: matcherOf(parsed) };
  };

  const compare = (name: string, operator: Comparison): Condition => {
    const limit = Number.parseFloat(peek().replace(/^['"]/, ''));
    if (Number.isNaN(limit)) expected('number');
    next++;
    return { op: 'compare', name, operator, limit };
  };

  const member = (name: string): Condition => ({ op: 'in', name, collection: operand('list') });

  const comparison = (): Condition => {
    const name = word('name');
    const test: Condition =
      name === 'true' || name === 'false' ? { op: name === 'true' ? 'and' : 'or', operands: [] } : { op: 'name', name };
    const operator = peek();
    if (accept('=~')) return match(name);
    if (/^[<>]/.test(operator) && accept(operator)) return compare(name, operator as Comparison);
    if (accept('in')) return member(name);
    if (accept('not')) return accept('in') ? not(member(name)) : expected('word', 'in');
    if (!/^[!=]=/.test(operator)) return test;
    next++;
    const value = peek();
    const unquoted = operand('value');
    // A name that was never set counts as false, so `x == false` is `!x`.
    const isBoolean = value === 'true' || value === 'false';
    const equals: Condition = isBoolean ? test : { op: 'name', name, equals: unquoted };
    return operator.startsWith('!') === (value === 'false') ? equals : not(equals);
  };

  const term = (depth: number): Condition => {
    if (depth > MAX_DEPTH) {
      fail(phrase('too-deep'), tokens[next]?.index ?? 0, phrase('most-levels', { most: MAX_DEPTH }));
    }
    if (accept('!')) return not(term(depth + 1));
    if (!accept('(')) return comparison();
    const inner = any(depth + 1);
    return accept(')') ? inner : expected('word', ')');
  };

  const chain = (op: 'and' | 'or', token: string, read: () => Condition): Condition => {
    const first = read();
    const operands = [first];
    while (accept(token)) operands.push(read());
    return operands.length > 1 ? { op, operands } : first;
  };
  const any = (depth: number): Condition => chain('or', '||', () => chain('and', '&&', () => term(depth)));

  const condition = any(0);
  return peek() ? expected('operator') : condition;
}

export function not(operand: Condition): Condition {
  return { op: 'not', operand };
}

/** Whether a condition holds. No condition always does, and one that runs out of steps does not. */
export function isTrue(condition: Condition | undefined, context: ReadonlyMap<string, unknown>): boolean {
  if (!condition) return true;
  const meter = { left: condition.share?.steps ?? MAX_STEPS };
  const holds = evaluate(condition, context, meter);
  if (meter.left < 0) condition.share?.onSpent();
  return holds && meter.left >= 0;
}

/** Whether a condition holds, at a step for each of its parts, and more for what reads a list or searches a text. */
export function evaluate(condition: Condition, context: ReadonlyMap<string, unknown>, meter: Meter): boolean {
  meter.left--;
  if (condition.op === 'not') return !evaluate(condition.operand, context, meter);
  if ('operands' in condition) {
    const decisive = condition.op === 'or';
    for (const operand of condition.operands) {
      const holds = operand.share ? isTrue(operand, context) : evaluate(operand, context, meter);
      if (holds === decisive || meter.left < 0) return decisive;
    }
    return !decisive;
  }
  const own = context.get(condition.name);
  const value = own === undefined ? condition.builtIn : own;
  if (condition.op === 'name' && condition.equals === undefined) return Boolean(value);
  const read = condition.op === 'in' ? context.get(condition.collection) : value;
  // Looking through a list is quicker than making text of it.
  if (Array.isArray(read)) meter.left -= condition.op === 'in' ? read.length >> 3 : read.length;
  if (meter.left < 0) return false;
  switch (condition.op) {
    case 'name':
      return value !== undefined && textOf(value) === condition.equals;
    case 'compare':
      return compares(value, condition.operator, condition.limit);
    case 'match':
      return condition.matches(value, meter);
    case 'in':
      return isIn(value, read);
  }
}
