import { BUTTONS, type KeyEventLike, WHEEL } from '../../../core/src/internal.ts';
import { timeOf, windowOf, withFields } from './events.ts';
import { createWheelSteps, turnOf, type WheelLike } from './wheel-steps.ts';

/** Turns mouse buttons and the wheel into keydowns and keyups. */
export interface PointerInput {
  /** Takes a mousedown, a mouseup or a wheel event. */
  handle(event: KeyEventLike): boolean;
  /** Listens for some kinds of input, until undone or until `signal` aborts. */
  listen(target: EventTarget, kinds: number, signal?: AbortSignal): () => void;
}

/** Where the presses go. */
export interface PointerSink {
  /** Offers a press ahead of the page's listeners. Returns whether the offer after them is not needed. */
  early(down: KeyEventLike): boolean;
  keydown(down: KeyEventLike): boolean;
  keyup(up: KeyEventLike): boolean;
}

const BUTTON_CODES: Readonly<Record<number, string>> = { 1: 'MouseMiddle', 3: 'MouseBack', 4: 'MouseForward' };

function codeOf(event: KeyEventLike): string | undefined {
  if (event.type !== 'wheel') return BUTTON_CODES[event.button ?? 0];
  const turn = turnOf(event as WheelLike);
  return turn ? (turn < 0 ? 'WheelUp' : 'WheelDown') : undefined;
}

/** A mousedown, a mouseup or a wheel event as that of a key, if it can be bound. Any other event stays as it is. */
export function asKeyEvent(event: KeyEventLike): KeyEventLike {
  const { type } = event;
  const code = (type === 'mousedown' || type === 'mouseup' || type === 'wheel') && codeOf(event);
  return code ? withFields(event, { type: type === 'mouseup' ? 'keyup' : 'keydown', key: code, code }) : event;
}

export function createPointerInput(sink: PointerSink): PointerInput {
  const isWheelStep = createWheelSteps();
  /** The last event, which is heard both before the page's listeners and after them. `down` is set if it is a press. */
  let last: { event: KeyEventLike; down: KeyEventLike | undefined } | undefined;
  /** Whether the last press of the wheel was kept from the page. The rest of its movement then is too. */
  let isWheelKept = false;

  const pressOf = (event: KeyEventLike): KeyEventLike | undefined => {
    if (last?.event === event) return last.down;
    const down = asKeyEvent(event);
    const isWheel = event.type === 'wheel';
    const isPress = down !== event && (!isWheel || isWheelStep(event as WheelLike, timeOf(event)));
    last = { event, down: isPress ? down : undefined };
    if (isWheel && isPress) isWheelKept = false;
    else if (isWheel && isWheelKept && down !== event) event.preventDefault?.();
    return last.down;
  };

  const offer = (event: KeyEventLike, to: (down: KeyEventLike) => boolean): boolean => {
    const down = pressOf(event);
    if (!down) return event.type === 'wheel' && isWheelKept;
    const wasPrevented = event.defaultPrevented;
    const isTaken = to(down);
    const isKept = !wasPrevented && Boolean(event.defaultPrevented);
    if (event.type === 'wheel') {
      isWheelKept ||= isKept;
      sink.keyup(withFields(down, { type: 'keyup' }));
    } else if (isTaken || isKept) followButton(event, isKept, sink.keyup);
    return isTaken;
  };

  return {
    handle(event) {
      if (event.type !== 'mouseup') return offer(event, sink.keydown);
      const up = asKeyEvent(event);
      return up !== event && sink.keyup(up);
    },
    listen(target, kinds, signal) {
      let done: KeyEventLike | undefined;
      const before = (event: Event): void => {
        if (offer(event, sink.early)) done = event;
      };
      const after = (event: Event): void => {
        if (event !== done) offer(event, sink.keydown);
      };
      const toggle = (method: 'addEventListener' | 'removeEventListener'): void => {
        for (const type of [kinds & BUTTONS && 'mousedown', kinds & WHEEL && 'wheel']) {
          if (!type) continue;
          target[method](type, before, { capture: true, passive: false, signal });
          target[method](type, after, { passive: false, signal });
        }
      };
      toggle('addEventListener');
      return () => toggle('removeEventListener');
    },
  };
}

/**
 * Sees a button that was taken to its release, even if its binding is gone by then. Going back, pasting and opening a
 * link are the defaults of the release, so preventing the mousedown is not enough.
 */
function followButton(down: KeyEventLike, isKept: boolean, keyup: PointerSink['keyup']): void {
  const view = down.target ? (windowOf(down.target as EventTarget) as Partial<typeof window>) : undefined;
  if (!view?.addEventListener) return;
  const listeners = new (view.AbortController ?? AbortController)();
  const hear = (event: MouseEvent): void => {
    if (event.button !== down.button || event === down) return;
    if (isKept && event.type !== 'mousedown') event.preventDefault();
    if (event.type === 'mouseup') {
      keyup(asKeyEvent(event));
      // An auxclick may follow.
      setTimeout(() => listeners.abort());
    } else listeners.abort();
  };
  for (const type of ['mousedown', 'mouseup', 'auxclick'] as const) {
    view.addEventListener(type, hear, { capture: true, signal: listeners.signal });
  }
}
