// What can be bound besides a key: mouse buttons, the wheel, double taps and modifiers alone. Each is one stroke.

import { type Chord, modifiersAlone } from '../syntax/chord.ts';
import {
  ALT,
  CTRL,
  canonicalName,
  doubleTapOf,
  MODIFIER_SIDES,
  MODIFIERS,
  modifierBitOf,
  POINTER_KEYS,
  SHIFT,
  tappedTwice,
} from '../syntax/key-names.ts';
import { isModifierKey, modifierNameOf } from './modifier-keys.ts';
import type { Stroke } from './stroke.ts';

/** The kinds of input that a page listens for only while it needs them, as bits. */
export const BUTTONS = 1;
export const WHEEL = 2;
export const DOUBLE_TAPS = 4;

/** Which of those kinds a chord's key is; 0 for any other key. */
export function gestureOf(key: string): number {
  if (POINTER_KEYS.has(key)) return key.startsWith('wheel') ? WHEEL : BUTTONS;
  return tappedTwice(key) ? DOUBLE_TAPS : 0;
}

/** The name of a stroke's mouse button or turn of the wheel, if it is one. */
export function pointerKeyOf({ code }: Pick<Stroke, 'code'>): string | undefined {
  const name = code.toLowerCase();
  return POINTER_KEYS.has(name) ? name : undefined;
}

/** Whether a stroke is a turn of the wheel with no modifier, which is how people scroll. */
export function isScrolling(stroke: Stroke): boolean {
  return !stroke.mods && gestureOf(pointerKeyOf(stroke) ?? '') === WHEEL;
}

/**
 * Whether a chord waits for its release, unless its command is a hold. Modifiers are mostly pressed on the way to a
 * key. A plain `shift` or `ctrl` has always run at once.
 */
export function waitsForRelease({ mods, key }: Chord): boolean {
  return mods ? modifierBitOf(key) > 0 : MODIFIER_SIDES.has(key);
}

/** The chords that a stroke can mean, best first, if it is one of these. A double tap has a `key` such as "Shift Shift". */
export function gestureChords(stroke: Stroke): Chord[] | undefined {
  if (isModifierKey(stroke.key)) return modifierChords(stroke);
  const pointer = pointerKeyOf(stroke);
  if (pointer) return stroke.altGr ? [] : [{ mods: stroke.mods, key: pointer }];
  const tapped = tappedTwice(stroke.key);
  if (!tapped || !isModifierKey(tapped)) return undefined;
  const once = modifierChords({ ...stroke, key: tapped });
  return once.map(({ mods, key }) => ({ mods, key: doubleTapOf(key) }));
}

function modifierChords({ key, code, mods, altGr }: Stroke): Chord[] {
  const side = `[${code}]`;
  const sides = (held: number): Chord[] => (MODIFIER_SIDES.has(side) ? [{ mods: held, key: side }] : []);
  // AltGr is neither Ctrl nor Alt, though Windows may report it as both. Only its position names it.
  if (key === 'AltGraph') return sides(mods & ~(CTRL | ALT));
  const bit = MODIFIERS.get(modifierNameOf({ key, code, shiftKey: (mods & SHIFT) > 0 }));
  return bit && !altGr ? [...sides(mods & ~bit), modifiersAlone(mods | bit)] : [];
}

/** The strokes that give such a chord, the left side first; nothing for any other chord. */
export function gestureStrokes({ mods, key }: Chord): Stroke[] | undefined {
  const pointer = POINTER_KEYS.get(key);
  if (pointer) return [{ key: pointer, code: pointer, mods, altGr: false }];
  const tapped = tappedTwice(key);
  const modifier = tapped ?? key;
  if (!modifierBitOf(modifier)) return undefined;
  return [...MODIFIER_SIDES]
    .filter((names) => names.includes(modifier))
    .map(([side]) => {
      const code = side.slice(1, -1);
      const name = code.replace(/Left|Right/, '');
      return { key: tapped ? doubleTapOf(name) : name, code, mods, altGr: false };
    });
}

/** Whether a modifier's keyup ends a chord of several modifiers, of which `down` came last. */
export function breaksModifiers(released: string, down: Stroke): boolean {
  const others = isModifierKey(down.key) ? down.mods & ~modifierBitOf(canonicalName(down.key)) : 0;
  return (others & modifierBitOf(released)) > 0;
}
