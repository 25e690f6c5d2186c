import { noteComposingKey } from '../../../core/src/internal.ts';
import type { Store } from '../registry/state.ts';
import type { Dispatcher } from './dispatcher.ts';
import { suspendIme } from './suspend-ime.ts';

/** The mouse must still be able to paste and drop into the field. */
const END_EVENTS = ['blur', 'pointerdown', 'dragenter'];
const COMPOSING_EVENTS = ['keydown', 'keyup', 'compositionend'];

/** While a sequence waits in a text field, its next key comes to the page and not to the input method. */
export function guardIme(dispatcher: Dispatcher, store: Store): Dispatcher {
  let resume: (() => void) | undefined;
  const release = (): void => {
    resume?.();
    resume = undefined;
  };
  // This is ahead of the handler that ends the sequence, and of the typing of a key that does not continue it.
  store.watch(['pending'], () => store.get().pending.length || release());

  return {
    ...dispatcher,
    keydown(event, reported, arrival) {
      const isTaken = dispatcher.keydown(event, reported, arrival);
      if (isTaken && dispatcher.waiting()) {
        // A step that is left to the page, as in `j k` with `preventDefault: false`, has yet to be typed.
        if (event.defaultPrevented) resume ??= suspendIme(event.composedPath?.()[0], END_EVENTS);
        else release();
      }
      return isTaken;
    },
    interrupt() {
      release();
      dispatcher.interrupt();
    },
  };
}

/** Call at a window's `compositionstart`. It hears keys only until the first plain one, so typing pays nothing. */
export function followComposition(view: EventTarget): void {
  for (const type of COMPOSING_EVENTS) view.addEventListener(type, hear, { capture: true });
}

function hear(event: Event): void {
  const { type, isComposing, keyCode, currentTarget } = event as KeyboardEvent;
  noteComposingKey(event);
  if (type !== 'keydown' || isComposing || keyCode === 229) return;
  for (const type of COMPOSING_EVENTS) currentTarget?.removeEventListener(type, hear, { capture: true });
}
