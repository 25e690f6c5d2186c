import {
  type Audience,
  capOf,
  getOrCreate,
  NAMED_KEYS,
  POINTER_KEYS,
  spokenForm,
  US_KEYS,
} from '../../../core/src/internal.ts';
import { fold, narrow } from './fold.ts';

const GLYPHS: Readonly<Record<string, string>> = {
  '⌘': 'meta+',
  '⌃': 'ctrl+',
  '⌥': 'alt+',
  '⇧': 'shift+',
  '↩': 'enter',
  '⇥': 'tab',
  '⌫': 'backspace',
  '⌦': 'delete',
  '↑': 'up',
  '↓': 'down',
  '←': 'left',
  '→': 'right',
};

/** Text with key symbols written out: "⌘K" is "meta+K". */
export function spellGlyphs(text: string): string {
  return narrow(text).replace(/[⌘⌃⌥⇧]\+(?=\S)|./gu, (sign) => GLYPHS[sign.charAt(0)] ?? sign);
}

/** A key's name in the form that is compared. */
export const compact = (name: string): string => fold(name).replace(/\s/g, '');

/** Canonical key names, by the compact form of what a locale calls them. */
export type Vocabulary = ReadonlyMap<string, string>;

const NONE: Vocabulary = /* @__PURE__ */ new Map();
const known = /* @__PURE__ */ new WeakMap<object, Map<string, Vocabulary>>();

function collect(audience: Audience): Vocabulary {
  const signs = [...US_KEYS.values()].flat().filter((sign) => !/[a-z\d]/i.test(sign));
  const keys = ['ctrl', 'shift', 'alt', 'meta', 'altGr', ...NAMED_KEYS.keys(), ...POINTER_KEYS.keys(), ...signs];
  const vocabulary = new Map<string, string>();
  // What is printed on a key goes before what a screen reader calls another.
  for (const nameOf of [capOf, (key: string, to: Audience) => spokenForm([[key]], to)]) {
    for (const key of keys) {
      const name = nameOf(key, audience);
      const word = compact(spellGlyphs(name));
      if (name !== nameOf(key, { platform: audience.platform }) && !vocabulary.has(word)) vocabulary.set(word, key);
    }
  }
  return vocabulary;
}

/** The shown and spoken key names in which a locale differs from English. */
export function vocabularyOf(audience: Audience): Vocabulary {
  const { locale, platform } = audience;
  if (!locale) return NONE;
  const byPlatform = getOrCreate(known, locale, () => new Map<string, Vocabulary>());
  return getOrCreate(byPlatform, platform, () => collect(audience));
}
