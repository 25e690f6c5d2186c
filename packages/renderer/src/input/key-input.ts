import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Dispatcher } from './dispatcher.ts';

/** Sees events ahead of dispatch, corrected and as reported. Returning `true` keeps the event from everything after it. */
export type Tap = (event: KeyEventLike, reported: KeyEventLike) => boolean;

/** The way from an event to the dispatcher. */
export interface KeyInput {
  /** Takes a keydown, a keyup or a blur. */
  handle(event: KeyEventLike): boolean;
  /** The event after the app's corrections; `null` if the app drops it. `correctEvents` replaces this. */
  correct: (event: KeyEventLike) => KeyEventLike | null;
  /** The latest tap sees an event first. */
  tap(tap: Tap): () => void;
  /** Feeds the events of a target to `handle`. */
  listen(target: EventTarget): () => void;
}

export function createKeyInput(dispatcher: Dispatcher, capture = false): KeyInput {
  let taps: readonly Tap[] = [];

  const route = (reported: KeyEventLike, dispatch: (event: KeyEventLike) => boolean): boolean => {
    const event = input.correct(reported);
    return event !== null && ((taps.length > 0 && taps.some((tap) => tap(event, reported))) || dispatch(event));
  };
  const keydown = (event: KeyEventLike): boolean => route(event, dispatcher.keydown);
  const keyup = (event: KeyEventLike): boolean => route(event, dispatcher.keyup);
  const blur = (event: KeyEventLike): boolean => {
    for (const tap of taps) tap(event, event);
    dispatcher.blur();
    return false;
  };

  const input: KeyInput = {
    correct: (event) => event,
    handle(event) {
      const { type = 'keydown' } = event;
      return type === 'keydown' ? keydown(event) : type === 'keyup' ? keyup(event) : type === 'blur' && blur(event);
    },
    tap(tap) {
      taps = [tap, ...taps];
      return () => {
        taps = taps.filter((other) => other !== tap);
      };
    },
    listen(target) {
      const view = windowOf(target);
      const toggle = (method: 'addEventListener' | 'removeEventListener'): void => {
        target[method]('keydown', keydown, { capture });
        // A release that something else swallows, or that comes after focus has left the target, would leave a key held for ever.
        view[method]('keyup', keyup, { capture: true });
        view[method]('blur', blur);
      };
      toggle('addEventListener');
      return () => toggle('removeEventListener');
    },
  };
  return input;
}

/** The window that a target belongs to, or else the target itself. */
export function windowOf(target: EventTarget): EventTarget {
  const { ownerDocument, defaultView } = target as Partial<Element & Pick<Document, 'defaultView'>>;
  return ownerDocument?.defaultView ?? defaultView ?? target;
}
