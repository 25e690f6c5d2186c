import type { Condition } from '../syntax/when.ts';

/** The steps that all the conditions in the user's settings may take between them, and so the most that a press pays. */
export const BUDGET = 250_000;

/** The steps that a condition needs. With a pattern or a list, that depends on the context, and has no bound. */
function needOf(condition: Condition): number {
  if (condition.op === 'not') return 1 + needOf(condition.operand);
  if ('operands' in condition) return condition.operands.reduce((sum, operand) => sum + needOf(operand), 1);
  return condition.op === 'match' || condition.op === 'in' ? Infinity : 1;
}

/**
 * Gives the condition of each item an equal share of the budget, and what the short ones cannot use to the rest. The
 * shares are fixed, so a costly condition cannot starve its neighbour, and an answer never depends on what ran before.
 */
export function shareBudget<Item extends { readonly when?: Condition }>(
  items: readonly Item[],
  onSpent: (item: Item) => void,
): void {
  const claims = items.flatMap((item) => (item.when ? { item, when: item.when, need: needOf(item.when) } : []));
  claims.sort((a, b) => Math.min(a.need, BUDGET) - Math.min(b.need, BUDGET));
  let left = BUDGET;
  for (const [index, { item, when, need }] of claims.entries()) {
    const steps = Math.floor(left / (claims.length - index));
    when.share = { steps, onSpent: () => onSpent(item) };
    left -= Math.min(steps, need);
  }
}
