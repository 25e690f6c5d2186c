import { type KeyEventLike, modsOf } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { extensionOf } from '../registry/extension.ts';
import { windowOf } from './key-input.ts';
import { suspendIme } from './suspend-ime.ts';
import { focusedElement } from './text-field.ts';

/** Keeps the input method from the focused field, and from each that gets focus in its document, until undone. */
function keepFromIme(): () => void {
  const page = focusedElement()?.ownerDocument;
  let resume: (() => void) | undefined;
  const follow = (): void => {
    resume?.();
    resume = suspendIme(focusedElement(), ['blur']);
  };
  // Focus that moves within a shadow root is not heard outside it.
  const roots = [page, focusedElement()?.getRootNode()];
  for (const root of roots) root?.addEventListener('focusin', follow, { capture: true });
  follow();
  return () => {
    for (const root of roots) root?.removeEventListener('focusin', follow, { capture: true });
    resume?.();
  };
}

/**
 * Gives every keydown, keyup and blur to `listener`, until undone. No command, menu item or listener of the page
 * gets the key, unless `listener` returns `false` to leave it to the page.
 */
export function captureKeys(shortcuts: Shortcuts, listener: (event: KeyEventLike) => unknown): () => void {
  const { input, layout, target, own, record } = extensionOf(shortcuts);

  // An event that is left to the page reaches the registry's own listener as well.
  let passed: KeyEventLike | undefined;
  const stopIntercepting = input.intercept((event, reported) => {
    if (reported === passed) return true;
    if ((event.type ?? 'keydown') === 'keydown') layout.hear(event, event.key ?? '', event.code ?? '', modsOf(event));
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
  const resume = record();
  const resumeIme = keepFromIme();

  return own(() => {
    for (const type of ['keydown', 'keyup']) view?.removeEventListener(type, handle, { capture: true });
    stopIntercepting();
    resumeIme();
    resume();
  });
}
