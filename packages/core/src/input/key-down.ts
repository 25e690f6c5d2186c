import { modelStroke } from '../keyboard/model.ts';
import { isModifierKey } from '../keyboard/modifier-keys.ts';
import type { Keymap } from '../keymap/keymap.ts';
import { captures, type Decision, filterContenders, goesFirst, resolve } from '../keymap/resolve.ts';
import type { ReadyHandler } from '../keymap/situation.ts';
import { META } from '../syntax/key-names.ts';
import { downKeyOf, isWithheld, joinKeys, release, SWALLOW, withKeyDown } from './down-keys.ts';
import { consume, offer } from './offers.ts';
import { dropSequence, settleSequence, wait } from './sequence.ts';
import type { Consume, DownKey, Effect, InputState, KeyDown, Outcome } from './vocabulary.ts';

const followedBy = <H>({ state, effects }: Outcome<H>, ...more: Effect<H>[]): Outcome<H> => ({
  state,
  effects: [...effects, ...more],
});

export function keyDown<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>, press: KeyDown<H>): Outcome<H> {
  const known = downKeyOf(state, press);
  if (press.turn === 'late') return known?.isStep ? { state, effects: [] } : dispatch(keymap, state, press);
  if (press.isRepeat) return repeat(keymap, state, press, known);
  if (!known) return dispatch(keymap, joinKeys(state), press);
  // Under Command, a key counts as down until Command is up.
  if (keymap.platform === 'mac' && press.stroke.mods & META) {
    return dispatch(keymap, withKeyDown(state, press, { isStep: false, isPrevented: false, owner: undefined }), press);
  }
  // A second press shows that the keyup of the first was lost.
  const down = state.down.filter((other) => other !== known);
  return { state: { sequence: state.sequence, down }, effects: [release(known), { type: 'again', press }] };
}

function repeat<H extends ReadyHandler>(
  keymap: Keymap,
  state: InputState<H>,
  press: KeyDown<H>,
  known: DownKey<H> | undefined,
): Outcome<H> {
  const taken = (prevents: boolean): Consume => ({
    type: 'consume',
    isTaken: true,
    prevents,
    stops: prevents && press.turn === 'early',
  });
  if (known?.isStep) return { state, effects: [taken(known.isPrevented)] };
  const isKept = known && isWithheld(known, press.situation.focus);
  if (state.sequence) return { state, effects: isKept ? [taken(true)] : [] };
  // A repeat that the page does not get will not come again, so commands have their whole turn at once.
  if (isKept) return followedBy(dispatch(keymap, state, { ...press, turn: undefined }), taken(true));
  return dispatch(keymap, state, press);
}

/** Whether a decision is about the sequence that waits, and not about the key as a press of its own. */
function concernsSequence(decision: Decision<unknown>): boolean {
  if ('steps' in decision) return decision.steps.length > 1;
  return decision.reason === 'between-steps' || decision.reason === 'cancels';
}

/** What the resolver makes of a press in this state. Nothing, if the press is not its to decide. */
export function decide<H extends ReadyHandler>(
  keymap: Keymap,
  { sequence }: InputState<H>,
  { situation, stroke, prior }: KeyDown<H>,
): Decision<H> | undefined {
  // The user has seen nothing begin, so there is nothing for Escape to end.
  const isUnseen = !sequence || (!sequence.isPrevented && stroke.key === 'Escape');
  if (!prior) return resolve(keymap, situation, stroke, isUnseen ? undefined : sequence.steps);
  if (prior !== 'input-method' || !sequence) return undefined;
  // An input method hides what the key types, and not where it is.
  const decision = resolve(keymap, situation, modelStroke(stroke, keymap.layout, keymap.platform), sequence.steps);
  return concernsSequence(decision) ? decision : undefined;
}

function dispatch<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>, press: KeyDown<H>): Outcome<H> {
  const decision = decide(keymap, state, press);
  if (!state.sequence)
    return press.prior === 'commit' ? commit(keymap, state, press) : begin(keymap, state, press, decision);
  if (decision && concernsSequence(decision)) return goOn(state, press, decision);
  if (isModifierKey(press.stroke.key)) return { state, effects: [] };
  return followedBy(settleSequence(keymap, state), { type: 'again', press });
}

/** The key that has ended a composition runs nothing. If it is bound, it does not edit either, unless it is text. */
function commit<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>, press: KeyDown<H>): Outcome<H> {
  const decision = resolve(keymap, press.situation, press.stroke);
  if (decision.action === 'nothing' || press.stroke.key.length === 1) return { state, effects: [] };
  if (press.turn === 'early' && !goesFirst(keymap, press.situation, decision)) return { state, effects: [] };
  const { handlers } = decision.action === 'wait' ? decision.ending : decision.first;
  return { state, effects: consume(state, press, handlers[0] as H).effects };
}

/** A press with no sequence under way. */
function begin<H extends ReadyHandler>(
  keymap: Keymap,
  state: InputState<H>,
  press: KeyDown<H>,
  decision: Decision<H> | undefined,
): Outcome<H> {
  const { turn, isRepeat, situation } = press;
  const unchanged = { state, effects: [] };
  if (!decision || (turn === 'early' && !goesFirst(keymap, situation, decision))) return unchanged;
  if (decision.action === 'nothing') {
    if (decision.reason !== 'inactive' || isRepeat) return unchanged;
    return wait(unchanged, { steps: decision.steps, press, isPrevented: false, isActive: false });
  }
  if (decision.action === 'wait' && !isRepeat) return goOn(state, press, decision);

  // The commands with `capture` have their turn before the page's listeners, and the others after.
  const { first } = decision;
  const contender = turn ? filterContenders(first, (binding) => captures(binding) === (turn === 'early')) : first;
  const fallback = decision.action === 'wait' ? decision.ending.handlers[0] : undefined;
  if (contender) return offer(state, { contender, press, fallback });
  return fallback ? consume(state, press, fallback) : unchanged;
}

/** A press that is a step of a sequence, or that cancels one. */
function goOn<H extends ReadyHandler>(before: InputState<H>, press: KeyDown<H>, decision: Decision<H>): Outcome<H> {
  if (decision.action === 'nothing' && decision.reason === 'between-steps') return { state: before, effects: [] };
  const state = withKeyDown(before, press, { isStep: true, isPrevented: decision.action === 'nothing' });

  if (decision.action === 'wait') {
    const { steps, ending } = decision;
    const handler = ending.handlers[0] as H;
    const isPrevented = handler.options?.preventDefault !== false;
    return wait(consume(state, press, handler), { steps, press, isPrevented, isActive: true }, ending.binding);
  }
  const dropped = dropSequence(state);
  if (decision.action === 'run') {
    const offered = offer(dropped.state, { contender: decision.first, press });
    return { state: offered.state, effects: [...dropped.effects, ...offered.effects] };
  }
  if (decision.reason !== 'inactive') return followedBy(dropped, SWALLOW);
  const { steps, binding } = decision;
  if (binding.steps.length === steps.length)
    return followedBy(dropped, SWALLOW, { type: 'refuse', binding, press, steps });
  return wait({ state, effects: [SWALLOW] }, { steps, press, isPrevented: true, isActive: false });
}
