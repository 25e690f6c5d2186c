import { wouldEdit } from '../keyboard/editing.ts';
import { pointerKeyOf } from '../keyboard/gestures.ts';
import { type Keyboard, namedKeyOf, separateAltGr } from '../keyboard/meanings.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { typedMeanings } from '../keyboard/typed-rules.ts';
import { type Chord, primaryModifier } from '../syntax/chord.ts';
import { SHIFT, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';

/** What a text field does with Ctrl or Command and a letter. */
export type FieldAction = 'cut' | 'copy' | 'paste' | 'select-all' | 'undo' | 'redo';

/** What the page would make of the first press of a binding. That press decides for a whole sequence. */
export interface FirstPress {
  /** Whether it would type or edit in a text field. There `mod+k s` runs, and `g d` is typed. */
  readonly edits: boolean;
  /** Whether it has none of Ctrl, Alt and Meta. */
  readonly isPlain: boolean;
  readonly hasShift: boolean;
  /** The name of its key, if that types no character. */
  readonly named: string | undefined;
  readonly fieldAction: FieldAction | undefined;
  readonly platform: Platform;
}

const ACTIONS: Readonly<Record<string, FieldAction>> = { x: 'cut', c: 'copy', v: 'paste', a: 'select-all', z: 'undo' };
const SHIFTED_ACTIONS: Readonly<Record<string, FieldAction>> = { v: 'paste', z: 'redo' };

/** The action that a chord is known for. A position counts as its US letter. */
export function fieldActionOf({ mods, key }: Chord, platform: Platform): FieldAction | undefined {
  if ((mods & ~SHIFT) !== primaryModifier(platform)) return undefined;
  const letter = US_KEYS.get(key.slice(1, -1))?.[0] ?? key;
  if (mods & SHIFT) return SHIFTED_ACTIONS[letter];
  return letter === 'y' && platform !== 'mac' ? 'redo' : ACTIONS[letter];
}

/** A field goes by the letter typed, whatever the user prefers for shortcuts. */
function fieldActionAt(stroke: Stroke, { layout, platform }: Keyboard): FieldAction | undefined {
  if ((stroke.mods & ~SHIFT) !== primaryModifier(platform) || namedKeyOf(stroke) || pointerKeyOf(stroke))
    return undefined;
  return typedMeanings(stroke, layout, platform)
    .map((meaning) => fieldActionOf(meaning, platform))
    .find(Boolean);
}

export function describeFirstPress(reported: Stroke, keyboard: Keyboard): FirstPress {
  const { layout, platform } = keyboard;
  const stroke = separateAltGr(reported, layout, platform);
  return {
    edits: wouldEdit(stroke, keyboard),
    isPlain: !(stroke.mods & ~SHIFT),
    hasShift: Boolean(stroke.mods & SHIFT),
    named: pointerKeyOf(stroke) ?? namedKeyOf(stroke),
    fieldAction: fieldActionAt(stroke, keyboard),
    platform,
  };
}
