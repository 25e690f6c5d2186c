import { type Layout, lower, US_KEYS } from '../../../core/src/internal.ts';

function translate(query: string, pairs: readonly (readonly [string | undefined, string | undefined])[]): string {
  const table = new Map(pairs);
  return [...lower(query)].map((letter) => table.get(letter) || letter).join('');
}

/**
 * What the same keys would have typed with another layout active: "save" for `ыфму`, and the other way round. Only
 * layouts for other scripts count, since a user does not mistake one Latin layout for another for a whole word.
 */
export function retypings(query: string, layouts: Iterable<Layout>): string[] {
  const found = new Set<string>();
  for (const { latin, keys } of layouts) {
    if (latin) continue;
    const pairs = [...US_KEYS].map(([code, [us]]) => [keys.get(code)?.levels[0], us] as const);
    found.add(translate(query, /[^ -~]/.test(query) ? pairs : pairs.map(([local, us]) => [us, local])));
  }
  found.delete(lower(query));
  return [...found];
}
