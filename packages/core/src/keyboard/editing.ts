import { ALT, CTRL, META } from '../syntax/key-names.ts';
import { isModifierKey, type Keyboard, namedKeyOf, separateAltGr } from './meanings.ts';
import type { Stroke } from './stroke.ts';

/** Whether a stroke would type, delete or move the caret in a text field. */
export function wouldEdit(reported: Stroke, { layout, platform }: Keyboard): boolean {
  const stroke = separateAltGr(reported, layout, platform);
  // Option types characters and moves by word. Alt does neither.
  if (stroke.mods & (CTRL | META | (platform === 'mac' ? 0 : ALT)) || isModifierKey(stroke.key)) return false;
  return !/^(escape|f\d|browser|media|audio|pause|printscreen|contextmenu|.*lock)/.test(namedKeyOf(stroke) ?? '');
}
