import fuzzysort from 'fuzzysort';
import { originsOf, simplify } from '../base/fold.ts';
import { shortlist } from './shortlist.ts';
import type { PaletteItem, PaletteMatch } from './types.ts';

/** Below this, the letters are so far apart that nobody meant them. */
const THRESHOLD = 0.25;
/** A match of the title is worth more than one of a keyword or the group. */
const ASIDE = 0.75;
/** Nothing is highlighted for such a match, so it has to be plain to see. */
const ASIDE_THRESHOLD = 0.5;

/** In a longer list, scoring every match of a broad query would take several frames. */
export const LONG = 400;
const SCORED = 64;

// These keep their case, since fuzzysort takes a capital for the start of a word.
const titleOf = ({ title }: PaletteItem): string => simplify(title);
const asideOf = ({ keywords = [], group = '' }: PaletteItem): string => simplify([...keywords, group].join(' '));

function scored(query: string, items: readonly PaletteItem[]): PaletteMatch[] {
  const scores = new Map<PaletteItem, number>();
  for (const result of fuzzysort.go(query, items, { keys: [titleOf, asideOf], limit: 0, threshold: THRESHOLD })) {
    if ((result[0]?.score ?? 0) >= THRESHOLD) scores.set(result.obj, result.score);
    else if (result.score >= ASIDE_THRESHOLD) scores.set(result.obj, result.score * ASIDE);
  }
  // In the list's own order, which then decides among equal scores.
  return items
    .filter((item) => scores.has(item))
    .map((item) => ({ item, score: scores.get(item) ?? 0, indexes: undefined }));
}

/**
 * The default search: over titles, keywords and groups, with words in any order and accents folded. In a long list only
 * the likeliest matches are scored. The other sure ones follow them, and the far-fetched wait for a narrower query.
 */
export function fuzzySearch(text: string, items: readonly PaletteItem[]): PaletteMatch[] {
  const query = simplify(text);
  if (!query.trim()) return items.map((item) => ({ item, score: 0, indexes: undefined }));
  if (items.length <= LONG) return scored(query, items);
  const { sure, possible } = shortlist(query, items);
  const matches = scored(query, [...sure.slice(0, SCORED), ...possible.slice(0, Math.max(0, SCORED - sure.length))]);
  const score = matches.sort((a, b) => b.score - a.score).at(-1)?.score ?? 0;
  return matches.concat(sure.slice(SCORED).map((item) => ({ item, score, indexes: undefined })));
}

function offsetsIn(query: string, title: string): readonly number[] {
  const whole = fuzzysort.single(query, title);
  if (whole && whole.score >= THRESHOLD) return whole.indexes;
  return query.split(/\s+/).flatMap((word) => {
    const result = fuzzysort.single(word, title);
    return result && result.score >= THRESHOLD ? result.indexes : [];
  });
}

/** The places in a title that the query's words match. Only the rows that are drawn need them. */
export function matchedOffsets(query: string, title: string): readonly number[] {
  const simple = simplify(title);
  const offsets = offsetsIn(simplify(query), simple);
  if (simple === title) return offsets;
  const origins = originsOf(title);
  return offsets.map((offset) => origins[offset] as number);
}
