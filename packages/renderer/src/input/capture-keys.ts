import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { internalsOf } from '../registry/internals.ts';
import { windowOf } from './key-input.ts';

const counts = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * Gives every keydown, keyup and blur to `listener`, until undone. No command, menu item or listener of the page
 * gets the key, unless `listener` returns `false` to leave it to the page.
 */
export function captureKeys(shortcuts: Shortcuts, listener: (event: KeyEventLike) => unknown): () => void {
  const { store, input, target, own } = internalsOf(shortcuts);
  const count = (change: number): void => {
    const total = (counts.get(store) ?? 0) + change;
    counts.set(store, total);
    store.setState({ recording: total > 0 });
  };

  // An event that is left to the page reaches the registry's own listener as well.
  let passed: KeyEventLike | undefined;
  const untap = input.tap((event, reported) => {
    if (reported === passed) return true;
    if (listener(event) === false) passed = reported;
    else if (event.type !== 'blur') {
      event.preventDefault?.();
      (event as Partial<Event>).stopImmediatePropagation?.();
    }
    return true;
  });

  const view = target && windowOf(target);
  const handle = (event: Event): boolean => input.handle(event);
  for (const type of ['keydown', 'keyup']) view?.addEventListener(type, handle, { capture: true });
  const resume = shortcuts.pause();
  count(1);

  return own(() => {
    for (const type of ['keydown', 'keyup']) view?.removeEventListener(type, handle, { capture: true });
    untap();
    resume();
    count(-1);
  });
}
