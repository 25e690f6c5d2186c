import { fold } from '../base/fold.ts';
import type { PaletteItem } from './types.ts';

interface Entry {
  readonly item: PaletteItem;
  /** Folded, with a space before every word. */
  readonly title: string;
  readonly all: string;
  readonly initials: string;
}

/** The items that can match a query, the likeliest first. */
export interface Shortlist {
  /** Each word is in them as it stands, or as initials. */
  readonly sure: PaletteItem[];
  /** They have each word's letters in order, perhaps too far apart to count. */
  readonly possible: PaletteItem[];
}

const indexes = /* @__PURE__ */ new WeakMap<readonly PaletteItem[], readonly Entry[]>();

function entryOf(item: PaletteItem): Entry {
  const title = ` ${fold(item.title)}`;
  let initials = '';
  for (let at = 0; at >= 0; at = title.indexOf(' ', at + 1)) initials += title.charAt(at + 1);
  return { item, title, initials, all: `${title} ${fold(`${item.keywords?.join(' ') ?? ''} ${item.group ?? ''}`)}` };
}

function hasInOrder(text: string, word: string): boolean {
  let at = 0;
  for (let index = 0; index < word.length && (at > 0 || !index); index++) at = text.indexOf(word.charAt(index), at) + 1;
  return at > 0;
}

const POSSIBLE = 4;

/** How well an entry has a word, from 0 for the best; -1 if it does not. */
function tierOf({ title, initials, all }: Entry, word: string, spaced: string): number {
  if (!hasInOrder(all, word)) return -1;
  const place = title.indexOf(spaced);
  if (place >= 0) return place ? 1 : 0;
  if (initials.includes(word)) return 2;
  return all.includes(word) ? 3 : POSSIBLE;
}

function markTiers(
  entries: readonly Entry[],
  words: readonly string[],
  spaced: readonly string[],
  tiers: Int8Array,
  counts: number[],
): void {
  for (let at = 0; at < entries.length; at++) {
    let worst = 0;
    for (let index = 0; index < words.length && worst >= 0; index++) {
      const tier = tierOf(entries[at] as Entry, words[index] as string, spaced[index] as string);
      worst = tier < 0 ? tier : Math.max(worst, tier);
    }
    tiers[at] = worst;
    if (worst >= 0) (counts[worst] as number)++;
  }
}

function inTierOrder(entries: readonly Entry[], tiers: Int8Array, counts: readonly number[]): PaletteItem[] {
  let total = 0;
  const next = counts.map((count) => {
    total += count;
    return total - count;
  });
  const ordered = new Array<PaletteItem>(total);
  for (let at = 0; at < entries.length; at++) {
    const tier = tiers[at] as number;
    if (tier >= 0) ordered[(next[tier] as number)++] = (entries[at] as Entry).item;
  }
  return ordered;
}

/** Sorts a long list into rough tiers with plain string searches, which cost a tenth of fuzzy scoring. */
export function shortlist(query: string, items: readonly PaletteItem[]): Shortlist {
  // Within a tier a shorter title is the closer match.
  const entries = indexes.get(items) ?? items.map(entryOf).sort((a, b) => a.title.length - b.title.length);
  indexes.set(items, entries);
  const words = fold(query).split(/\s+/).filter(Boolean);
  const spaced = words.map((word) => ` ${word}`);
  // Counted first, so that each list is made once at its full size. Growing them costs more than the search.
  const tiers = new Int8Array(entries.length);
  const counts = [0, 0, 0, 0, 0];
  markTiers(entries, words, spaced, tiers, counts);
  const ordered = inTierOrder(entries, tiers, counts);
  return { possible: ordered.splice(ordered.length - (counts[POSSIBLE] as number)), sure: ordered };
}
