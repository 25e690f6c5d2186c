import {
  goesFirst,
  IDLE,
  isModifierKey,
  isScrolling,
  type KeyEventLike,
  keyDownOf,
  modsOf,
  SHIFT,
  strokeOf,
} from '../../../../core/src/internal.ts';
import {
  captureKeys,
  describePreview,
  keymapOf,
  listeningOf,
  lossOf,
  type Preview,
  previewInApp,
  type Shortcuts,
  type Trace,
} from '../../../../renderer/src/internal.ts';

/** Tab and Shift+Tab, which always move focus on. */
export const movesFocus = (event: KeyEventLike): boolean => event.key === 'Tab' && !(modsOf(event) & ~SHIFT);

const FIELDS = ['type', 'key', 'code', 'keyCode', 'button', 'deltaY', 'isComposing', 'defaultPrevented'] as const;
const MODIFIERS = ['ctrlKey', 'shiftKey', 'altKey', 'metaKey'] as const;

/** An event as it is now. The event itself will have been prevented. */
function copyOf(event: KeyEventLike): KeyEventLike {
  const fields = Object.fromEntries([...FIELDS, ...MODIFIERS].map((name) => [name, event[name]]));
  return { ...fields, getModifierState: (name) => event.getModifierState?.(name) ?? false };
}

/**
 * Traces every press until undone, and runs nothing. `onTrace` gets one trace for each step of the sequence so far;
 * the next step may take any time. Tab and Shift+Tab are left to the page.
 *
 * A press is traced as if nothing had focus, unless `isTestingInApp` says that it is made where it is meant to work. Then the
 * focused element gets it as usual, and the trace follows once it is clear whether the element took it.
 * `retrace` traces the last step anew, as after a change of language. `goesOn` says that a sequence has more steps.
 */
export function tracePresses(
  shortcuts: Shortcuts,
  onTrace: (steps: readonly Trace[], wasInPlace: boolean, retrace: () => Trace, goesOn: boolean) => void,
  isTestingInApp: () => boolean = () => false,
): () => void {
  // Capturing pauses the registry. The trace asks as if it did not, with a state of its own.
  const { paused } = shortcuts.getState();
  let traces: readonly Trace[] = [];
  let state: Preview['state'] = IDLE;
  /** A sequence of plain keys that cannot run is never begun. It is followed here, unless the next key is bound itself. */
  let unbegun: Preview['state'] | undefined;

  let isOver = false;
  let settle: (() => void) | undefined;

  /** Returns whether to keep the key from the page. */
  const hear = (event: KeyEventLike, isInApp: boolean): boolean => {
    const keymap = keymapOf(shortcuts);
    const { ends, longer } = keymap.match([strokeOf(event)]);
    const before = unbegun && !ends.length && !longer.length ? unbegun : state;
    const preview = previewInApp(shortcuts, event, { paused, state: before, ...(!isInApp && { focus: {} }) });
    const { decision, situation } = preview;
    const press = copyOf(event);
    // A modifier on the way to a chord must not replace the last trace.
    if (decision.action === 'nothing' && isModifierKey(event.key ?? '')) return !isInApp;
    const tell = (trace: Trace, lost?: Parameters<typeof describePreview>[3]): void => {
      if (isOver) return;
      traces = 'steps' in decision && decision.steps.length > 1 ? [...traces, trace] : [trace];
      state = lost ? IDLE : preview.state;
      const isUnbegun =
        !isInApp && decision.action === 'nothing' && decision.reason === 'no-contender' && longer.length;
      const first = keyDownOf(press, situation);
      const sequence = { steps: [first.stroke], press: first, isPrevented: false, isActive: false };
      unbegun = isUnbegun ? { ...IDLE, sequence } : undefined;
      const retrace = (): Trace =>
        describePreview(
          shortcuts,
          press,
          previewInApp(shortcuts, press, { paused, state: before, focus: situation.focus }),
          lost,
        );
      onTrace(traces, isInApp, retrace, Boolean(state.sequence));
    };

    const trace = describePreview(shortcuts, event, preview);
    const loss = isInApp && decision.action !== 'nothing' && lossOf(shortcuts, event, preview);
    const { target } = listeningOf(shortcuts);
    if (!loss || !target) {
      tell(trace);
      const isLaterStep = 'steps' in decision && decision.steps.length > 1;
      return !isInApp || isLaterStep || (decision.action !== 'nothing' && goesFirst(keymap, situation, decision));
    }
    // The element may change the page, so both outcomes are worked out before it has the key.
    const traceIfTaken = describePreview(shortcuts, event, preview, loss);
    settle = whenDispatched(event, target, (isTaken) => (isTaken ? tell(traceIfTaken, loss) : tell(trace)));
    return false;
  };

  const release = captureKeys(
    shortcuts,
    (event) => {
      // The next event can come ahead of a timer.
      settle?.();
      const isInApp = isTestingInApp();
      if (isOver || (!isInApp && movesFocus(event))) return false;
      if ((event.type ?? 'keydown') !== 'keydown') return !isInApp;
      // Scrolling to read a trace must not replace it.
      if (isScrolling(strokeOf(event))) return false;
      return event.repeat || hear(event, isInApp);
    },
    { gestures: !isTestingInApp() },
  );
  return () => {
    isOver = true;
    settle?.();
    release();
  };
}

/**
 * Tells whether a keydown that is on its way down the page is prevented or stopped before it is back at `target`.
 * Returns a way to say that its dispatch is over.
 */
function whenDispatched(event: KeyEventLike, target: EventTarget, tell: (isTaken: boolean) => void): () => void {
  // A frame's or a pop-out's events end at its own window.
  const view = (event.target as Node | null | undefined)?.ownerDocument?.defaultView;
  const last = event.composedPath?.().includes(target) ? target : (view ?? target);
  let isTold = false;
  const end = (isTaken = true): void => {
    if (isTold) return;
    isTold = true;
    last.removeEventListener('keydown', onReturn);
    tell(isTaken);
  };
  const onReturn = (returned: Event): void => {
    end(returned.defaultPrevented);
    // As the command would have done.
    returned.preventDefault();
  };
  last.addEventListener('keydown', onReturn);
  setTimeout(() => end());
  return end;
}
