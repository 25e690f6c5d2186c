const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u;

function widthOf(line: string): number {
  return [...line].reduce((sum, sign) => sum + (FULL_WIDTH.test(sign) ? 1 : /[\p{Lu}mw]/u.test(sign) ? 0.78 : 0.62), 0);
}

/** About how many ems a cap's text needs, on up to two lines. It errs on the wide side, and measures nothing. */
export function emsOf(cap: string): number {
  const signs = [...cap];
  const canBreakAt = (at: number): boolean =>
    signs[at] === ' ' || (at > 1 && [signs[at - 1], signs[at]].every((sign = '') => FULL_WIDTH.test(sign)));
  const widthIf = (at: number): number =>
    Math.max(...[signs.slice(0, at), signs.slice(at)].map((line) => widthOf(line.join('').trim())));
  const widths = signs.flatMap((_, at) => (canBreakAt(at) ? widthIf(at) : []));
  return Math.max(1, Math.min(widthOf(cap), ...widths));
}
