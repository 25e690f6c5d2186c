/** Where a parser stopped: the text, the index in it, and the command that it belongs to. */
export interface Source {
  text: string;
  index: number;
  id: string | undefined;
}

/** An error that names the input, the place and the fix. */
export function syntaxError(problem: string, { text, index, id }: Source, fix: string): SyntaxError {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  const owner = id === undefined ? '' : ` (command "${id}")`;
  return new SyntaxError(`${problem} in "${shown}"${owner}. ${fix} (position ${index + 1})`);
}

/** `Did you mean "…"?` for the known word within two edits of `word`, if there is one. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = 3;
  const typo = word.toLowerCase();
  for (const candidate of known) {
    const edits = editDistance(typo, candidate.toLowerCase());
    if (edits < fewest && edits < Math.min(word.length, candidate.length)) [best, fewest] = [candidate, edits];
  }
  return best && `Did you mean "${best}"?`;
}

function editDistance(a: string, b: string): number {
  // A file can hold thousands of typos, so words that plainly differ are not measured.
  if (Math.abs(a.length - b.length) > 2 || (!b.slice(0, 2).includes(a.charAt(1)) && a[0] !== b[0])) return Infinity;
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    let left = i;
    row = row.map((above, j, previous) => {
      left = Math.min(above + 1, j ? left + 1 : Infinity, (previous[j - 1] ?? Infinity) + Number(a[i] !== b[j - 1]));
      return left;
    });
  }
  return row[b.length] ?? Infinity;
}
