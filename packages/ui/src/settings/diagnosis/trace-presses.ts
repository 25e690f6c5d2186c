import { isModifierKey, type KeyEventLike, modsOf, SHIFT } from '../../../../core/src/internal.ts';
import {
  captureKeys,
  createResolver,
  internalsOf,
  type Offer,
  type Pending,
  type Resolution,
  type Shortcuts,
  type Trace,
  traceCorrected,
} from '../../../../renderer/src/internal.ts';

/** Tab and Shift+Tab, which always move focus on. */
export const movesFocus = (event: KeyEventLike): boolean => event.key === 'Tab' && !(modsOf(event) & ~SHIFT);

/**
 * Traces every press until undone, and runs nothing. `onTrace` gets one trace for each step of the sequence so far;
 * the next step may take any time. Tab and Shift+Tab are left to the page.
 */
export function tracePresses(shortcuts: Shortcuts, onTrace: (steps: readonly Trace[]) => void): () => void {
  const internals = internalsOf(shortcuts);
  const { catalog, handlers } = internals;
  const { paused } = shortcuts.getState();
  let steps: readonly Trace[] = [];
  let pending: Pick<Pending, 'offer' | 'keymap'> | undefined;

  // Capturing pauses the registry. The trace reads a view of it without that pause, and with its own pending sequence.
  const store = {
    ...internals.store,
    getState: () => ({ ...shortcuts.getState(), paused, pending: steps.map(({ event }) => event.key) }),
  };
  const resolver = createResolver(store, catalog, handlers);
  const resolve = (offer: Offer | null): Resolution | null => {
    if (offer && resolver.findLonger(offer)) return { action: 'wait' };
    const binding = offer && resolver.findEnd(offer)?.binding;
    return binding ? { action: 'run', id: binding.command.id, keys: binding.keys } : null;
  };

  const hear = (event: KeyEventLike): void => {
    const keymap = catalog.keymap();
    if (pending?.keymap !== keymap) pending = undefined;
    const offer = resolver.offer(event, pending?.offer.step);
    // A modifier on the way to a chord must not replace the last trace.
    if (!offer && isModifierKey(event.key ?? '')) return;
    const dispatcher = {
      ...internals.dispatcher,
      pending: () => pending as Pending | undefined,
      resolve: () => resolve(offer),
    };
    const trace = traceCorrected({ ...internals, store, resolver, dispatcher }, event);
    steps = offer?.continues ? [...steps, trace] : [trace];
    pending = offer && trace.result?.action === 'wait' ? { offer, keymap } : undefined;
    onTrace(steps);
  };

  return captureKeys(shortcuts, (event) => {
    if (movesFocus(event)) return false;
    if ((event.type ?? 'keydown') === 'keydown' && !event.repeat) hear(event);
    return true;
  });
}
