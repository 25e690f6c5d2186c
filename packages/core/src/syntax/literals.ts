import type { Condition, Test } from './when.ts';

/** A test of one name, and whether it is to hold: `a`, `!a`, `mode == x`, `mode != x` or `count > 1`. */
export interface Literal {
  readonly name: string;
  readonly equals: string | undefined;
  /** Set for an operator other than `==`: what it asks, such as `> 1`. Such a test says nothing of the name being set. */
  readonly question?: string | undefined;
  /** Set for `isMac` and the like, whose value the platform gives. */
  readonly isBuiltIn?: boolean;
  readonly wanted: boolean;
}

/** What a test with an operator other than `==` asks. Two tests of one name that ask the same have the same answer. */
export function questionOf(test: Test): string | undefined {
  if (test.op === 'compare') return `${test.operator} ${test.limit}`;
  if (test.op === 'match') return `=~ ${test.pattern}`;
  return test.op === 'in' ? `in ${test.collection}` : undefined;
}

/** Every test in a condition, with the outcome that helps the condition to hold. `a in b` is a test of both names. */
export function literalsIn(condition: Condition | undefined, wanted = true): Literal[] {
  if (!condition) return [];
  if (condition.op === 'not') return literalsIn(condition.operand, !wanted);
  if ('operands' in condition) return condition.operands.flatMap((operand) => literalsIn(operand, wanted));
  const { name } = condition;
  const isBuiltIn = condition.builtIn !== undefined;
  if (condition.op === 'name') return [{ name, equals: condition.equals, isBuiltIn, wanted }];
  const literal = { name, equals: undefined, question: questionOf(condition), isBuiltIn, wanted };
  return condition.op === 'in'
    ? [literal, { ...literal, name: condition.collection, question: `has ${name}` }]
    : [literal];
}

/** The tests without which a condition cannot hold: `a` and `!b` of `a && !b && (c || d)`. */
export function literalsRequiredBy(condition: Condition | undefined, wanted = true): Literal[] {
  if (!condition || 'name' in condition) return literalsIn(condition, wanted);
  if (condition.op === 'not') return literalsRequiredBy(condition.operand, !wanted);
  const needsAll = (condition.op === 'and') === wanted;
  return needsAll ? condition.operands.flatMap((operand) => literalsRequiredBy(operand, wanted)) : [];
}

/** The parts of a condition of which any one makes it hold: `a` and `b && c` of `a || (b && c)`. */
export function alternativesOf(condition: Condition): Condition[] {
  return condition.op === 'or' ? condition.operands.flatMap(alternativesOf) : [condition];
}
