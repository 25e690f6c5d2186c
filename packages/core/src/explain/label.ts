import { layoutUnder } from '../keyboard/layout.ts';
import { isPositional, type Keyboard } from '../keyboard/meanings.ts';
import { pressId } from '../keyboard/model.ts';
import { type Press, pressOf } from '../keyboard/stroke.ts';
import { inOwnDirection } from '../locale/bidi.ts';
import type { Chord } from '../syntax/chord.ts';
import {
  ALT,
  isAscii,
  isCharacter,
  isDigit,
  isLatinLetter,
  isLatinOrSign,
  lower,
  MODIFIER_SIDES,
  modifierBitOf,
  NAMED_KEYS,
  POINTER_KEYS,
  tappedTwice,
  US_KEYS,
} from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';
import { type Audience, localWord, phrasesFor } from './key-words.ts';

/** Modifiers in the order that each platform prints them. */
const MAC_ORDER = ['ctrl', 'alt', 'shift', 'meta'] as const;
const PC_ORDER = ['ctrl', 'meta', 'alt', 'altGr', 'shift'] as const;

const MAC_CAPS: ReadonlyMap<string, string> = new Map(
  Object.entries({ ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘', enter: '↩', tab: '⇥', backspace: '⌫', delete: '⌦' }),
);
const CAPS: ReadonlyMap<string, string> = new Map(
  Object.entries({ altGr: 'AltGr', escape: 'Esc', up: '↑', down: '↓', left: '←', right: '→' }),
);

/**
 * The keys to hold for a chord, by canonical name, modifiers first. With no press, the chord as it is spelled. For a
 * double tap, those of one tap.
 */
export function keyNames(chord: Chord, typed: boolean, press: Press | undefined, keyboard: Keyboard): string[] {
  const order = keyboard.platform === 'mac' ? MAC_ORDER : PC_ORDER;
  const modifier = tappedTwice(chord.key) ?? chord.key;
  if (modifierBitOf(modifier)) {
    const all = pressOf('', chord.mods | modifierBitOf(modifier));
    return order.filter((name) => all[name]).map((name) => (name === MODIFIER_SIDES.get(modifier) ? modifier : name));
  }
  // With no layout, nothing is known of where a typed character is.
  const known = keyboard.layout || !isCharacter(chord.key) || isPositional(chord, typed) ? press : undefined;
  const held = known ?? pressOf('', chord.mods);
  const modifiers = order.filter((name) => held[name]);
  return [...modifiers, known ? legend(known, chord, typed, keyboard) : chord.key];
}

/** What to call a key so that the user finds it. */
function legend(press: Press, chord: Chord, typed: boolean, keyboard: Keyboard): string {
  const { code } = press;
  const layout = layoutUnder(keyboard.layout, chord.mods);
  const isCode = chord.key === `[${code}]`;
  if (!isCode && !isCharacter(chord.key)) return chord.key;
  const us = US_KEYS.get(code)?.[0];
  const [plain = '', shifted] = layout?.keys.get(code)?.levels.map((text = '') => lower(text)) ?? [];
  const byPosition = isCode || isPositional(chord, typed);

  // Keyboards for other scripts have the US legends too.
  if (us && byPosition && !layout?.latin) return us;
  if (plain === chord.key) return plain;
  // Under Command or Ctrl, the key was seen to be this very character.
  const isPlainPress = !press.shift && !press.altGr && press.alt === Boolean(chord.mods & ALT);
  if (!byPosition && isPlainPress && layout?.reports[pressId({ code, mods: chord.mods, altGr: false })] === chord.key) {
    return chord.key;
  }
  if (us && isDigit(us)) {
    if (isDigit(chord.key) && shifted === chord.key) return shifted;
    if (chord.key === us && !layout?.unshifted.has(us) && !isLatinLetter(plain)) return us;
  }
  if (us && !byPosition && chord.key === us && isLatinLetter(us) && !isLatinLetter(plain)) return us;
  const isLegible = layout?.latin ? isLatinOrSign(plain) : isAscii(plain);
  return isLegible ? plain : (us ?? (plain || code));
}

/** A key name as a key cap shows it. */
export function capOf(name: string, audience: Audience): string {
  const { platform } = audience;
  if (isCharacter(name)) {
    // ß and ı have no capital of their own.
    const capital = name.toUpperCase();
    return lower(capital) === name ? capital : name;
  }
  const sided = MODIFIER_SIDES.get(name);
  if (sided) return inOwnDirection(withSide(name, capOf(sided, audience), audience));
  const key = plainNameOf(name);
  const symbol = platform === 'mac' ? MAC_CAPS.get(key) : undefined;
  const digit = /^numpad(\d)$/.exec(key)?.[1];
  if (digit) return phrasesFor(audience).numpad(digit);
  const english = key === 'meta' ? (platform === 'windows' ? 'Win' : 'Super') : CAPS.get(key);
  return symbol ?? localWord(audience, 'keyCaps', key) ?? english ?? wordsOf(name);
}

/** A binding by position has a code for its name, such as `ArrowLeft`. */
export function plainNameOf(name: string): string {
  return name === 'altGr' ? name : name.toLowerCase().replace('arrow', '');
}

/** A modifier's cap or spoken name, on the side of a key such as `[ControlRight]`. */
export function withSide(side: string, modifier: string, audience: Audience): string {
  return phrasesFor(audience)[side.endsWith('Left]') ? 'left' : 'right'](modifier);
}

/** `pageup` as "Page Up". */
export function wordsOf(name: string): string {
  const code = NAMED_KEYS.get(name) ?? POINTER_KEYS.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
  return code.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, ' ');
}

/** Display text for the caps of each step. */
export function joinCaps(caps: readonly (readonly string[])[], platform: Platform): string {
  return caps.map((step) => step.join(platform === 'mac' ? '' : '+')).join(' ');
}
