import { fuzzySearch, LONG, matchedPlaces } from './fuzzy.ts';
import { piecesOf, rowsOf } from './rows.ts';
import type { PaletteItem } from './types.ts';

/** Broad queries, which touch the most items and every branch. */
const QUERIES = ['e o', 's', 'in', 'a', 'se', 'o', 'e'];
const GAP_MS = 20;

/** Indexes a long list and runs the search on it while the user has yet to type, one query a task. Returns its undo. */
export function warmUpSearch(items: readonly PaletteItem[]): () => void {
  const search = (query: string): void => {
    const ranking = { queries: [query], search: fuzzySearch, uses: new Map(), recent: undefined };
    for (const { item } of rowsOf([{ source: { items }, items }], ranking).slice(0, 20)) {
      piecesOf(item.title, matchedPlaces(query, item.title));
    }
  };
  const timers =
    items.length > LONG ? QUERIES.map((query, index) => setTimeout(search, GAP_MS * (index + 1), query)) : [];
  return () => {
    for (const timer of timers) clearTimeout(timer);
  };
}
