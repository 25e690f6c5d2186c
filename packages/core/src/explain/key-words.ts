// What a locale says about keys. English needs few tables, because its names come from the codes.

import type { Keyboard } from '../keyboard/meanings.ts';
import { wordsIn } from '../locale/locale.ts';

/** Whom a key is named for: their system, and their language. */
export type Audience = Pick<Keyboard, 'platform' | 'locale'>;

type Modifier = 'ctrl' | 'shift' | 'alt' | 'altGr' | 'win' | 'super';
type Editing = 'enter' | 'escape' | 'tab' | 'space' | 'backspace' | 'delete' | 'insert';
type Moving = 'home' | 'end' | 'pageup' | 'pagedown';
type Mouse = `mouse${'back' | 'forward' | 'middle'}`;
type Other =
  | `${'caps' | 'num' | 'scroll'}lock`
  | `numpad${'add' | 'subtract' | 'multiply' | 'divide' | 'decimal' | 'equal' | 'enter' | 'comma'}`
  | `wheel${'up' | 'down'}`
  | `browser${'back' | 'forward' | 'refresh' | 'home' | 'search' | 'stop' | 'favorites'}`
  | `audiovolume${'up' | 'down' | 'mute'}`
  | `media${'playpause' | 'stop' | 'tracknext' | 'trackprevious'}`
  | ('pause' | 'printscreen' | 'contextmenu' | 'copy' | 'cut' | 'paste' | 'undo' | 'redo' | 'find' | 'help' | 'clear');

type Words<Name extends string> = Readonly<Record<Name, string> & Record<string, string | undefined>>;

/**
 * Keys as that language's keyboards and systems name them, by canonical name; `win` and `super` are Meta. Any rarer
 * named key may be added. macOS keeps its symbols, and arrows are arrows everywhere.
 */
export type KeyCapWords = Words<Modifier | Editing | Moving | Mouse | Other>;

/** Keys as a screen reader should say them, with no abbreviations. A key that is not here is read as its cap. */
export type SpokenKeyWords = Words<
  Modifier | 'option' | 'command' | Editing | Moving | 'up' | 'down' | 'left' | 'right' | Mouse
>;

export const KEY_PHRASES = {
  /** One side's modifier, as a cap or spoken. */
  left: (modifier: string): string => `Left ${modifier}`,
  right: (modifier: string): string => `Right ${modifier}`,
  numpad: (digit: string): string => `Numpad ${digit}`,
  /** A double tap, spoken. */
  twice: (modifier: string): string => `${modifier} twice`,
  /** The steps of a sequence, spoken. */
  sequence: (steps: readonly string[]): string => steps.join(', then '),
};

const NONE: Readonly<Record<string, string | undefined>> = {};

/** A locale's own word for a key, if it has one. */
export function localWord(
  { locale, platform }: Audience,
  section: 'keyCaps' | 'spokenKeys',
  name: string,
): string | undefined {
  const words = wordsIn(locale, section, NONE);
  const meta = platform === 'mac' ? 'command' : platform === 'windows' ? 'win' : 'super';
  const platformName = name === 'meta' ? meta : name === 'alt' && platform === 'mac' ? 'option' : name;
  return Object.hasOwn(words, platformName) ? words[platformName] : undefined;
}

export const phrasesFor = ({ locale }: Audience): typeof KEY_PHRASES => wordsIn(locale, 'keyPhrases', KEY_PHRASES);
