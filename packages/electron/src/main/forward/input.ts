import type { Input } from 'electron';
import { type Keyboard, type KeyEventLike, separateAltGr, strokeOf } from '../../../../core/src/internal.ts';

/** Blink's flag for AltGr, which `Input` has only in the undocumented `_modifiers`. */
const ALT_GR = 1 << 15;

/** The event that a page would get, as plain data. */
export function eventOf(input: Input): KeyEventLike {
  return {
    type: input.type === 'keyUp' ? 'keyup' : 'keydown',
    key: input.key,
    code: input.code,
    ctrlKey: input.control,
    shiftKey: input.shift,
    altKey: input.alt,
    metaKey: input.meta,
    repeat: input.isAutoRepeat,
    isComposing: input.isComposing,
  };
}

/** Whether AltGr is down: by Blink's flag, or else because the key typed what only AltGr gives it. */
export function usesAltGr(input: Input, { layout, platform }: Keyboard): boolean {
  if (platform === 'mac') return false;
  const { _modifiers: flags = 0 } = input as { _modifiers?: number };
  const level = layout?.keys.get(input.code)?.levels.indexOf(input.key) ?? 0;
  return (flags & ALT_GR) > 0 || level > 1 || separateAltGr(strokeOf(eventOf(input)), layout, platform).altGr;
}
