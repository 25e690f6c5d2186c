import { doubleTapOf, isModifierKey, type KeyEventLike, keyIdOf, modsOf } from '../../../core/src/internal.ts';
import { timeOf, withFields } from '../events.ts';
import { watchTap } from './watch-tap.ts';

/** The longest that each tap of a double tap, and the pause between them, may take. */
export const TAP_MS = 350;

/** Modifiers that went down and came up again, with no other key, click or turn of the wheel between. */
export interface Tap {
  /** The keydown of the last of them. */
  readonly down: KeyEventLike;
  /** Set if it completes a double tap: the keydown that stands for both taps. */
  readonly double?: KeyEventLike;
  /** Set if a second tap may follow: what `double` would then be. */
  readonly next?: KeyEventLike;
}

/** Finds the taps in a run of keydowns, keyups and blurs. */
export interface TapReader {
  /** `event` is `reported` after the app's corrections. Gives a tap at its last keyup. */
  hear(event: KeyEventLike, reported: KeyEventLike): Tap | undefined;
  reset(): void;
}

const NO_MODIFIERS = { ctrlKey: false, shiftKey: false, altKey: false, metaKey: false };

export function createTapReader(): TapReader {
  /** The modifiers that are down, from the first keydown to the last keyup. */
  let run: { held: Set<string | undefined>; down: KeyEventLike; count: number; at: number } | undefined;
  /** A quick tap of one modifier, which a second may follow. */
  let first: { down: KeyEventLike; at: number } | undefined;
  let lastHeard: KeyEventLike | undefined;
  let unwatch: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const reset = (): void => {
    clearTimeout(timer);
    unwatch?.();
    run = first = unwatch = timer = undefined;
  };

  const press = (event: KeyEventLike): void => {
    const at = timeOf(event);
    if (first && at - first.at > TAP_MS) first = undefined;
    clearTimeout(timer);
    // An editor may keep its letters from the registry, and two capitals must not look like two taps.
    unwatch ??= watchTap(event, ({ key = '' }) => isModifierKey(key) || key === 'CapsLock' || reset(), reset);
    // A second press of one key shows that its keyup was lost.
    if (!run || run.held.has(keyIdOf(event))) run = { held: new Set(), down: event, count: 0, at };
    run.held.add(keyIdOf(event));
    if (run.held.size <= run.count) return;
    run.down = event;
    run.count = run.held.size;
  };

  const release = (event: KeyEventLike): Tap | undefined => {
    if (!run?.held.delete(keyIdOf(event)) || run.held.size) return undefined;
    const { down, count } = run;
    const at = timeOf(event);
    const mods = modsOf(down);
    const isAlone = count === 1 && !(mods & (mods - 1));
    const isQuick = isAlone && at - run.at <= TAP_MS;
    const before = first?.down;
    const key = doubleTapOf(down.key ?? '');
    const doubled = (code?: string): KeyEventLike =>
      withFields(event, { type: 'keydown', key, code, defaultPrevented: false, ...NO_MODIFIERS });
    if (isQuick && before?.key !== down.key) {
      run = undefined;
      first = { down, at };
      // Only the listeners wait for this. The events' own times decide, as a busy page runs timers late or early.
      timer = setTimeout(reset, TAP_MS * 3);
      return { down, next: doubled(down.code) };
    }
    reset();
    // Modifiers that are still down were pressed earlier, for another key.
    if (!isQuick) return count === 1 && !isAlone ? undefined : { down };
    return { down, double: doubled(before?.code === down.code ? down.code : '') };
  };

  return {
    reset,
    hear(event, reported) {
      // A keydown can come both before the page's listeners and after them.
      if (reported === lastHeard) return undefined;
      lastHeard = reported;
      const { type = 'keydown' } = event;
      if (type === 'keyup') return release(event);
      if (type !== 'keydown' || !isModifierKey(event.key ?? '')) reset();
      else if (!event.repeat) press(event);
      return undefined;
    },
  };
}
