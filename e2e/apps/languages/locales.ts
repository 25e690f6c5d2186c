import { ar, de, ja, type Locale } from 'keywright/locales';

/** Strings and fields whose value is compared or dropped, and never shown as it is. */
const CODES = ['filterName', 'keyboardShortCap', 'action'];
/** Where a value's letters wait, in a private plane, while the words around them are replaced. */
const ASIDE = 0xf0000;

const shift = (letter: string, by: number): string => String.fromCodePoint((letter.codePointAt(0) as number) + by);

function setAside(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/\p{Script=Latin}/gu, (letter) => shift(letter, ASIDE));
  if (Array.isArray(value)) return value.map(setAside);
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, it]) => [name, CODES.includes(name) ? it : setAside(it)]),
  );
}

function mask(words: unknown, name = ''): unknown {
  if (typeof words === 'function')
    return (...values: unknown[]) => mask(words(...(CODES.includes(name) ? values : values.map(setAside))));
  if (typeof words === 'string')
    return words
      .replace(/\p{Script=Latin}/gu, (letter) => shift('а', letter.charCodeAt(0) % 32))
      .replace(/[\u{f0000}-\u{fffff}]/gu, (letter) => shift(letter, -ASIDE));
  return words && Object.fromEntries(Object.entries(words).map(([name, it]) => [name, mask(it, name)]));
}

/**
 * A whole locale whose own words are Cyrillic nonsense. Values pass through unchanged, so English that is handed to a
 * string still shows. With its tag, `Intl` writes Cyrillic too.
 */
const pseudo = { ...(mask(de) as Locale), tag: 'ru' };

export type Language = 'en' | 'pseudo' | 'de' | 'ja' | 'ar';
export const locales: Record<Language, Locale | null> = { en: null, pseudo, de, ja, ar };
