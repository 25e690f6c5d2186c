import type { Condition } from './when.ts';

/** A condition that must hold, or must not, and the list that it heads. */
interface Goal {
  readonly condition: Condition;
  readonly wanted: boolean;
  readonly next: Goal | undefined;
}

/**
 * Beyond this many steps the search gives up and assumes an overlap, which errs toward reporting a conflict.
 * It also keeps the recursion within the stack.
 */
const MAX_STEPS = 1000;

/** Whether some context makes all the conditions hold at once. */
export function canAllHold(conditions: readonly (Condition | undefined)[]): boolean {
  let steps = 0;

  /** `facts` are the tests of single names that the search has settled so far. */
  const search = (goal: Goal | undefined, facts: Goal | undefined): boolean => {
    if (!goal || ++steps > MAX_STEPS) return true;
    const { condition, wanted, next } = goal;
    if (condition.op === 'not') return search({ condition: condition.operand, wanted: !wanted, next }, facts);
    if (condition.op === 'name') return !contradicts(goal, facts) && search(next, { condition, wanted, next: facts });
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

function contradicts(goal: Goal, facts: Goal | undefined): boolean {
  for (let fact = facts; fact; fact = fact.next) if (excludes(fact, goal) || excludes(goal, fact)) return true;
  return false;
}

/** Whether fact `a`, if it is a positive one, rules out fact `b`. */
function excludes({ condition: a, wanted: aHolds }: Goal, { condition: b, wanted: bHolds }: Goal): boolean {
  if (a.op !== 'name' || b.op !== 'name' || a.name !== b.name || !aHolds) return false;
  if (a.equals === b.equals) return !bHolds;
  if (a.equals === undefined) return false;
  if (b.equals !== undefined) return bHolds;
  // `mode == edit` makes `mode` truthy. A value such as 0 could be a falsy number or a truthy string.
  return !bHolds && !['', '0', 'false', 'null'].includes(a.equals);
}
