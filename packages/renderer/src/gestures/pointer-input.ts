import { BUTTONS, type KeyEventLike, WHEEL } from '../../../core/src/internal.ts';
import { timeOf, withFields } from '../events.ts';
import { followButton } from './follow-button.ts';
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
  /** The button of a press has come up unheard. */
  lose(down: KeyEventLike): void;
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
    } else if (isTaken || isKept) {
      followButton(event, isKept, (up) =>
        up ? sink.keyup(asKeyEvent(withFields(up, { type: 'mouseup' }))) : sink.lose(down),
      );
    }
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
      const inPlaceOfMouse = (event: Event): void => {
        const down = missingMousedown(event);
        if (down && !offer(down, sink.early)) offer(down, sink.keydown);
      };
      const toggle = (method: 'addEventListener' | 'removeEventListener'): void => {
        if (kinds & BUTTONS) target[method]('pointerdown', inPlaceOfMouse, { signal });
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

/** No mousedown follows a pointerdown that is prevented, or that is on a disabled control. This stands in for it. */
function missingMousedown(event: Event): KeyEventLike | undefined {
  const isDisabled = (node: unknown): unknown => (node as Partial<Element>).matches?.(':disabled:not(fieldset)');
  if (!event.defaultPrevented && !event.composedPath().some(isDisabled)) return undefined;
  const fields = {
    type: 'mousedown',
    defaultPrevented: false,
    preventDefault(): void {
      fields.defaultPrevented = true;
      event.preventDefault();
    },
  };
  return withFields(event, fields);
}
