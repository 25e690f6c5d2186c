import {
  type Audience,
  capOf,
  getOrCreate,
  isCharacter,
  MODIFIER_SIDES,
  NAMED_KEYS,
  POINTER_KEYS,
  plainNameOf,
  spokenForm,
  TYPING_CODES,
  US_KEYS,
} from '../../../core/src/internal.ts';
import { fold, narrow } from './fold.ts';

/** Arrows stay as they are: written out, "→ Ctrl" would read as the right Ctrl key. */
const GLYPHS: Readonly<Record<string, string>> = {
  '⌘': ' meta+',
  '⌃': ' ctrl+',
  '⌥': ' alt+',
  '⇧': ' shift+',
  '↩': 'enter',
  '⇥': 'tab',
  '⌫': 'backspace',
  '⌦': 'delete',
};

/** Text with key symbols written out: "⌘K" is " meta+K". A modifier's symbol always starts a word. */
export function spellGlyphs(text: string): string {
  return narrow(text).replace(/[⌘⌃⌥⇧]\+(?=\S)|./gu, (sign) => GLYPHS[sign.charAt(0)] ?? sign);
}

/** One name for a key, whether it is bound by name, as `printscreen`, or by position, as `PrintScreen`. */
export const searchNameOf = (name: string): string =>
  isCharacter(name) || MODIFIER_SIDES.has(name) ? name : plainNameOf(name);

/** A key's name in the form that is compared. */
export const compact = (name: string): string => fold(name).replace(/\s/g, '');

/** Canonical key names, by the compact form of what they are called. */
export type Vocabulary = ReadonlyMap<string, string>;

/** The keys that a US keyboard lacks. Where they type nothing, their code is their label. */
export const UNNAMED_KEYS: readonly string[] = TYPING_CODES.filter((code) => !US_KEYS.has(code));

const ENGLISH = {};
const known = /* @__PURE__ */ new WeakMap<object, Map<string, Vocabulary>>();

function collect(audience: Audience): Vocabulary {
  const { locale, platform } = audience;
  const modifiers = ['ctrl', 'shift', 'alt', 'meta', 'altGr', ...MODIFIER_SIDES.keys()];
  const signs = locale ? [...US_KEYS.values()].flat().filter((sign) => !/[a-z\d]/i.test(sign)) : [];
  const keys = [...modifiers, ...NAMED_KEYS.keys(), ...POINTER_KEYS.keys(), ...UNNAMED_KEYS, ...signs];
  const vocabulary = new Map<string, string>();
  // What is printed on a key goes before what a screen reader calls another.
  for (const nameOf of [capOf, (key: string, to: Audience) => spokenForm([[key]], to)]) {
    for (const key of keys) {
      const name = nameOf(key, audience);
      // An English name of one word is a spelling that the grammar of bindings knows.
      if (locale ? name === nameOf(key, { platform }) : !name.includes(' ')) continue;
      const word = compact(spellGlyphs(name));
      if (!vocabulary.has(word)) vocabulary.set(word, searchNameOf(key));
    }
  }
  return locale ? new Map([...vocabularyOf({ platform }), ...vocabulary]) : vocabulary;
}

/** The shown and spoken key names that the grammar of bindings may not know: the locale's, and then the English ones. */
export function vocabularyOf(audience: Audience): Vocabulary {
  const byPlatform = getOrCreate(known, audience.locale ?? ENGLISH, () => new Map<string, Vocabulary>());
  return getOrCreate(byPlatform, audience.platform, () => collect(audience));
}
