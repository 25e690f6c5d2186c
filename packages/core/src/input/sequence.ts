// How a sequence waits, and how it ends without its last key.

import type { Binding } from '../keymap/binding.ts';
import type { Keymap } from '../keymap/keymap.ts';
import { type Contender, resolvePending } from '../keymap/resolve.ts';
import type { ReadyHandler } from '../keymap/situation.ts';
import { downKeyOf } from './down-keys.ts';
import { offer } from './offers.ts';
import type { InputState, Outcome, Sequence } from './vocabulary.ts';

/** How long a sequence waits for each step, in milliseconds, unless the app says otherwise. */
export const SEQUENCE_TIMEOUT = 1000;

/** Adds to an outcome that a sequence now waits. */
export function wait<H>({ state, effects }: Outcome<H>, sequence: Sequence<H>, ending?: Binding): Outcome<H> {
  return { state: { ...state, sequence }, effects: [{ type: 'wait', sequence, ending }, ...effects] };
}

/** Ends the sequence, if one waits, and runs nothing. */
export function dropSequence<H>(state: InputState<H>): Outcome<H> {
  if (!state.sequence) return { state, effects: [] };
  return { state: { ...state, sequence: undefined }, effects: [{ type: 'stop-waiting' }] };
}

/** The binding that the steps so far complete: `g` beside `g d`. */
function completed<H extends ReadyHandler>(keymap: Keymap, { sequence }: InputState<H>): Contender<H> | undefined {
  return sequence?.isActive ? resolvePending(keymap, sequence.press.situation, sequence.steps) : undefined;
}

/** No further step comes, so a binding that is already complete runs. */
export function settleSequence<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>): Outcome<H> {
  const contender = completed(keymap, state);
  const dropped = dropSequence(state);
  if (!contender || !state.sequence) return dropped;
  const offered = offer(dropped.state, { contender, press: state.sequence.press, isDelayed: true });
  return { state: offered.state, effects: [...dropped.effects, ...offered.effects] };
}

/** Whether a sequence outlasts its time while the user reads its endings. One of plain keys may be a slip, and does not. */
export function keepsWaiting<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>): boolean {
  const { sequence } = state;
  if (!sequence?.isActive || !sequence.isPrevented) return false;
  return !keymap.match(sequence.steps).firstPress.isPlain && !completed(keymap, state);
}

/** Whether inserted text is that of the last step itself, as with `j k` and `preventDefault: false`. */
export function isTypingItsStep<H>(state: InputState<H>): boolean {
  const { sequence } = state;
  return sequence?.isActive === true && !sequence.isPrevented && downKeyOf(state, sequence.press) !== undefined;
}
