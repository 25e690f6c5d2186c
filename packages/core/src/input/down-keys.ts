// The keys that are down: what ends their holds, and what the page gets of the rest of their presses.

import { breaksModifiers } from '../keyboard/gestures.ts';
import { modifierNameOf } from '../keyboard/modifier-keys.ts';
import { type KeyEventLike, keyIdOf, strokeOf } from '../keyboard/stroke.ts';
import { isGlobal } from '../keymap/binding.ts';
import type { Keymap } from '../keymap/keymap.ts';
import type { Focus } from '../keymap/situation.ts';
import type { Platform } from '../syntax/platform.ts';
import type { Consume, DownKey, Effect, InputState, KeyDown, KeyUp, Outcome } from './vocabulary.ts';

/** Keeps an event from the page, though no command takes it. */
export const SWALLOW: Consume = { type: 'consume', isTaken: false, prevents: true, stops: true };

/** Whether controls and dialogs may act when this `key` comes up. */
export const isActedOnAtRelease = (key: string | undefined): boolean =>
  key === ' ' || key === 'Enter' || key === 'Escape';

/** The entry of a press's key, if that is down. */
export function downKeyOf<H>({ down }: InputState<H>, { keyId }: KeyDown<H>): DownKey<H> | undefined {
  return down.find(({ key }) => key.keyId === keyId);
}

/** Notes that the key of a press is down, or more about it. */
export function withKeyDown<H>(state: InputState<H>, press: KeyDown<H>, facts?: Partial<DownKey<H>>): InputState<H> {
  const known = downKeyOf(state, press);
  if (known && !facts) return state;
  const key = known ?? { key: press, isStep: false, isPrevented: false, isAlone: true, owner: undefined };
  const down = state.down.filter((other) => other !== known);
  down.push(facts ? { ...key, ...facts } : key);
  return { sequence: state.sequence, down };
}

/** Something has joined the keys that are down, so none of them is a tap. */
export function joinKeys<H>(state: InputState<H>): InputState<H> {
  if (!state.down.some(({ isAlone }) => isAlone)) return state;
  return { ...state, down: state.down.map((key) => ({ ...key, isAlone: false })) };
}

/** Whether the rest of a press is kept from the page. If Enter opens a dialog, holding it must not confirm that. */
export function isWithheld({ owner }: DownKey<unknown>, focus: Focus): boolean {
  if (!owner) return false;
  return focus.element === undefined ? Boolean(focus.isBehindDialog) : focus.element !== owner.element;
}

/** Ends the holds of a key. With no `event`, it will not be heard coming up. */
export function release<H>({ key, isAlone }: DownKey<H>, event?: KeyEventLike): Effect<H> {
  return { type: 'release', key, event, wasAlone: isAlone };
}

/** Whether a keyup stands for a whole press, so that its keydown is to be heard first. Windows sends none for Print Screen. */
export function lacksKeyDown(keymap: Keymap, keyup: KeyEventLike, state?: InputState<unknown>): boolean {
  if (keymap.platform !== 'windows' || keyup.key !== 'PrintScreen') return false;
  if (state?.down.some(({ key }) => key.keyId === keyIdOf(keyup))) return false;
  // The system has reported the press of a global key already.
  return !keymap.match([strokeOf(keyup)]).ends.some(isGlobal);
}

function isReleaseOf(keyup: KeyEventLike, { keyId, stroke }: KeyDown<unknown>, platform: Platform): boolean {
  if (keyIdOf(keyup) === keyId) return true;
  // macOS sends no keyup for other keys while Command is down, and Windows only one for both Shift keys.
  if (platform === 'mac' && keyup.key === 'Meta') return true;
  if (platform === 'windows' && keyup.key === 'Shift' && stroke.key === 'Shift') return true;
  return breaksModifiers(modifierNameOf(keyup), stroke);
}

export function keyUp<H>(platform: Platform, state: InputState<H>, { reported, event, focus }: KeyUp): Outcome<H> {
  const up = state.down.filter(({ key }) => isReleaseOf(reported, key, platform));
  const isKept = up.some((key) => isActedOnAtRelease(key.key.stroke.key) && isWithheld(key, focus));
  return {
    state: { ...state, down: state.down.filter((key) => !up.includes(key)) },
    effects: [...(isKept ? [SWALLOW] : []), ...up.map((key) => release(key, event))],
  };
}

/** Ends every hold. In a pause keys are still heard, so what is withheld of their presses stays so. */
export function letGoOfAll<H>({ state, effects }: Outcome<H>, cause: 'pause' | 'blur'): Outcome<H> {
  const heard = cause === 'pause' ? state.down.filter(({ owner }) => owner) : [];
  return {
    state: { ...state, down: heard.map((key) => ({ ...key, isStep: false })) },
    effects: [...effects, ...state.down.map((key) => release(key))],
  };
}
