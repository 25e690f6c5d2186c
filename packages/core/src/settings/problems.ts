import type { LocaleOption } from '../locale/locale.ts';
import { inWords, type Phrase } from '../locale/phrase.ts';
import type { Problem } from './settings.ts';

/** A problem on its way to whoever shows it. Text that stays as it is has no phrase. */
export interface PhrasedProblem extends Problem {
  phrase?: Phrase;
}

export function problemOf(kind: Problem['kind'], phrase: Phrase): PhrasedProblem {
  return { kind, message: inWords(phrase), ...(typeof phrase !== 'string' && { phrase }) };
}

/** Problems as the public state has them. */
export function problemsInWords(problems: readonly PhrasedProblem[], locale: LocaleOption | undefined): Problem[] {
  return problems.map(({ phrase, ...problem }) =>
    phrase ? { ...problem, message: inWords(phrase, locale) } : problem,
  );
}
