import {
  isModifierKey,
  type KeyEventLike,
  type Keymap,
  modsOf,
  SHIFT,
  type Stroke,
} from '../../../../core/src/internal.ts';
import {
  captureKeys,
  describePreview,
  extensionOf,
  type Shortcuts,
  type Trace,
} from '../../../../renderer/src/internal.ts';

/** Tab and Shift+Tab, which always move focus on. */
export const movesFocus = (event: KeyEventLike): boolean => event.key === 'Tab' && !(modsOf(event) & ~SHIFT);

/**
 * Traces every press until undone, and runs nothing. `onTrace` gets one trace for each step of the sequence so far;
 * the next step may take any time. Tab and Shift+Tab are left to the page.
 */
export function tracePresses(shortcuts: Shortcuts, onTrace: (steps: readonly Trace[]) => void): () => void {
  const extension = extensionOf(shortcuts);
  // Capturing pauses the registry. The trace asks as if it did not, and keeps its own sequence.
  const { paused } = shortcuts.getState();
  let traces: readonly Trace[] = [];
  let sequence: { keymap: Keymap; steps: readonly Stroke[] } | undefined;

  const hear = (event: KeyEventLike): void => {
    const keymap = extension.keymap();
    const preview = extension.preview(event, { paused, pending: sequence?.keymap === keymap ? sequence.steps : [] });
    const { decision } = preview;
    // A modifier on the way to a chord must not replace the last trace.
    if (decision.action === 'nothing' && isModifierKey(event.key ?? '')) return;
    const trace = describePreview(extension, event, preview);
    traces = decision.action !== 'nothing' && decision.steps.length > 1 ? [...traces, trace] : [trace];
    sequence = decision.action === 'wait' ? { keymap, steps: decision.steps } : undefined;
    onTrace(traces);
  };

  return captureKeys(shortcuts, (event) => {
    if (movesFocus(event)) return false;
    if ((event.type ?? 'keydown') === 'keydown' && !event.repeat) hear(event);
    return true;
  });
}
