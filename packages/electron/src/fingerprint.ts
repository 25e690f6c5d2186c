/** A short text that is equal for equal sets of ids, in any order. With it a page can tell that main has its commands. */
export function fingerprintOf(ids: Iterable<string>): string {
  let count = 0;
  let sum = 0;
  for (const id of ids) {
    // FNV-1a.
    let hash = 0x811c9dc5;
    for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
    // Without the square, `a1` and `b2` could add up to what `a2` and `b1` do.
    sum = (sum + Math.imul(hash, hash >>> 7) + hash) >>> 0;
    count++;
  }
  return `${count}:${sum}`;
}
