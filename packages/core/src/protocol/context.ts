import { isIn, textOf } from '../syntax/value-tests.ts';

/** A value of the context, as far as a condition can tell. */
export type ContextValue = string | number | boolean | null | ObjectValue;

/**
 * A list or another object. `in` only ever asks whether it holds the value of some context name, so those names stand
 * for its members, and a list of any length makes a short message.
 */
export interface ObjectValue {
  readonly text: string;
  readonly contains: readonly string[];
}

export type ContextEntry = readonly [name: string, value: ContextValue];

/** The values of `names`, in a form that crosses to main and that no condition can tell from the real ones. */
export function packContext(context: ReadonlyMap<string, unknown>, names: readonly string[]): ContextEntry[] {
  const known = names.filter((name) => context.get(name) !== undefined);
  const pack = (value: unknown): ContextValue => {
    if (value === null || typeof value === 'boolean' || typeof value === 'number') return value;
    if (typeof value === 'bigint') return Number(value);
    const text = textOf(value);
    return typeof value === 'string'
      ? value
      : { text, contains: known.filter((name) => isIn(context.get(name), value)) };
  };
  return known.map((name) => [name, pack(context.get(name))]);
}

/** The context that `packContext` describes. */
export function unpackContext(entries: readonly ContextEntry[] = []): Map<string, unknown> {
  const context = new Map<string, unknown>(entries);
  const objects = [...new Map(entries)].flatMap(([name, value]) => {
    if (typeof value !== 'object' || !value) return [];
    const members = Object.assign(new Set<unknown>(), { toString: () => value.text });
    context.set(name, members);
    return { members, names: value.contains };
  });
  // Only now does every name have its value, since one object may be a member of another.
  for (const { members, names } of objects) for (const name of names) members.add(context.get(name));
  return context;
}
