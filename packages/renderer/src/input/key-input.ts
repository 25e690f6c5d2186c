import type { Focus, KeyEventLike } from '../../../core/src/internal.ts';
import type { Dispatcher } from './dispatcher.ts';

/**
 * Sees events ahead of dispatch, corrected and as reported. Returning `true` keeps the event from dispatch, and a key
 * also from earlier interceptors. All of them hear a blur.
 */
export type Interceptor = (event: KeyEventLike, reported: KeyEventLike) => boolean;

/** Gives the event to use in place of another, or `null` to ignore it. */
export type Correction = (event: KeyEventLike) => KeyEventLike | null;

/** The way from an event to the dispatcher. Whatever adds something returns its undo. */
export interface KeyInput {
  /** Takes a keydown, a keyup or a blur. `reserved` is that of a terminal which has focus. */
  handle(event: KeyEventLike, reserved?: Focus['reserved']): boolean;
  /** The event after all corrections. */
  correct: Correction;
  addCorrection(correction: Correction): () => void;
  /** The latest interceptor sees an event first. */
  intercept(interceptor: Interceptor): () => void;
  /** Feeds the events of a target to `handle`. */
  listen(target: EventTarget): () => void;
  /** Drops the pending sequence and ends holds, as a blur does. */
  interrupt(): void;
}

export function createKeyInput(dispatcher: Dispatcher, capture = false): KeyInput {
  let corrections: readonly Correction[] = [];
  let interceptors: readonly Interceptor[] = [];

  const correct: Correction = (reported) => {
    let event: KeyEventLike | null = reported;
    for (const correction of corrections) event &&= correction(event);
    return event;
  };
  const isIntercepted = (event: KeyEventLike, reported: KeyEventLike): boolean => {
    for (const interceptor of interceptors) if (interceptor(event, reported)) return true;
    return false;
  };

  const keydown = (reported: KeyEventLike, reserved?: Focus['reserved']): boolean => {
    const event = correct(reported);
    return event !== null && (isIntercepted(event, reported) || dispatcher.keydown(event, reported, reserved));
  };
  const keyup = (reported: KeyEventLike): boolean => {
    const event = correct(reported);
    const isKept = event !== null && isIntercepted(event, reported);
    return dispatcher.keyup(event && !isKept ? event : undefined, reported) || isKept;
  };
  const blur = (event: KeyEventLike): boolean => {
    if (!interceptors.filter((interceptor) => interceptor(event, event)).length) dispatcher.interrupt();
    return false;
  };

  return {
    correct,
    interrupt: dispatcher.interrupt,
    handle(event, reserved) {
      const { type = 'keydown' } = event;
      if (type === 'keydown') return keydown(event, reserved);
      return type === 'keyup' ? keyup(event) : type === 'blur' && blur(event);
    },
    addCorrection(correction) {
      corrections = [...corrections, correction];
      return () => {
        corrections = corrections.filter((other) => other !== correction);
      };
    },
    intercept(interceptor) {
      interceptors = [interceptor, ...interceptors];
      return () => {
        interceptors = interceptors.filter((other) => other !== interceptor);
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
}

/** The window that a target belongs to, or else the target itself. */
export function windowOf(target: EventTarget): EventTarget {
  const { ownerDocument, defaultView } = target as Partial<Element & Pick<Document, 'defaultView'>>;
  return ownerDocument?.defaultView ?? defaultView ?? target;
}
