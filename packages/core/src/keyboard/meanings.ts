import type { LocaleOption } from '../locale/locale.ts';
import { type Chord, primaryModifier, printKeys } from '../syntax/chord.ts';
import {
  ALT,
  CTRL,
  canonicalName,
  isAscii,
  isCharacter,
  isLatinOrSign,
  MOD,
  MODIFIERS,
  NAMED_KEYS,
  POSITIONS,
  SHIFT,
  TYPING_CODES,
  US_KEYS,
} from '../syntax/key-names.ts';
import { INPUT_METHOD_KEYS } from '../syntax/named-keys.ts';
import type { Platform } from '../syntax/platform.ts';
import { gestureChords, waitsForRelease } from './gestures.ts';
import type { Layout } from './layout.ts';
import { isLeadInKey, isModifierKey, keyOrCode } from './modifier-keys.ts';
import { SPELLED, type Stroke } from './stroke.ts';
import { type Meaning, typedMeanings } from './typed-rules.ts';

/** All that decides what a press means. */
export interface Keyboard {
  readonly platform: Platform;
  readonly layout: Layout | null;
  readonly matchByTypedKey: boolean;
  /** The language of labels and reasons. It has no bearing on what a press means. */
  readonly locale?: LocaleOption | undefined;
}

/** A chord that a press can mean, and the token under which the keymap files that chord. */
export interface Candidate extends Meaning {
  readonly token: string;
}

const US_CHARACTERS: ReadonlySet<string> = new Set([...US_KEYS.values()].flat());

/** Whether a chord goes by position. A character with no US key can only go by what is typed. */
export function isPositional({ key }: Chord, typed: boolean): boolean {
  return !typed && US_CHARACTERS.has(key);
}

/** Chords that go by position and by typed key are filed apart, so that no press matches "key or code". */
export function tokenOf(chord: Chord, typed: boolean): string {
  return `${chord.mods}${isPositional(chord, typed) ? '@' : ':'}${chord.key}`;
}

/** The name of a key that types no character. It goes by `key`, so that OS remaps and Num Lock count. */
export function namedKeyOf(stroke: Stroke): string | undefined {
  const { key, code, mods } = stroke;
  // Option can turn a letter into a space, which does not make its key the space bar.
  if (code === 'Space' ? !isAscii(key) : key === ' ' && !(mods & ALT && US_KEYS.has(code))) return 'space';
  const name = isCharacter(key) ? '' : canonicalName(keyOrCode(stroke));
  return NAMED_KEYS.has(name) ? name : undefined;
}

/** The names of a key, best first. Some systems report another name than the one on the key. */
function namesOf({ code, mods }: Stroke, named: string | undefined, platform: Platform): string[] {
  const codeName = code.toLowerCase();
  if (!named) return code.startsWith('Numpad') && NAMED_KEYS.has(codeName) ? [codeName] : [];
  // With Ctrl, Windows makes Cancel of Pause and of Scroll Lock.
  if (platform === 'windows' && mods & CTRL && named === 'cancel')
    return [codeName === 'scrolllock' ? codeName : 'pause', named];
  if (codeName === 'numpadenter' && named === 'enter') return [codeName, named];
  // With Num Lock off the pad's keys are End, Home and so on, but nothing on the 5 says Clear.
  if (codeName === 'numpad5' && named === 'clear') return [named, codeName];
  // XKB gives the upper function keys other jobs, such as muting the microphone.
  return platform === 'linux' && /^F(1[3-9]|2[0-4])$/.test(code) ? [named, codeName] : [named];
}

/** The chords that a stroke can mean, best first: the preferred mode, then the mode that a command may ask for. */
export function candidatesFor(reported: Stroke, { platform, layout, matchByTypedKey }: Keyboard): Candidate[] {
  const stroke = separateAltGr(reported, layout, platform);
  const { key, code, mods, altGr } = stroke;
  const gestures = gestureChords(stroke);
  if (gestures)
    return gestures.map((chord) => file({ ...chord, rule: chord.key.startsWith('[') ? 'code' : 'named' }, true));
  if (code === SPELLED) {
    return [matchByTypedKey, !matchByTypedKey].map((typed) => file({ rule: 'named', mods, key }, typed));
  }

  const named = namedKeyOf(stroke);
  const exact: Meaning[] = [];
  if (POSITIONS.has(`[${code.toLowerCase()}]`) && (named || !altGr))
    exact.push({ rule: 'code', mods, key: `[${code}]` });
  const names = namesOf(stroke, named, platform).map((name) => file({ rule: 'named', mods, key: name }, true));
  // A typing key that works an input method, as Backquote does in Japan, is first of all that typing key.
  const isNameLast = INPUT_METHOD_KEYS.includes(key) && TYPING_CODES.includes(code);
  const isTypingKey = !named || isNameLast;

  const byTyped = isTypingKey ? typedMeanings(stroke, layout, platform) : [];
  const hasNoPosition = !code || code === 'Unidentified' || code.startsWith('Numpad');
  const byPosition = !isTypingKey || hasNoPosition ? byTyped : positionMeanings(stroke);
  const typed = byTyped.map((meaning) => file(meaning, true));
  const positional = byPosition.map((meaning) => file(meaning, false));
  const characters = matchByTypedKey ? [...typed, ...positional] : [...positional, ...typed];

  const all = [
    ...exact.map((meaning) => file(meaning, true)),
    ...(isNameLast ? [...characters, ...names] : [...names, ...characters]),
  ];
  return all.filter(({ token }, index) => all.findIndex((other) => other.token === token) === index);
}

function file(meaning: Meaning, typed: boolean): Candidate {
  // A spread would take several times as long.
  return { rule: meaning.rule, mods: meaning.mods, key: meaning.key, token: tokenOf(meaning, typed) };
}

/** AltGr is neither Ctrl nor Alt, though Windows may report it as both. A Mac has only Option. */
export function separateAltGr(stroke: Stroke, layout: Layout | null, platform: Platform): Stroke {
  const { key, code, mods } = stroke;
  if (platform === 'mac') return { ...stroke, altGr: false };
  if (platform !== 'windows' || (mods & (CTRL | ALT)) !== (CTRL | ALT)) return stroke;
  const altGr = stroke.altGr || (layout?.keys.get(code)?.levels.indexOf(key) ?? 0) > 1;
  return altGr ? { ...stroke, altGr, mods: mods & ~(CTRL | ALT) } : stroke;
}

/** By position a key means what it types on a US keyboard. */
function positionMeanings({ code, mods, altGr }: Stroke): Meaning[] {
  const key = US_KEYS.get(code)?.[mods & SHIFT ? 1 : 0];
  if (!key || altGr) return [];
  return typedMeanings({ key, code, mods, altGr }, null, 'linux').map(({ mods, key }) => ({
    rule: 'position',
    mods,
    key,
  }));
}

/**
 * The chord to store for a stroke: its best meaning in the preferred mode, or else its position.
 * A letter of another script is passed over, so that the binding still works on a Latin layout.
 */
export function recordedChord(stroke: Stroke, keyboard: Keyboard): string | null {
  if (isModifierKey(stroke.key) || isLeadInKey(stroke)) return null;
  const candidates = candidatesFor(stroke, keyboard);
  const inMode = ({ rule, key, token }: Candidate): boolean =>
    rule === 'named' || (isLatinOrSign(key) && token.includes(keyboard.matchByTypedKey ? `:${key}` : `@${key}`));
  const chord = candidates.find(inMode) ?? candidates.find(({ rule }) => rule === 'code');
  return chord ? printPortable(chord, keyboard) : null;
}

/**
 * The chord to store for a tap of modifiers, from the keydown of the last. One modifier is stored with its side, because
 * a plain `shift` would run on the way to every capital.
 */
export function recordedTap(stroke: Stroke, keyboard: Keyboard): string | null {
  const chords = gestureChords(separateAltGr(stroke, keyboard.layout, keyboard.platform)) ?? [];
  const chord = chords.findLast(waitsForRelease);
  return chord ? printPortable(chord, keyboard) : null;
}

/** Writes Ctrl or Command as `mod`, where it is held for a key. */
function printPortable(chord: Chord, keyboard: Keyboard): string {
  const primary = MODIFIERS.has(chord.key) ? 0 : primaryModifier(keyboard.platform);
  return printKeys([{ key: chord.key, mods: chord.mods & primary ? (chord.mods & ~primary) | MOD : chord.mods }]);
}
