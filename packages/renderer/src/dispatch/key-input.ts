import { type Focus, type KeyEventLike, modifierNameOf } from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import { noteClick } from '../focus/control.ts';
import { createGestureInput, type GestureInput } from '../gestures/gesture-input.ts';
import { asKeyEvent } from '../gestures/pointer-input.ts';
import { followComposition } from '../input-method/follow-composition.ts';
import type { Arrival, Dispatcher } from './dispatcher.ts';
import { watchNativePopUps } from './native-pop-ups.ts';

/**
 * Sees events ahead of dispatch, corrected and as reported. Returning `true` keeps the event from dispatch, and a key
 * also from earlier interceptors. All of them hear a blur.
 */
export type Interceptor = (event: KeyEventLike, reported: KeyEventLike) => boolean;

/** Gives the event to use in place of another, or `null` to ignore it. */
export type Correction = (event: KeyEventLike) => KeyEventLike | null;

/** The way from an event to the dispatcher. Whatever adds something returns its undo. */
export interface KeyInput {
  /** Takes a keydown, a keyup, a blur, or an event of a mouse button or the wheel. `reserved` is that of a terminal which has focus. */
  handle(event: KeyEventLike, reserved?: Focus['reserved']): boolean;
  readonly gestures: Pick<GestureInput, 'setBound' | 'hearAll'>;
  /** The event after all corrections. That of a mouse button or the wheel becomes a key's. */
  correct: Correction;
  addCorrection(correction: Correction): () => void;
  /** Hears each keyup as it was reported, ahead of the corrections. */
  onRelease(listener: (reported: KeyEventLike) => void): () => void;
  /** The latest interceptor sees an event first. */
  intercept(interceptor: Interceptor): () => void;
  /** Feeds the events of a target to `handle`. With a window that may come to show another origin, undo by `signal`. */
  listen(target: EventTarget, signal?: AbortSignal): () => void;
  /** Listens ahead of the page's own listeners, if the dispatcher now wants that and until it no longer does. */
  prepare(): void;
  /** Drops the pending sequence and ends holds. */
  interrupt: Dispatcher['interrupt'];
}

const EARLY: Arrival = { isEarly: true };

export function createKeyInput(dispatcher: Dispatcher, capture = false): KeyInput {
  let corrections: readonly Correction[] = [];
  let interceptors: readonly Interceptor[] = [];
  const releaseListeners = new Set<(reported: KeyEventLike) => void>();
  /** For each target, what adds or removes its early listener. Most presses are spared that second listener. */
  const earlySwitches = new Set<() => void>();
  let isEarlyWanted = false;
  /** Whether a press was kept from the page since Alt went down. */
  let isAltUsed = false;

  const correct: Correction = (reported) => {
    let event: KeyEventLike | null = reported;
    for (const correction of corrections) event &&= correction(event);
    return event;
  };
  const isIntercepted = (event: KeyEventLike, reported: KeyEventLike): boolean => {
    for (const interceptor of interceptors) if (interceptor(event, reported)) return true;
    return false;
  };

  const keydown = (reported: KeyEventLike, arrival?: Arrival): boolean => {
    const event = correct(reported);
    if (event) gestures.taps?.hear(event, reported);
    const isTaken = event !== null && (isIntercepted(event, reported) || dispatcher.keydown(event, reported, arrival));
    if (isTaken) prepare();
    if (isTaken && reported.altKey && reported.defaultPrevented) isAltUsed = true;
    return isTaken;
  };
  const prepare = (): void => {
    if (isEarlyWanted === dispatcher.wantsEarly()) return;
    isEarlyWanted = !isEarlyWanted;
    for (const toggle of earlySwitches) toggle();
  };
  const keydownEarly = (reported: KeyEventLike): void => {
    keydown(reported, EARLY);
    prepare();
  };
  /** With the option `capture` there is only one listener, and it is already ahead of the page's. */
  const keydownAhead = (reported: KeyEventLike): void => {
    if (isEarlyWanted) keydownEarly(reported);
    keydown(reported);
  };
  /**
   * The menu bar sees only what the page leaves alone, and takes focus at the release of what looks to it like a lone Alt.
   * `next` is the double tap that this release may begin.
   */
  const keepAltFromMenuBar = (up: KeyEventLike, next?: KeyEventLike): void => {
    if (modifierNameOf(up) !== 'alt') return;
    if (isAltUsed || (next && dispatcher.preview(next).result)) up.preventDefault?.();
    isAltUsed = false;
  };
  const keyup = (reported: KeyEventLike): boolean => {
    for (const listener of releaseListeners) listener(reported);
    const event = correct(reported);
    const tap = event ? gestures.taps?.hear(event, reported) : undefined;
    const isKept = event !== null && isIntercepted(event, reported);
    const isTaken = dispatcher.keyup(event && !isKept ? event : undefined, reported) || isKept;
    if (isEarlyWanted) prepare();
    keepAltFromMenuBar(reported, tap?.next);
    return (tap?.double && gestures.pressDouble(tap.double)) || isTaken;
  };
  const gestures = createGestureInput({
    keydown,
    keyup,
    lose: (down) => dispatcher.keyup(undefined, down),
    early(down, always) {
      const isTaken = (always || isEarlyWanted) && keydown(down, EARLY);
      prepare();
      return isTaken || (capture && keydown(down));
    },
  });
  const interrupt: KeyInput['interrupt'] = (cause) => {
    gestures.taps?.reset();
    dispatcher.interrupt(cause);
  };
  const blur = (event: KeyEventLike): boolean => {
    gestures.taps?.reset();
    isAltUsed = false;
    if (interceptors.filter((interceptor) => interceptor(event, event)).length) return false;
    dispatcher.interrupt('blur');
    return false;
  };

  return {
    correct: (reported) => correct(asKeyEvent(reported)),
    prepare,
    interrupt,
    gestures,
    handle(event, reserved) {
      const { type = 'keydown' } = event;
      if (type === 'keydown') return keydown(event, reserved && { reserved });
      if (type === 'keyup') return keyup(event);
      return type === 'blur' ? blur(event) : gestures.handle(event);
    },
    addCorrection(correction) {
      corrections = [...corrections, correction];
      return () => {
        corrections = corrections.filter((other) => other !== correction);
      };
    },
    onRelease(listener) {
      releaseListeners.add(listener);
      return () => releaseListeners.delete(listener);
    },
    intercept(interceptor) {
      interceptors = [interceptor, ...interceptors];
      return () => {
        interceptors = interceptors.filter((other) => other !== interceptor);
      };
    },
    listen(target, signal) {
      const view = windowOf(target);
      const page = (view as Partial<Window>).document;
      // A listener of its own, so that another registry's leaving does not take it away.
      const compositionstart = (): void => followComposition(view);
      const toggle = (method: 'addEventListener' | 'removeEventListener'): void => {
        target[method]('keydown', capture ? keydownAhead : keydown, { capture, signal });
        // A release that something else swallows, or that comes after focus has left the target, would leave a key held for ever.
        view[method]('keyup', keyup, { capture: true, signal });
        view[method]('blur', blur, { signal });
        (page ?? view)[method]('compositionstart', compositionstart, { capture: true, signal });
        page?.[method]('click', noteClick, { capture: true, signal });
      };
      const toggleEarly = (isOn = isEarlyWanted): void => {
        // Outside a page, nothing else listens first.
        if (capture || !page) return;
        target[isOn ? 'addEventListener' : 'removeEventListener']('keydown', keydownEarly, { capture: true, signal });
      };
      const unwatch = page && watchNativePopUps(page, () => blur({ type: 'blur' }), signal);
      const stopGestures = gestures.listen(target, signal);
      toggle('addEventListener');
      toggleEarly();
      earlySwitches.add(toggleEarly);
      signal?.addEventListener('abort', () => earlySwitches.delete(toggleEarly));
      return () => {
        earlySwitches.delete(toggleEarly);
        toggleEarly(false);
        unwatch?.();
        stopGestures();
        toggle('removeEventListener');
      };
    },
  };
}
