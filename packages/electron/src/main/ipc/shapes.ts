import { LIMITS } from '../../../../core/src/internal.ts';

export const isId = (value: unknown): value is string => typeof value === 'string' && value.length <= LIMITS.idLength;

export function isList<T>(value: unknown, most: number, isItem: (item: unknown) => item is T): value is T[] {
  // Spreading turns the holes of a sparse array into values that are checked.
  return Array.isArray(value) && value.length <= most && [...value].every(isItem);
}
