import { fuzzySearch, LONG, matchedOffsets } from './fuzzy.ts';
import { piecesOf, rowsOf } from './rows.ts';
import type { PaletteItem } from './types.ts';

/** Broad, so that it touches most items. */
const QUERY = 'e o';
const DELAY_MS = 20;

/**
 * Searches a long list once while the user has yet to type. A first keystroke that had to index the list, and to run
 * this code for the first time, would miss its frame. Returns its undo.
 */
export function warmUpSearch(items: readonly PaletteItem[]): () => void {
  const search = (): void => {
    const ranking = { queries: [QUERY], search: fuzzySearch, uses: new Map(), recent: undefined };
    for (const { item } of rowsOf([{ source: { items }, items }], ranking).slice(0, 20)) {
      piecesOf(item.title, matchedOffsets(QUERY, item.title));
    }
  };
  const timer = items.length > LONG ? setTimeout(search, DELAY_MS) : undefined;
  return () => clearTimeout(timer);
}
