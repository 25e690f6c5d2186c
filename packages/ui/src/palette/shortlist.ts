import { fold } from '../base/fold.ts';
import type { PaletteItem } from './types.ts';

/** The items, shortest title first: within a tier that is the closer match. The other lists run alongside. */
interface Index {
  readonly items: readonly PaletteItem[];
  /** Folded, with a space before every word. */
  readonly titles: readonly string[];
  readonly texts: readonly string[];
  readonly initials: readonly string[];
  /** Which of a to z are in the text, start a word of the title, and start the title. Most items need only these. */
  readonly inText: Int32Array;
  readonly inInitials: Int32Array;
  readonly atStart: Int32Array;
}

/** The items that can match a query, the likeliest first. */
export interface Shortlist {
  /** Each word is in them as it stands, or as initials. */
  readonly sure: PaletteItem[];
  /** They have each word's letters in order, perhaps too far apart to count. */
  readonly possible: PaletteItem[];
}

const indexes = /* @__PURE__ */ new WeakMap<readonly PaletteItem[], Index>();

/** One bit for each of a to z that the text has. */
function lettersOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const letter = text.charCodeAt(at) - 97;
    if (letter >= 0 && letter < 26) bits |= 1 << letter;
  }
  return bits;
}

function initialsOf(title: string): string {
  let initials = '';
  for (let at = 0; at >= 0; at = title.indexOf(' ', at + 1)) initials += title.charAt(at + 1);
  return initials;
}

function indexOf(unsorted: readonly PaletteItem[]): Index {
  const items = unsorted.toSorted((a, b) => a.title.length - b.title.length);
  const titles = items.map(({ title }) => ` ${fold(title)}`);
  const texts = items.map(
    ({ keywords, group }, at) => `${titles[at]} ${fold(`${keywords?.join(' ') ?? ''} ${group ?? ''}`)}`,
  );
  const initials = titles.map(initialsOf);
  return {
    items,
    titles,
    texts,
    initials,
    inText: Int32Array.from(texts, lettersOf),
    inInitials: Int32Array.from(initials, lettersOf),
    atStart: Int32Array.from(titles, (title) => lettersOf(title.charAt(1))),
  };
}

function hasInOrder(text: string, word: string): boolean {
  let at = 0;
  for (let index = 0; index < word.length && (at > 0 || !index); index++) at = text.indexOf(word.charAt(index), at) + 1;
  return at > 0;
}

/** How well an item has a word, best first. */
const [STARTS_TITLE, STARTS_WORD, AS_INITIALS, INSIDE, POSSIBLE, MISSING] = [0, 1, 2, 3, 4, 5];

function tierOf({ titles, texts, initials }: Index, at: number, word: string, spaced: string): number {
  const text = texts[at] as string;
  if (!hasInOrder(text, word)) return MISSING;
  const offset = (titles[at] as string).indexOf(spaced);
  if (offset >= 0) return offset ? STARTS_WORD : STARTS_TITLE;
  if ((initials[at] as string).includes(word)) return AS_INITIALS;
  return text.includes(word) ? INSIDE : POSSIBLE;
}

/** Lowers each item's tier to how well it has this word. */
function demote(index: Index, word: string, tiers: Uint8Array): void {
  const { inText, inInitials, atStart } = index;
  const letters = lettersOf(word);
  const isLetter = letters > 0 && word.length === 1;
  const spaced = ` ${word}`;
  for (let at = 0; at < tiers.length; at++) {
    const before = tiers[at] as number;
    let tier = MISSING;
    if (before !== MISSING && ((inText[at] as number) & letters) === letters) {
      if (!isLetter) tier = tierOf(index, at, word, spaced);
      else if (atStart[at] === letters) tier = STARTS_TITLE;
      else tier = (inInitials[at] as number) & letters ? STARTS_WORD : INSIDE;
    }
    if (tier > before) tiers[at] = tier;
  }
}

/** Counted first, so that the list is made once at its full size. Growing it would cost more than the search. */
function inTierOrder(items: readonly PaletteItem[], tiers: Uint8Array): Shortlist {
  const next = new Int32Array(MISSING + 2);
  for (let at = 0; at < tiers.length; at++) (next[(tiers[at] as number) + 1] as number)++;
  for (let tier = 1; tier <= MISSING; tier++) (next[tier] as number) += next[tier - 1] as number;
  const sureCount = next[POSSIBLE] as number;
  const ordered = new Array<PaletteItem>(next[MISSING] as number);
  for (let at = 0; at < tiers.length; at++) {
    const tier = tiers[at] as number;
    if (tier !== MISSING) ordered[(next[tier] as number)++] = items[at] as PaletteItem;
  }
  return { possible: ordered.splice(sureCount), sure: ordered };
}

/** Sorts a long list into rough tiers with plain string searches, which cost a tenth of fuzzy scoring. */
export function shortlist(query: string, items: readonly PaletteItem[]): Shortlist {
  const index = indexes.get(items) ?? indexOf(items);
  indexes.set(items, index);
  const tiers = new Uint8Array(items.length);
  for (const word of fold(query).split(/\s+/).filter(Boolean)) demote(index, word, tiers);
  return inTierOrder(index.items, tiers);
}
