// A press goes to one contender after the other, until a handler takes it.

import { isModifierKey } from '../keyboard/modifier-keys.ts';
import type { ReadyHandler } from '../keymap/situation.ts';
import { SHIFT } from '../syntax/key-names.ts';
import { downKeyOf, isActedOnAtRelease, withKeyDown } from './down-keys.ts';
import type { InputState, KeyDown, Offer, Outcome } from './vocabulary.ts';

/** The key is noted as down first, since a handler may pause the registry or move focus before it answers. */
export function offer<H>(
  before: InputState<H>,
  { contender, press, isDelayed, fallback }: Omit<Offer<H>, 'type' | 'key'>,
): Outcome<H> {
  const state = isDelayed ? before : withKeyDown(before, press);
  const key = downKeyOf(state, press)?.key;
  return { state, effects: [{ type: 'offer', contender, press, key, isDelayed, fallback }] };
}

export function answered<H extends ReadyHandler>(
  state: InputState<H>,
  offered: Offer<H>,
  taker: H | undefined,
): Outcome<H> {
  const contender = taker ? undefined : offered.contender.next();
  if (contender) return offer(state, { ...offered, contender });
  const handler = taker ?? offered.fallback;
  return handler && !offered.isDelayed ? consume(state, offered.press, handler) : { state, effects: [] };
}

/** Whether a control that gets focus could act on the repeats or the release of a press. */
function canWorkAControl({ stroke: { key, mods } }: KeyDown<unknown>): boolean {
  return isActedOnAtRelease(key) || (!(mods & ~SHIFT) && !isModifierKey(key));
}

/** Consumes a press in the way that its handler asks for. */
export function consume<H extends ReadyHandler>(state: InputState<H>, press: KeyDown<H>, { options }: H): Outcome<H> {
  const prevents = options?.preventDefault !== false;
  // Some editors act on a key even if it has been prevented.
  const stops = Boolean(options?.stopPropagation) || (prevents && press.turn === 'early');
  const effects = [{ type: 'consume', isTaken: true, prevents, stops } as const];
  if (!prevents || press.isRepeat) return { state, effects };
  const owner = canWorkAControl(press) ? { element: press.situation.focus.element } : undefined;
  const hasSequel = owner || downKeyOf(state, press)?.isStep;
  return { state: hasSequel ? withKeyDown(state, press, { isPrevented: true, owner }) : state, effects };
}
