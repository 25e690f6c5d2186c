import type { Keymap } from '../keymap/keymap.ts';
import type { Contender } from '../keymap/resolve.ts';
import type { ReadyHandler } from '../keymap/situation.ts';
import { IDLE, step } from './step.ts';
import type { Consume, Input, InputState, KeyDown, Offer, Order, Outcome } from './vocabulary.ts';

/** What joins the machine to a page, to forwarded keys or to DevTools. */
export interface Adapter<Handler> {
  keymap(): Keymap;
  /** Returns the handler that took the press, if one did. */
  offer(offer: Offer<Handler>): Handler | undefined;
  /** Returns `true` if a handler took the release of a key. */
  obey(order: Order<Handler>): unknown;
}

/** What is to become of an event. */
export type Fate = Omit<Consume, 'type'>;

/** Remembers the state between two steps, and sees to their effects. */
export interface Machine<Handler> {
  readonly state: InputState<Handler>;
  /** A handler may cause further inputs before this one is done. */
  hear(input: Input<Handler>): Fate;
}

export function createMachine<H extends ReadyHandler>(adapter: Adapter<H>, state: InputState<H> = IDLE): Machine<H> {
  const machine = {
    state,
    hear(first: Input<H>): Fate {
      const fate = { isTaken: false, prevents: false, stops: false };
      let again: Input<H> | undefined;
      for (let input: Input<H> | undefined = first; input; ) {
        const outcome: Outcome<H> = step(adapter.keymap(), machine.state, input);
        machine.state = outcome.state;
        input = undefined;
        for (const effect of outcome.effects) {
          if (effect.type === 'offer') input = { type: 'answer', offer: effect, taker: adapter.offer(effect) };
          else if (effect.type === 'again') again = effect.press;
          else if (effect.type !== 'consume') fate.isTaken = adapter.obey(effect) === true || fate.isTaken;
          else {
            fate.isTaken ||= effect.isTaken;
            fate.prevents ||= effect.prevents;
            fate.stops ||= effect.stops;
          }
        }
        if (input) continue;
        input = again;
        again = undefined;
      }
      return fate;
    },
  };
  return machine;
}

/** What a press would do, if no handler declined. */
export interface Forecast<Handler> extends Fate {
  readonly state: InputState<Handler>;
  /** Who would be offered it. */
  readonly first: Contender<Handler> | undefined;
}

/** Tries a press on a copy of the state. It has no effect. */
export function forecast<H extends ReadyHandler>(keymap: Keymap, state: InputState<H>, press: KeyDown<H>): Forecast<H> {
  let first: Contender<H> | undefined;
  const offer = ({ contender, isDelayed }: Offer<H>): H | undefined => {
    if (!isDelayed) first = contender;
    return contender.handlers[0];
  };
  const machine = createMachine({ keymap: () => keymap, offer, obey() {} }, state);
  return { ...machine.hear(press), state: machine.state, first };
}
