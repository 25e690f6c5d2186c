import type { Condition } from './when.ts';

/** A test of one name, and whether it is to hold: `a`, `!a`, `mode == x` or `mode != x`. */
export interface Literal {
  readonly name: string;
  readonly equals: string | undefined;
  readonly wanted: boolean;
}

/** Every test in a condition, with the outcome that helps the condition to hold. */
export function literalsIn(condition: Condition | undefined, wanted = true): Literal[] {
  if (!condition) return [];
  if (condition.op === 'name') return [{ name: condition.name, equals: condition.equals, wanted }];
  if (condition.op === 'not') return literalsIn(condition.operand, !wanted);
  return condition.operands.flatMap((operand) => literalsIn(operand, wanted));
}

/** The tests without which a condition cannot hold: `a` and `!b` of `a && !b && (c || d)`. */
export function literalsRequiredBy(condition: Condition | undefined, wanted = true): Literal[] {
  if (!condition || condition.op === 'name') return literalsIn(condition, wanted);
  if (condition.op === 'not') return literalsRequiredBy(condition.operand, !wanted);
  const needsAll = (condition.op === 'and') === wanted;
  return needsAll ? condition.operands.flatMap((operand) => literalsRequiredBy(operand, wanted)) : [];
}

/** The parts of a condition of which any one makes it hold: `a` and `b && c` of `a || (b && c)`. */
export function alternativesOf(condition: Condition): Condition[] {
  return condition.op === 'or' ? condition.operands.flatMap(alternativesOf) : [condition];
}
