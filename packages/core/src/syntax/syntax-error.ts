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

/** `Did you mean "…"?` for the known word that differs from `word` in the fewest letters, if that is two or less. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const typo = word.toLowerCase();
  let best: string | undefined;
  let fewest = Math.min(3, word.length);
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    // Order is ignored, because swapped letters are the commonest slip.
    let unmatched = candidate.toLowerCase();
    for (const letter of typo) unmatched = unmatched.replace(letter, '');
    const differences = unmatched.length + Math.max(0, word.length - candidate.length);
    if (differences < fewest && differences < candidate.length / 2) [best, fewest] = [candidate, differences];
  }
  return best && `Did you mean "${best}"?`;
}
