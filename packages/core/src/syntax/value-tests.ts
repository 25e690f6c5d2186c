// What the operators of a condition ask of a context value. They answer as VS Code's do.

import type { Pattern } from './pattern.ts';
import { type Meter, occursIn } from './pattern-search.ts';

export type Comparison = '<' | '<=' | '>' | '>=';

/** A value as text. An object without a prototype has none of its own. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

/** Whether a value, read as a number, is below or above `limit`. What is no number is neither. */
export function compares(value: unknown, operator: Comparison, limit: number): boolean {
  const number = Number.parseFloat(textOf(value));
  return number === limit ? operator.endsWith('=') : operator.startsWith('<') ? number < limit : number > limit;
}

/** Whether `item` is in a list or a set, or is a key of a map or an object. */
export function isIn(item: unknown, collection: unknown): boolean {
  if (Array.isArray(collection)) return collection.includes(item);
  if (collection instanceof Set || collection instanceof Map) return collection.has(item);
  return typeof item === 'string' && typeof collection === 'object' && Object.hasOwn(collection ?? {}, item);
}

/** A test for a pattern. It does not repeat its last search, but charges for it, so that the answer is the same. */
export function matcherOf(pattern: Pattern): (value: unknown, meter: Meter) => boolean {
  let last: { text: string; before: number; isFound: boolean; after: number } | undefined;
  return (value, meter) => {
    const text = textOf(value);
    if (last?.text !== text || last.before !== meter.left) {
      last = { text, before: meter.left, isFound: occursIn(text, pattern, meter), after: meter.left };
    }
    meter.left = last.after;
    return last.isFound;
  };
}
