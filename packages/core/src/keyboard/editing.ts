import { ALT, CTRL, META, NAMED_KEYS, SHIFT } from '../syntax/key-names.ts';
import { INPUT_METHOD_KEYS } from '../syntax/named-keys.ts';
import { gestureChords, isScrolling, pointerKeyOf } from './gestures.ts';
import { type Keyboard, namedKeyOf, separateAltGr } from './meanings.ts';
import { isLeadInKey } from './modifier-keys.ts';
import type { Stroke } from './stroke.ts';

const EDITING_NAMES =
  /^(enter|tab|space|backspace|delete|insert|home|end|(page)?(up|down)|left|right|numpad.+|clear|copy|cut|paste|undo|redo)$/;

/** Whether a stroke would type, delete, paste, scroll or move the caret in a text field. */
export function wouldEdit(reported: Stroke, { layout, platform }: Keyboard): boolean {
  const stroke = separateAltGr(reported, layout, platform);
  if (gestureChords(stroke)) {
    const mods = stroke.mods & ~SHIFT;
    return (
      isScrolling({ ...stroke, mods }) || (!mods && platform === 'linux' && pointerKeyOf(stroke) === 'mousemiddle')
    );
  }
  // Windows types a character by its number, with Num Lock on or off.
  if (platform === 'windows' && stroke.mods === ALT && /^Numpad\d$/.test(stroke.code)) return true;
  // Option types characters and moves by word. Alt does neither.
  if (stroke.mods & (CTRL | META | (platform === 'mac' ? 0 : ALT))) return false;
  if (isLeadInKey(stroke)) return false;
  const name = namedKeyOf(stroke);
  return !name || EDITING_NAMES.test(name) || INPUT_METHOD_KEYS.includes(NAMED_KEYS.get(name) ?? '');
}
