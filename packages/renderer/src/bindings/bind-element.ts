import { describeKeys } from '../queries/describe-keys.ts';
import type { Shortcuts } from '../registry/api.ts';
import { internalsOf } from '../registry/internals.ts';
import { type ElementOptions, elementHandler } from './element-handler.ts';

/** The elements whose `aria-keyshortcuts` comes from a command, so it must not be bound a second time. */
export const boundElements: WeakSet<Element> = /* @__PURE__ */ new WeakSet();

/**
 * Makes a command click or focus an element, until undone. The element's `aria-keyshortcuts` follows the bindings,
 * and it has `data-pressed` while the key is down. A hidden or disabled element lets the key through.
 */
export function bindElement<Id extends string>(
  shortcuts: Shortcuts<Id>,
  id: NoInfer<Id>,
  element: HTMLElement,
  elementOptions: ElementOptions = {},
): () => void {
  if (typeof element?.setAttribute !== 'function') throw new TypeError(`bindElement needs an element for "${id}".`);
  const { handler, options, release } = elementHandler(shortcuts, element, elementOptions);
  const off = shortcuts.on(id, handler, options);
  const original = element.getAttribute('aria-keyshortcuts');
  const show = (aria: string | null): void => {
    if (!aria) element.removeAttribute('aria-keyshortcuts');
    else if (aria !== element.getAttribute('aria-keyshortcuts')) element.setAttribute('aria-keyshortcuts', aria);
  };
  boundElements.add(element);
  const unsubscribe = shortcuts.subscribe(() => show(describeKeys(shortcuts, id).aria));
  return internalsOf(shortcuts).own(() => {
    unsubscribe();
    off();
    release();
    boundElements.delete(element);
    show(original);
  });
}
