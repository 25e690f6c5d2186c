import { parsePattern } from './pattern.ts';
import { syntaxError } from './syntax-error.ts';
import { type Comparison, compares, isIn, matcherOf, textOf } from './value-tests.ts';

/** A question about one context name. */
export type Test = {
  name: string;
  /** The name's value while the context has none. Only the platform names have one. */
  builtIn?: boolean;
} & (
  | { op: 'name'; equals?: string }
  | { op: 'compare'; operator: Comparison; limit: number }
  | { op: 'match'; pattern: string; matches: (value: unknown) => boolean }
  | { op: 'in'; collection: string }
);

/** A parsed `when` expression. */
export type Condition = Test | { op: 'not'; operand: Condition } | { op: 'and' | 'or'; operands: Condition[] };

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 32;
/** How long a condition's patterns may search, between them. */
const MAX_SEARCH_STEPS = 1_000_000;
const PATTERN = /\/(?<==~\s*\/)(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/[])*\/\w*/;
const TOKEN = new RegExp(
  `${PATTERN.source}|${/&&|\|\||[!=]==?|=~|[<>]=?|'[^']*'|"[^"]*"|[\p{L}\p{N}_$.:/-]+|\S/u.source}`,
  'gu',
);
const WORD = /^[\p{L}\p{N}_$.:/-]/u;
/** The commonest condition, which needs no parser. */
const NAME = /^(?!true$|false$)[\w.]+$/;

const FIXES: ReadonlyMap<string, string> = new Map([
  ['&', 'Did you mean "&&"?'],
  ['and', 'Did you mean "&&"?'],
  ['|', 'Did you mean "||"?'],
  ['or', 'Did you mean "||"?'],
  ['=', 'Did you mean "=="?'],
  ['~', 'Did you mean "=~"?'],
  ["'", 'Close the quote.'],
  ['"', 'Close the quote.'],
]);

/** Parses a `when` expression. Throws a `SyntaxError` that names the command `id`. */
export function parseWhen(text: string, id?: string): Condition {
  const fail = (problem: string, index: number, fix: string): never => {
    throw syntaxError(problem, { text: String(text), index, id }, fix);
  };
  if (typeof text !== 'string') fail('A condition that is not text', 0, 'Write a string such as "a && !b".');
  if (text.length > MAX_LENGTH) fail('Too much text', 0, `A condition has at most ${MAX_LENGTH} characters.`);

  if (NAME.test(text)) return { op: 'name', name: text };

  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  let patterns = 0;
  const peek = (): string => tokens[next]?.[0] ?? '';
  const accept = (token: string): boolean => peek() === token && ++next > 0;
  const expected = (what: string): never => {
    const found = peek();
    const problem = found ? `Unexpected "${found}"` : 'Unexpected end';
    return fail(problem, tokens[next]?.index ?? text.length, FIXES.get(found) ?? `Expected ${what}.`);
  };
  const word = (what: string): string => (WORD.test(peek()) ? (tokens[next++]?.[0] ?? '') : expected(what));

  const operand = (what: string): string => {
    const token = peek();
    return /^['"]./s.test(token) && accept(token) ? token.slice(1, -1) : word(what);
  };

  const match = (name: string): Condition => {
    const index = tokens[next]?.index ?? 0;
    const pattern = operand('a pattern such as /^draft/i');
    const parsed = parsePattern(pattern, (fix) => fail('A pattern that cannot be used', index, fix));
    patterns ||= tokens.filter(([token]) => token === '=~').length;
    return { op: 'match', name, pattern, matches: matcherOf(parsed, MAX_SEARCH_STEPS / patterns) };
  };

  const compare = (name: string, operator: Comparison): Condition => {
    const limit = Number.parseFloat(peek().replace(/^['"]/, ''));
    if (Number.isNaN(limit)) expected('a number');
    next++;
    return { op: 'compare', name, operator, limit };
  };

  const member = (name: string): Condition => ({ op: 'in', name, collection: operand('the context name of a list') });

  const comparison = (): Condition => {
    const name = word('a context name, "!" or "("');
    const test: Condition =
      name === 'true' || name === 'false' ? { op: name === 'true' ? 'and' : 'or', operands: [] } : { op: 'name', name };
    const operator = peek();
    if (accept('=~')) return match(name);
    if (/^[<>]/.test(operator) && accept(operator)) return compare(name, operator as Comparison);
    if (accept('in')) return member(name);
    if (accept('not')) return accept('in') ? not(member(name)) : expected('"in"');
    if (!/^[!=]=/.test(operator)) return test;
    next++;
    const value = peek();
    const unquoted = operand('a value');
    // A name that was never set counts as false, so `x == false` is `!x`.
    const isBoolean = value === 'true' || value === 'false';
    const equals: Condition = isBoolean ? test : { op: 'name', name, equals: unquoted };
    return operator.startsWith('!') === (value === 'false') ? equals : not(equals);
  };

  const term = (depth: number): Condition => {
    if (depth > MAX_DEPTH) fail('Too much nesting', tokens[next]?.index ?? 0, `Use at most ${MAX_DEPTH} levels.`);
    if (accept('!')) return not(term(depth + 1));
    if (!accept('(')) return comparison();
    const inner = any(depth + 1);
    return accept(')') ? inner : expected('")"');
  };

  const chain = (op: 'and' | 'or', token: string, read: () => Condition): Condition => {
    const first = read();
    const operands = [first];
    while (accept(token)) operands.push(read());
    return operands.length > 1 ? { op, operands } : first;
  };
  const any = (depth: number): Condition => chain('or', '||', () => chain('and', '&&', () => term(depth)));

  const condition = any(0);
  return peek() ? expected('"&&" or "||"') : condition;
}

export function not(operand: Condition): Condition {
  return { op: 'not', operand };
}

/** Whether a condition holds. No condition always does. */
export function holds(condition: Condition | undefined, context: ReadonlyMap<string, unknown>): boolean {
  if (!condition) return true;
  if (condition.op === 'not') return !holds(condition.operand, context);
  if ('operands' in condition) {
    return condition.operands[condition.op === 'and' ? 'every' : 'some']((operand) => holds(operand, context));
  }
  const own = context.get(condition.name);
  const value = own === undefined ? condition.builtIn : own;
  switch (condition.op) {
    case 'name':
      return condition.equals === undefined
        ? Boolean(value)
        : value !== undefined && textOf(value) === condition.equals;
    case 'compare':
      return compares(value, condition.operator, condition.limit);
    case 'match':
      return condition.matches(value);
    case 'in':
      return isIn(value, context.get(condition.collection));
  }
}
