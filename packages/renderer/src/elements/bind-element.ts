import { describeKeys } from '../queries/describe-keys.ts';
import type { Shortcuts } from '../registry/api.ts';
import type { Registration } from '../registry/catalog.ts';
import { handlingOf, keymapOf, lifecycleOf } from '../registry/parts.ts';
import { KEYMAP_TOPICS } from '../state/state.ts';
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
  return addElement(shortcuts, id, element, elementOptions).remove;
}

/** Like `bindElement`, for a caller that orders its handlers itself. */
export function addElement(
  shortcuts: Shortcuts,
  id: string,
  element: HTMLElement,
  elementOptions: ElementOptions,
): Registration {
  if (typeof element?.setAttribute !== 'function') throw new TypeError(`bindElement needs an element for "${id}".`);
  const { handler, options, release } = elementHandler(shortcuts, element, elementOptions);
  keymapOf(shortcuts).require(id);
  const handling = handlingOf(shortcuts).addHandler(id, handler, options);
  const original = element.getAttribute('aria-keyshortcuts');
  const show = (aria: string | null): void => {
    if (!aria) element.removeAttribute('aria-keyshortcuts');
    else if (aria !== element.getAttribute('aria-keyshortcuts')) element.setAttribute('aria-keyshortcuts', aria);
  };
  boundElements.add(element);
  const showKeys = (): void => show(describeKeys(shortcuts, id).aria);
  showKeys();
  const unwatch = lifecycleOf(shortcuts).watch(KEYMAP_TOPICS, showKeys);
  const remove = lifecycleOf(shortcuts).untilDisposed(() => {
    unwatch();
    handling.remove();
    release();
    boundElements.delete(element);
    show(original);
  });
  return { remove, raise: handling.raise };
}
