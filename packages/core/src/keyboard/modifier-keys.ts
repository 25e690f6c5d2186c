import { canonicalName, MODIFIERS } from '../syntax/key-names.ts';
import { type KeyEventLike, modsOf, type Stroke } from './stroke.ts';

/** The keys that only change what other keys do. */
export const MODIFIER_KEYS =
  /^(Control|Shift|Alt|AltGraph|Meta|OS|Super|Hyper|Fn|FnLock|Symbol|SymbolLock|ShiftLevel5)$/;

export const isModifierKey = (key: string): boolean => key.length > 1 && MODIFIER_KEYS.test(key);

/** A key's `key`, or its `code` where it has none. Linux gives NUL for a key that Chromium has no name for. */
export function keyOrCode({ key, code }: Pick<Stroke, 'key' | 'code'>): string {
  return key && key !== 'Unidentified' && key !== '\0' ? key : code;
}

/** The keys that leave a sequence waiting, unless they are its next step. A lock key may be a modifier in disguise. */
export const PASSIVE_KEYS =
  /^(WakeUp|ModeChange|Group(First|Last|Next|Previous)|(Control|Shift|Alt|Meta)(Left|Right)|(Caps|Num|Scroll)Lock)$/;

export const isPassiveKey = (stroke: Stroke): boolean => PASSIVE_KEYS.test(keyOrCode(stroke));

/** Whether a key is pressed on the way to another: Fn, which many laptops report as WakeUp, or a layout switch. */
export const isLeadInKey = (stroke: Stroke): boolean => isPassiveKey(stroke) && !keyOrCode(stroke).endsWith('Lock');

/** The canonical name of a modifier key. With Shift down, X11 calls the Alt key Meta, though it still is Alt. */
export function modifierNameOf({ key = '', code = '', keyCode, shiftKey }: KeyEventLike): string {
  const isAlt = key === 'Meta' && shiftKey && (keyCode ? keyCode === 18 : code.startsWith('Alt'));
  return isAlt ? 'alt' : canonicalName(key);
}

/** The modifiers that are down after a modifier key's own event. On Linux the flag of Super lags behind its key. */
export function modsAfter(event: KeyEventLike): number {
  const bit = MODIFIERS.get(modifierNameOf(event)) ?? 0;
  return event.type === 'keyup' ? modsOf(event) & ~bit : modsOf(event) | bit;
}
