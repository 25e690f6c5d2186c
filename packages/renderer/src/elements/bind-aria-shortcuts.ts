import { canonicalKeys, messageOf } from '../../../core/src/internal.ts';
import { bindKeys } from '../extras/bind-keys.ts';
import type { Shortcuts } from '../registry/api.ts';
import { lifecycleOf } from '../registry/parts.ts';
import { boundElements } from './bind-element.ts';
import { elementHandler } from './element-handler.ts';

const ATTRIBUTE = 'aria-keyshortcuts';

/**
 * Makes the keys that markup announces in `aria-keyshortcuts` work, as `bindElement` does, and follows changes of the
 * markup until undone. They go by typed key, because the attribute names characters.
 */
export function bindAriaShortcuts(shortcuts: Shortcuts, root: Document | Element | ShadowRoot = document): () => void {
  const bound = new Map<HTMLElement, { text: string; undo(): void }>();

  const bind = (element: HTMLElement, text: string): (() => void) => {
    const keys = (text.match(/\S+/g) ?? []).flatMap((chord) => {
      try {
        return canonicalKeys(chord);
      } catch (error) {
        console.warn(`Keywright: ${ATTRIBUTE} is ignored. ${messageOf(error)}`, element);
        return [];
      }
    });
    const { handler, options, release } = elementHandler(shortcuts, element, {});
    const off = bindKeys(shortcuts, keys, handler, { ...options, match: 'typed' });
    return () => {
      off();
      release();
    };
  };

  const update = (elements: Iterable<HTMLElement>): void => {
    const wanted = new Map([...elements].map((element) => [element, element.getAttribute(ATTRIBUTE) ?? '']));
    for (const [element, { text, undo }] of bound) {
      if (wanted.get(element) === text && !boundElements.has(element)) continue;
      undo();
      bound.delete(element);
    }
    for (const [element, text] of wanted) {
      if (!bound.has(element) && !boundElements.has(element)) bound.set(element, { text, undo: bind(element, text) });
    }
  };

  const scan = (): void => update(root.querySelectorAll<HTMLElement>(`[${ATTRIBUTE}]`));
  const observer = new MutationObserver(scan);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  scan();
  return lifecycleOf(shortcuts).untilDisposed(() => {
    observer.disconnect();
    update([]);
  });
}
