import type { KeyEventLike } from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';

const POINTER_EVENTS = ['pointerdown', 'pointerup', 'pointermove', 'wheel', 'drag'];

/**
 * Watches the window of a modifier's keydown for whatever makes it more than a tap, until undone. The capture phase
 * sees what the page keeps to itself.
 */
export function watchTap(down: KeyEventLike, onKey: (event: KeyEventLike) => void, onPointer: () => void): () => void {
  const view = down.target ? (windowOf(down.target as EventTarget) as Partial<typeof window>) : undefined;
  if (!view?.addEventListener) return () => {};
  // Once a frame shows another origin, `removeEventListener` on its window throws. A signal does not.
  const listeners = new (view.AbortController ?? AbortController)();
  const options = { capture: true, passive: true, signal: listeners.signal };
  const hearPointer = (event: Event): void => {
    if (event.type !== 'pointermove' || (event as PointerEvent).buttons) onPointer();
  };
  view.addEventListener('keydown', onKey, options);
  for (const type of POINTER_EVENTS) view.addEventListener(type, hearPointer, options);
  return () => listeners.abort();
}
