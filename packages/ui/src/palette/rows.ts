import type { Feed } from './feed.ts';
import type { PaletteItem, PaletteMatch, PaletteRow, PaletteSearch } from './types.ts';

const RECENT_ROWS = 5;
/** The most that use adds to a score: enough to order near matches, and not to lift a poor one over a good one. */
const BOOST = 0.25;

/** What decides the rows, beside the sources. */
export interface Ranking {
  /** The query, and then what its keys would have typed on other layouts. Empty for no query. */
  readonly queries: readonly string[];
  readonly search: PaletteSearch;
  /** From 0 to 1 by command id, the most recent first. */
  readonly uses: ReadonlyMap<string, number>;
  /** The heading of recent commands, or `undefined` where none are lifted out. */
  readonly recent: string | undefined;
}

/** Rows for the sources' items. With a query, the source with the best match comes first. */
export function rowsOf(feeds: readonly Pick<Feed, 'source' | 'items'>[], ranking: Ranking): PaletteRow[] {
  const isSearching = ranking.queries.length > 0;
  const sections = feeds.map(({ source, items }) => {
    const heading = source.title ?? '';
    return isSearching && !source.searched ? found(items, heading, ranking) : grouped(items, heading);
  });
  if (isSearching) sections.sort((a, b) => (b[0]?.score ?? 0) - (a[0]?.score ?? 0));
  const rows = sections.length === 1 ? (sections[0] as PaletteRow[]) : ([] as PaletteRow[]).concat(...sections);
  return isSearching ? rows : recentFirst(rows, ranking);
}

function grouped(items: readonly PaletteItem[], fallback: string): PaletteRow[] {
  const groups = new Map<string, PaletteRow[]>([['', []]]);
  for (const item of items) {
    const row = { item, score: 0, heading: item.group || fallback };
    if (!groups.get(row.heading)?.push(row)) groups.set(row.heading, [row]);
  }
  return [...groups.values()].flat();
}

const usageOf = ({ command, args }: PaletteItem, uses: Ranking['uses']): number =>
  command !== undefined && args === undefined ? (uses.get(command) ?? 0) : 0;

function found(items: readonly PaletteItem[], heading: string, { queries, search, uses }: Ranking): PaletteRow[] {
  const [direct = [], ...retyped] = queries.map((query) => search(query, items));
  let matches: readonly PaletteMatch[] = direct;
  if (retyped.some((list) => list.length)) {
    const best = new Map<PaletteItem, PaletteMatch>();
    for (const match of [direct, ...retyped].flat()) {
      if (match.score > (best.get(match.item)?.score ?? -1)) best.set(match.item, match);
    }
    matches = [...best.values()];
  }
  return ranked(matches, heading, uses);
}

/** A function of its own, so that the engine optimises it whole and keeps it so. */
function ranked(matches: readonly PaletteMatch[], heading: string, uses: Ranking['uses']): PaletteRow[] {
  const rows = new Array<PaletteRow>(matches.length);
  let isSorted = true;
  let previous = Infinity;
  for (let at = 0; at < matches.length; at++) {
    const match = matches[at] as PaletteMatch;
    const score = uses.size ? match.score + BOOST * usageOf(match.item, uses) : match.score;
    isSorted &&= score <= previous;
    previous = score;
    rows[at] = { item: match.item, indexes: match.indexes, heading, score };
  }
  return isSorted ? rows : rows.sort((a, b) => b.score - a.score);
}

function recentFirst(rows: PaletteRow[], { uses, recent }: Ranking): PaletteRow[] {
  if (recent === undefined || !uses.size) return rows;
  const used = rows.filter(({ item }) => usageOf(item, uses) > 0);
  // The very last command comes first, so that opening and Enter repeats it. The rest go by how much they are used.
  const [last] = uses.keys();
  const rank = ({ item }: PaletteRow): number => (item.command === last ? 1 : usageOf(item, uses));
  const lifted = new Set(used.sort((a, b) => rank(b) - rank(a)).slice(0, RECENT_ROWS));
  return [...[...lifted].map((row) => ({ ...row, heading: recent })), ...rows.filter((row) => !lifted.has(row))];
}

/** A title in pieces, with those at `indexes` marked. */
export function piecesOf(title: string, indexes: readonly number[]): { text: string; matched: boolean }[] {
  const marked = new Set(indexes);
  const pieces: { text: string; matched: boolean }[] = [];
  // A letter keeps its combining marks and Arabic stretching strokes, and a surrogate pair stays whole.
  for (const { 0: text, index } of title.matchAll(/.[\p{M}\u0640]*/gsu)) {
    const matched = marked.has(index);
    const last = pieces.at(-1);
    if (last?.matched === matched) last.text += text;
    else pieces.push({ text, matched });
  }
  return pieces;
}
