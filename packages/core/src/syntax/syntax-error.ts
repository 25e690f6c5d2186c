import type { LocaleOption } from '../locale/locale.ts';
import { errorOf, inWords, type Phrase } from '../locale/phrase.ts';
import { syntaxPhrase } from './syntax-reasons.ts';

/** Where a parser stopped: the text, the index in it, and the command that it belongs to. */
export interface Source {
  text: string;
  index: number;
  id: string | undefined;
}

/** An error that names the input, the place and the fix. */
export function syntaxError(heading: Phrase, { text, index, id }: Source, fix: Phrase): SyntaxError {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return errorOf(syntaxPhrase('located', { heading, text: shown, id, fix, position: index + 1 }), SyntaxError);
}

/** The known word that differs from `word` in the fewest letters, if that is two or less. */
export function nearestWord(word: string, known: Iterable<string>): string | undefined {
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
  return best;
}

/** `Did you mean "…"?` for the nearest word, if there is one. */
export function suggestion(word: string, known: Iterable<string>): Phrase | undefined {
  const meant = nearestWord(word, known);
  return meant && syntaxPhrase('did-you-mean', { word: meant });
}

/** The same in words: English, unless it is for a user. */
export function didYouMean(word: string, known: Iterable<string>, locale?: LocaleOption): string | undefined {
  const phrase = suggestion(word, known);
  return phrase && inWords(phrase, locale);
}
