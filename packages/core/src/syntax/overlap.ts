import { questionOf } from './literals.ts';
import type { Meter } from './pattern-search.ts';
import { compares } from './value-tests.ts';
import { type Condition, evaluate, type Test } from './when.ts';

/** A condition that must hold, or must not, and the list that it heads. */
interface Goal {
  readonly condition: Condition;
  readonly wanted: boolean;
  readonly next: Goal | undefined;
}

/** A test that the search has settled, and those that it settled before. */
interface Fact {
  readonly test: Test;
  readonly wanted: boolean;
  readonly next: Fact | undefined;
}

const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/**
 * Beyond this many steps the search gives up and assumes an overlap, which errs toward reporting a conflict.
 * It also keeps the recursion within the stack.
 */
const MAX_STEPS = 1000;

/** Whether some context makes all the conditions hold at once. `isMac` and the like count as the platform has them. */
export function canAllHold(conditions: readonly (Condition | undefined)[]): boolean {
  const meter = { left: MAX_STEPS };
  // Trying a pattern on a value is work too.
  const rulesOut = (a: Fact, b: Fact): boolean => excludes(a, b, meter) && meter.left >= 0;

  const fits = (fact: Fact): boolean => {
    const { test, wanted } = fact;
    if (test.builtIn !== undefined && test.op !== 'in')
      return evaluate(test, new Map(), meter) === wanted || meter.left < 0;
    for (let other = fact.next; other; other = other.next) {
      if (other.test.name === test.name && (rulesOut(other, fact) || rulesOut(fact, other))) return false;
    }
    return true;
  };

  const search = (goal: Goal | undefined, facts: Fact | undefined): boolean => {
    if (!goal || --meter.left < 0) return true;
    const { condition, wanted, next } = goal;
    if (condition.op === 'not') return search({ condition: condition.operand, wanted: !wanted, next }, facts);
    if ('name' in condition) {
      const fact = { test: condition, wanted, next: facts };
      return fits(fact) && search(next, fact);
    }
    const needsAll = (condition.op === 'and') === wanted;
    if (needsAll) return search(prepend(condition.operands, wanted, next), facts);
    return condition.operands.some((operand) => search({ condition: operand, wanted, next }, facts));
  };

  return search(prepend(conditions, true, undefined), undefined);
}

function prepend(
  conditions: readonly (Condition | undefined)[],
  wanted: boolean,
  rest: Goal | undefined,
): Goal | undefined {
  return conditions.reduceRight((next, condition) => (condition ? { condition, wanted, next } : next), rest);
}

/** Whether fact `a` rules out fact `b`, about the same name. Where that is not certain, it does not. */
function excludes({ test: a, wanted: aHolds }: Fact, { test: b, wanted: bHolds }: Fact, meter: Meter): boolean {
  if (a.op !== 'name') {
    if (questionOf(a) === questionOf(b)) return aHolds !== bHolds;
    if (!aHolds || a.op !== 'compare' || b.op !== 'compare') return false;
    // The value is a number, so where `b` fails, its opposite holds.
    const other = bHolds ? b.operator : OPPOSITES[b.operator];
    const isFacing = a.operator[0] !== other[0];
    return isFacing && !(compares(a.limit, other, b.limit) && compares(b.limit, a.operator, a.limit));
  }
  if (!aHolds || b.op === 'in') return false;
  // Comparisons and patterns read a value as text, which is what `==` settles.
  if (b.op !== 'name') return a.equals !== undefined && evaluate(b, new Map([[a.name, a.equals]]), meter) !== bHolds;
  if (a.equals === b.equals) return !bHolds;
  if (a.equals === undefined) return false;
  if (b.equals !== undefined) return bHolds;
  // `mode == edit` makes `mode` truthy. A value such as 0 could be a falsy number or a truthy string.
  return !bHolds && !['', '0', 'false', 'null'].includes(a.equals);
}
