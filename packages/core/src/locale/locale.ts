import { getOrCreate } from '../get-or-create.ts';
import { isolateValues } from './bidi.ts';

/**
 * A language: one of `keywright/locales`, or an app's own. Its type `OwnLocale` lists the sections, and whatever they
 * leave out is English.
 */
export type LocaleOption = {
  /** A BCP 47 tag, such as `de` or `pt-BR`. */
  readonly tag: string;
  readonly dir?: 'ltr' | 'rtl';
  readonly [section: string]: unknown;
};

/** Checks what an app has passed as a locale. `null` and `undefined` are English. */
export function readLocale(locale: LocaleOption | null | undefined): LocaleOption | undefined {
  if (locale == null) return undefined;
  if (typeof locale.tag !== 'string') {
    throw new TypeError(`A locale is an object with a "tag", as from: import { de } from 'keywright/locales'.`);
  }
  try {
    Intl.getCanonicalLocales(locale.tag);
  } catch {
    throw new RangeError(`The locale's tag "${locale.tag}" is no language tag. Write one such as "de" or "pt-BR".`);
  }
  return locale;
}

const merged = /* @__PURE__ */ new WeakMap<object, WeakMap<object, object>>();

/** One section of a locale, with English for what it lacks. The same arguments give the same object. */
export function wordsIn<Words extends object>(
  locale: LocaleOption | undefined,
  section: string,
  english: Words,
): Words {
  const translated = locale?.[section];
  if (typeof translated !== 'object' || !translated) return english;
  const byEnglish = getOrCreate(merged, translated, () => new WeakMap());
  const directed = (word: unknown): unknown =>
    typeof word === 'function' && locale?.dir === 'rtl'
      ? (first: unknown, ...rest: unknown[]) => word(isolateValues(first), ...rest)
      : word;
  const merge = (): object => ({
    ...english,
    ...Object.fromEntries(
      Object.entries(translated).flatMap(([name, it]) => (it == null ? [] : [[name, directed(it)]])),
    ),
  });
  return getOrCreate(byEnglish, english, merge) as Words;
}
