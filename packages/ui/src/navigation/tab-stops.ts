import { focusedElement, isOperable } from '../../../renderer/src/internal.ts';
import { allItems, keepsKeys } from './groups.ts';

/** The roving `tabindex`. */
export interface TabStops {
  /** Leaves a group one tab stop: the item with focus, else the selected one, else the last used, else the first. */
  settle(group: Element): void;
  /** Focuses an element, even one that could not take focus. */
  focus(element: HTMLElement | undefined): void;
  /** Puts back each `tabindex` that the app has not changed since. */
  restore(): void;
}

export function createTabStops(): TabStops {
  const changed = new Map<HTMLElement, { before: string | null; after: string }>();
  const set = (element: HTMLElement, after: string): void => {
    const now = element.getAttribute('tabindex');
    if (now === after) return;
    const last = changed.get(element);
    changed.set(element, { before: last?.after === now ? last.before : now, after });
    element.setAttribute('tabindex', after);
  };

  return {
    settle(group) {
      for (const element of changed.keys()) if (!element.isConnected) changed.delete(element);
      // Arrows cannot leave a field, so as the only tab stop it would lock the user out of the other items.
      const all = allItems(group).filter((item) => !keepsKeys(item));
      const usable = all.filter(isOperable);
      const stop =
        all.find((item) => item === focusedElement()) ??
        usable.find((item) => item.matches('[aria-selected=true]')) ??
        usable.find((item) => item.matches('[tabindex="0"]')) ??
        usable[0];
      if (stop) for (const item of all) set(item, item === stop ? '0' : '-1');
    },
    focus(element) {
      if (element && element.tabIndex < 0 && !element.isContentEditable) set(element, '-1');
      element?.focus();
    },
    restore() {
      for (const [element, { before, after }] of changed) {
        if (element.getAttribute('tabindex') !== after) continue;
        if (before === null) element.removeAttribute('tabindex');
        else element.setAttribute('tabindex', before);
      }
      changed.clear();
    },
  };
}
