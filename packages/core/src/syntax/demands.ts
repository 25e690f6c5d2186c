import { questionOf } from './literals.ts';
import type { Condition } from './when.ts';

/**
 * What a condition insists on: for each subject, the values that it allows. Two conditions that have a subject in
 * common, and none of its values, cannot both hold.
 */
export type Demands = Map<string, readonly unknown[]>;

/** A range of numbers demands the cells that it touches, on each of these grids where those are few. Finest first. */
const CELL_WIDTHS = /* @__PURE__ */ Array.from({ length: 12 }, (_, index) => 8 ** (index - 3));
const MAX_CELLS = 16;

/** The demands of a condition: `mode == a || mode == b` allows two values of `mode`. */
export function demandsOf(condition: Condition | undefined, wanted = true): Demands {
  if (!condition) return new Map();
  if (condition.op === 'not') return demandsOf(condition.operand, !wanted);
  if ('name' in condition) {
    const { name } = condition;
    const equals = condition.op === 'name' ? condition.equals : undefined;
    if (equals === undefined) return new Map([[`?${name} ${questionOf(condition) ?? ''}`, [wanted]]]);
    return new Map(wanted ? [[`=${name}`, [equals]]] : []);
  }
  const parts = condition.operands.map((operand) => demandsOf(operand, wanted));
  if ((condition.op === 'and') === wanted) {
    return new Map([...(wanted ? cellsOf(condition.operands) : []), ...parts.flatMap((part) => [...part])]);
  }
  const shared = [...(parts[0]?.keys() ?? [])].filter((subject) => parts.every((part) => part.has(subject)));
  return new Map(shared.map((subject) => [subject, [...new Set(parts.flatMap((part) => part.get(subject)))]]));
}

/** The demands of the ranges among some conditions that must all hold, such as `n >= 1` and `n < 5`. */
function cellsOf(conditions: readonly Condition[]): Demands {
  const ranges = new Map<string, { '>'?: number; '<'?: number }>();
  for (const test of conditions) {
    if (test.op === 'compare')
      ranges.set(test.name, { ...ranges.get(test.name), [test.operator.charAt(0)]: test.limit });
  }
  const demands: Demands = new Map();
  for (const [name, { '>': low = -Infinity, '<': high = Infinity }] of ranges) {
    for (const width of CELL_WIDTHS) {
      const first = Math.floor(low / width);
      const length = Math.floor(high / width) - first + 1;
      if (length <= MAX_CELLS)
        demands.set(
          `/${name} ${width}`,
          Array.from({ length }, (_, index) => first + index),
        );
    }
  }
  return demands;
}
