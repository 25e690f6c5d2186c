import fuzzysort, { type SnapshotKeys } from 'fuzzysort';
import type { PaletteItem, PaletteMatch } from './types.ts';

/** Below this, the letters are so far apart that nobody meant them. */
const THRESHOLD = 0.25;
/** A match of the title is worth more than one of a keyword or the group. */
const ASIDE = 0.75;

const snapshots = /* @__PURE__ */ new WeakMap<readonly PaletteItem[], SnapshotKeys<PaletteItem>>();

const asideOf = ({ keywords = [], group = '' }: PaletteItem): string => [...keywords, group].join(' ');

/** The default search: over titles, keywords and groups, with words in any order and accents folded. */
export function fuzzySearch(query: string, items: readonly PaletteItem[]): PaletteMatch[] {
  const snapshot = snapshots.get(items) ?? fuzzysort.snapshot(items, { keys: ['title', asideOf] });
  snapshots.set(items, snapshot);
  return fuzzysort.go(query, snapshot, { limit: 0, threshold: THRESHOLD }).map((result) => {
    const isInTitle = (result[0]?.score ?? 0) >= THRESHOLD;
    return { item: result.obj, score: result.score * (isInTitle ? 1 : ASIDE) };
  });
}

/** The places in a title that the query's words match. Only the rows that are drawn need them. */
export function matchedPlaces(query: string, title: string): readonly number[] {
  const whole = fuzzysort.single(query, title);
  if (whole && whole.score >= THRESHOLD) return whole.indexes;
  return query.split(/\s+/).flatMap((word) => {
    const result = fuzzysort.single(word, title);
    return result && result.score >= THRESHOLD ? result.indexes : [];
  });
}
