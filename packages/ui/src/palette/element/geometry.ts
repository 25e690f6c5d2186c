import type { PaletteRow } from '../types.ts';

export const HEADING_HEIGHT = 30;
/** Above the first row and below the last. */
const PADDING = 6;

/** Where the rows of a list are, in pixels. Heights are fixed, so nothing is measured. */
export interface Geometry {
  readonly height: number;
  /** The rows that have a heading above them. */
  readonly headed: ReadonlySet<number>;
  topOf(index: number): number;
  /** The rows that show between two heights, and one more on each side. */
  between(top: number, bottom: number): number[];
  /** The scroll position nearest to `scrollTop` at which a row shows, with its heading. */
  reveal(index: number, scrollTop: number, viewport: number): number;
}

/** How many of the first `count` whole numbers pass a test that holds up to some point. */
function countWhile(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function geometryOf(rows: readonly Pick<PaletteRow, 'heading'>[], rowHeight: number): Geometry {
  const starts: number[] = [];
  let previous = '';
  for (let index = 0; index < rows.length; index++) {
    const { heading } = rows[index] as PaletteRow;
    if (heading && heading !== previous) starts.push(index);
    previous = heading;
  }
  const headed = new Set(starts);
  const topOf = (index: number): number =>
    PADDING + index * rowHeight + HEADING_HEIGHT * countWhile(starts.length, (at) => (starts[at] as number) <= index);

  return {
    height: topOf(rows.length) + PADDING,
    headed,
    topOf,
    between(top, bottom) {
      const first = Math.max(0, countWhile(rows.length, (index) => topOf(index) + rowHeight <= top) - 1);
      const end = Math.min(rows.length, countWhile(rows.length, (index) => topOf(index) < bottom) + 1);
      return Array.from({ length: end - first }, (_, offset) => first + offset);
    },
    reveal(index, scrollTop, viewport) {
      const top = topOf(index);
      const highest = top - PADDING - (headed.has(index) ? HEADING_HEIGHT : 0);
      return Math.min(highest, Math.max(scrollTop, top + rowHeight + PADDING - viewport));
    },
  };
}
