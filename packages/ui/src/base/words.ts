import {
  type Grammar,
  getOrCreate,
  grammarOf,
  isolate,
  type LocaleOption,
  wordsIn,
} from '../../../core/src/internal.ts';
import { english } from './english.ts';

/** The names of `UiSections`, which is built on this folder and so cannot be imported here. */
export type SectionName =
  | 'settings'
  | 'recorder'
  | 'bindingOptions'
  | 'presets'
  | 'preference'
  | 'keyboard'
  | 'diagnosis'
  | 'transfer'
  | 'palette'
  | 'cheatsheet'
  | 'hints'
  | 'sequence'
  | 'layoutOffer';

const grammars = /* @__PURE__ */ new Map<string, Grammar>();
const isolating = /* @__PURE__ */ new WeakMap<object, object>();

/** These compare their argument, and do not show it. */
const TAKE_CODES = ['filterName', 'keyboardShortCap'];

/** How a locale writes numbers and sorts. */
export function grammarIn(locale: LocaleOption | undefined): Grammar {
  return locale ? getOrCreate(grammars, locale.tag, () => grammarOf(locale.tag)) : english;
}

const isolateEach = (value: unknown): unknown => (Array.isArray(value) ? value.map(isolate) : isolate(value));

function isolateValues(words: object): object {
  return Object.fromEntries(
    Object.entries(words).map(([name, word]) => [
      name,
      typeof word === 'function' && !TAKE_CODES.includes(name)
        ? (...values: unknown[]) => word(...values.map(isolateEach))
        : word,
    ]),
  );
}

/** An element's table in a locale, with English for what that lacks. */
export function wordsFor<Words extends object>(
  locale: LocaleOption | undefined,
  section: SectionName,
  table: Words,
): Words {
  const words = wordsIn(locale, section, table);
  return locale?.dir === 'rtl' ? (getOrCreate(isolating, words, () => isolateValues(words)) as Words) : words;
}

/** An element's words, with the app's replacements. One that is `undefined` replaces nothing. */
export function withStrings<Strings extends object>(
  english: Strings,
  ...replacements: (Partial<NoInfer<Strings>> | undefined)[]
): Strings {
  const given = replacements.flatMap((strings) => Object.entries(strings ?? {}));
  return { ...english, ...Object.fromEntries(given.filter(([, words]) => words !== undefined)) };
}
