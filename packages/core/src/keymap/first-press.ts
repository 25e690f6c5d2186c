import { type FieldUse, fieldUseAt, wouldEdit } from '../keyboard/editing.ts';
import { pointerKeyOf } from '../keyboard/gestures.ts';
import { type Keyboard, namedKeyOf, separateAltGr } from '../keyboard/meanings.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { SHIFT } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';

/** What the page would make of the first press of a binding. That press decides for a whole sequence. */
export interface FirstPress {
  /** Whether it would type or edit in a text field. There `mod+k s` runs, and `g d` is typed. */
  readonly edits: boolean;
  /** Whether it has none of Ctrl, Alt and Meta. */
  readonly isPlain: boolean;
  readonly hasShift: boolean;
  /** The name of its key, if that types no character. */
  readonly named: string | undefined;
  readonly fieldUse: FieldUse | undefined;
  readonly platform: Platform;
}

export function describeFirstPress(reported: Stroke, keyboard: Keyboard): FirstPress {
  const { layout, platform } = keyboard;
  const stroke = separateAltGr(reported, layout, platform);
  return {
    edits: wouldEdit(stroke, keyboard),
    isPlain: !(stroke.mods & ~SHIFT),
    hasShift: Boolean(stroke.mods & SHIFT),
    named: pointerKeyOf(stroke) ?? namedKeyOf(stroke),
    fieldUse: fieldUseAt(reported, keyboard),
    platform,
  };
}
