import type { Wording } from '../reasons.ts';
import { isRecord, messageOf } from '../values.ts';
import { type LocaleOption, wordsIn } from './locale.ts';

/**
 * Text that is not yet in any user's language, as plain data that survives IPC. It brings its English along, so whoever
 * shows it needs no table but the locale. A string is text from the system or the app, which stays as it is.
 */
export type Phrase =
  | string
  | {
      readonly english: string;
      readonly section: string;
      readonly code: string;
      readonly values: Readonly<Record<string, unknown>>;
    };

/** Any text among the values may itself be a phrase, such as the cause of a failure. */
type Nested<Values> = { [Name in keyof Values]: string extends Values[Name] ? Values[Name] | Phrase : Values[Name] };

/** Makes the phrases of one table. */
export type Phrases<Words extends Wording> = <Code extends keyof Words & string>(
  code: Code,
  ...values: Parameters<Words[Code]> extends [infer Values] ? [Nested<Values>] : []
) => Phrase;

type Say = (values: object) => string;

const NO_WORDS: Readonly<Record<string, Say>> = {};

function wordValues(values: object, locale?: LocaleOption): object {
  const word = (value: unknown): unknown => (isRecord(value) ? inWords(value as Phrase, locale) : value);
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, word(value)]));
}

export function phrasesOf<Words extends Wording>(section: string, words: Words): Phrases<Words> {
  return (code, ...[values = {}]) => ({
    english: (words[code] as Say)(wordValues(values)),
    section,
    code,
    values,
  });
}

/** A phrase in a locale. One that the locale lacks is English as a whole. */
export function inWords(phrase: Phrase, locale?: LocaleOption): string {
  if (typeof phrase === 'string') return phrase;
  const say = wordsIn(locale, phrase.section, NO_WORDS)[phrase.code];
  return typeof say === 'function' ? say(wordValues(phrase.values, locale)) : phrase.english;
}

/** What is thrown with a phrase. An app's own errors pass this way too, and must not have the name by chance. */
export interface Phrased {
  readonly keywrightPhrase: Phrase;
}

/** An error with an English message, which can still be shown in another language. */
export function errorOf(phrase: Phrase, Kind: new (message: string) => Error = Error): Error {
  return Object.defineProperty(new Kind(inWords(phrase)), 'keywrightPhrase', { value: phrase });
}

/** What was thrown, as a phrase. */
export function phraseOf(error: unknown): Phrase {
  return (error as Partial<Phrased> | undefined)?.keywrightPhrase ?? messageOf(error);
}

/** What was thrown, in a locale if Keywright has words for it, and otherwise its message. */
export function errorInWords(error: unknown, locale: LocaleOption | undefined): string {
  return inWords(phraseOf(error), locale);
}

/** The context bridge strips an error of its phrase, so the preload script rejects with plain data. This undoes that. */
export function asError(rejection: unknown): unknown {
  const isData = isRecord(rejection) && rejection.keywrightPhrase && !(rejection instanceof Error);
  return isData ? errorOf(phraseOf(rejection)) : rejection;
}
