import type { Condition } from './when.ts';

/** A condition that must hold, or must not. */
interface Goal {
  condition: Condition;
  wanted: boolean;
}

/**
 * Beyond this many steps the search gives up and assumes an overlap, which errs toward reporting a conflict.
 * It also keeps the recursion within the stack.
 */
const MAX_STEPS = 1000;

/** Whether some context makes all the conditions hold at once. */
export function canAllHold(conditions: readonly (Condition | undefined)[]): boolean {
  let steps = 0;

  const search = ([goal, ...rest]: Goal[], facts: Goal[]): boolean => {
    if (!goal || ++steps > MAX_STEPS) return true;
    const { condition, wanted } = goal;
    if (condition.op === 'not') return search([{ condition: condition.operand, wanted: !wanted }, ...rest], facts);
    if (condition.op === 'name') {
      return !facts.some((fact) => excludes(fact, goal) || excludes(goal, fact)) && search(rest, [...facts, goal]);
    }
    const goals = condition.operands.map((operand) => ({ condition: operand, wanted }));
    const needsAll = (condition.op === 'and') === wanted;
    return needsAll ? search([...goals, ...rest], facts) : goals.some((one) => search([one, ...rest], facts));
  };

  return search(
    conditions.flatMap((condition) => (condition ? [{ condition, wanted: true }] : [])),
    [],
  );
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
