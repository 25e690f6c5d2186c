// What a page does while the machine waits for the next step: it runs the timer, shows the steps, and listens for
// whatever else ends a sequence.

import {
  type Binding,
  BUTTONS,
  type Input,
  joinCaps,
  judgeBinding,
  type KeyDown,
  type Keymap,
  type Machine,
  type Order,
  type Sequence,
} from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import type { PageFocus } from '../focus/page-focus.ts';
import { isTextField } from '../focus/text-field.ts';
import type { RegisteredHandler } from '../handlers/handlers.ts';
import type { Store } from '../state/state.ts';

/** A sequence that the user has completed, and that could not run. */
export type Refused = Extract<Order<RegisteredHandler>, { type: 'refuse' }>;

/** What the extras may know of a page's sequence. */
export interface SequenceView {
  waiting(): Sequence<RegisteredHandler> | undefined;
  /** It stays for a few seconds. */
  refused(): Refused | undefined;
  /** Says that the endings are on screen, until undone. */
  showEndings(): () => void;
}

interface SequenceInPage extends SequenceView {
  obey(order: Exclude<Order<RegisteredHandler>, { type: 'release' }>): void;
  forgetRefusal(): void;
}

/** A timer that is set for longer, as for `Infinity`, fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Long enough to read a sentence. */
const REFUSAL_MS = 4000;

const focusOf = ({ situation }: KeyDown<RegisteredHandler>): PageFocus => situation.focus as PageFocus;

/** The steps so far, as the label of a binding that they begin has them. */
function labelsOf(keymap: Keymap, ending: Binding, { steps }: Sequence<unknown>): string[] {
  const { caps } = judgeBinding(keymap, ending).explanation;
  return steps.map((_, index) => joinCaps(caps.slice(index, index + 1), keymap.platform));
}

/** Hears clicks, text and moves of focus in the window where a step was pressed, until undone. */
function listenAround(focus: PageFocus, keymap: () => Keymap, hear: (input: Input<never>) => void): () => void {
  const [element] = focus.remember() as readonly (Partial<Element> | undefined)[];
  const view = element?.ownerDocument && (windowOf(element as Element) as typeof window);
  if (!view?.addEventListener) return () => {};
  // Once a frame shows another origin, `removeEventListener` on its window throws. A signal does not.
  const listeners = new view.AbortController();
  const options = { capture: true, signal: listeners.signal };
  const onPointer = ({ button }: PointerEvent): void => {
    const mayBeStep = button !== 0 && button !== 2 && keymap().gestures() & BUTTONS;
    if (!mayBeStep) hear({ type: 'click' });
  };
  view.addEventListener('pointerdown', onPointer, options);
  // `execCommand` sends no `beforeinput`, and an EditContext no `input`.
  for (const type of ['beforeinput', 'input']) view.addEventListener(type, () => hear({ type: 'text' }), options);
  const onFocus = (event: Event): unknown => isTextField(event.composedPath()[0]) && hear({ type: 'focus' });
  // Focus that moves within a shadow root is not heard outside it.
  for (const root of [view, element?.getRootNode?.()]) root?.addEventListener('focusin', onFocus, options);
  return () => listeners.abort();
}

export function followSequence(
  machine: Machine<RegisteredHandler>,
  { store, keymap, sequenceTimeout }: { store: Store; keymap(): Keymap; sequenceTimeout: number },
): SequenceInPage {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: (() => void) | undefined;
  let stepKeymap: Keymap | undefined;
  let refused: Refused | undefined;
  let displays = 0;

  // The layout is left out, as a step may teach it. The echo of a save leaves the keymap as it is.
  store.watch(['overrides', 'bindings', 'removed', 'preset', 'matchByTypedKey', 'locale'], () => {
    if (machine.state.sequence && stepKeymap !== keymap()) machine.hear({ type: 'keymap' });
  });

  const forgetRefusal = (): void => {
    if (!refused) return;
    clearTimeout(timer);
    refused = undefined;
    store.announce('refusal');
  };
  const timeIsUp = (): unknown => machine.hear({ type: 'timeout', areEndingsShown: displays > 0 });

  return {
    forgetRefusal,
    waiting: () => machine.state.sequence,
    refused: () => refused,
    showEndings() {
      displays++;
      return () => void displays--;
    },
    obey(order) {
      forgetRefusal();
      clearTimeout(timer);
      stopListening?.();
      if (order.type === 'refuse') {
        refused = order;
        focusOf(order.press).remember();
        timer = setTimeout(forgetRefusal, REFUSAL_MS);
        return store.announce('refusal');
      }
      if (order.type === 'wait') {
        stepKeymap = keymap();
        timer = setTimeout(timeIsUp, Math.min(sequenceTimeout, LONGEST_TIMER));
        stopListening = listenAround(focusOf(order.sequence.press), keymap, machine.hear);
      }
      const pending = order.type === 'wait' && order.ending ? labelsOf(keymap(), order.ending, order.sequence) : [];
      if (pending.length || store.get().pending.length) store.set({ pending });
    },
  };
}
