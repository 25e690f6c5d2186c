import { isImePress, modsOf } from '../../../core/src/stroke.ts';
import { focusedElement, pathOf } from '../../../renderer/src/text-field.ts';
import { controlsIn } from '../base/controls-in.ts';
import { controlledBy, groupOf, itemsOf, neighbourOf } from './groups.ts';
import { createMenus } from './menus.ts';

const MAX_JUMPS = 20;

/**
 * Gives markup with ARIA roles its keys, until undone: arrows, Home and End in menus, tab lists and toolbars; menus that
 * open from `aria-haspopup`; Enter to jump along `aria-controls`, and Escape to go back.
 */
export function navigateByArrows(root: Document | HTMLElement | ShadowRoot = document): () => void {
  const listening = new AbortController();
  const menus = createMenus();
  /** What `tabindex` was, for the elements that have been given another. */
  const original = new Map<HTMLElement, string | null>();
  let jumps: { from: HTMLElement; to: HTMLElement }[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const setTabIndex = (element: HTMLElement, index: number): void => {
    if (!original.has(element)) original.set(element, element.getAttribute('tabindex'));
    element.tabIndex = index;
  };

  /** A group is one tab stop: the item that had focus last. */
  const rove = (current: HTMLElement): void => {
    for (const element of original.keys()) if (!element.isConnected) original.delete(element);
    const group = groupOf(current);
    const items = group ? itemsOf(group) : [];
    if (items.includes(current)) for (const item of items) setTabIndex(item, item === current ? 0 : -1);
  };

  const jump = (from: HTMLElement): void => {
    const to = controlledBy(from);
    if (!to?.checkVisibility()) return;
    jumps = [...jumps.slice(-MAX_JUMPS), { from, to }];
    // The element's own handler may have moved focus already.
    if (focusedElement() !== from) return;
    const [first] = controlsIn(to);
    if (!first && !to.hasAttribute('tabindex')) setTabIndex(to, -1);
    (first ?? to).focus();
  };

  const goBack = (element: HTMLElement): boolean => {
    const path = pathOf(element);
    const index = jumps.findLastIndex(({ from, to }) => from.isConnected && path.includes(to));
    if (index >= 0) jumps.splice(index)[0]?.from.focus();
    return index >= 0;
  };

  const takes = (element: HTMLElement, key: string): boolean => {
    if (menus.key(element, key)) return true;
    if (key === 'Escape') return goBack(element);
    const next = neighbourOf(element, key);
    // An item that is neither a button nor a link needs a tabindex to take focus.
    if (next) setTabIndex(next, 0);
    next?.focus();
    if (key === 'Enter' && element.matches('[aria-controls]:not([aria-haspopup], [role="combobox"], textarea)')) {
      // After the click, which may be what shows the target.
      timer = setTimeout(jump, 0, element);
    }
    return next !== undefined;
  };

  const on = (type: string, listener: (element: HTMLElement, event: Event) => void): void =>
    root.addEventListener(type, (event) => listener(event.composedPath()[0] as HTMLElement, event), {
      signal: listening.signal,
    });
  on('keydown', (element, event) => {
    const press = event as KeyboardEvent;
    if (!event.defaultPrevented && !modsOf(press) && !isImePress(press) && takes(element, press.key))
      event.preventDefault();
  });
  on('click', (element) => menus.click(element));
  on('focusin', (element) => {
    menus.leaveFor(element);
    rove(element);
  });

  return () => {
    listening.abort();
    clearTimeout(timer);
    menus.leaveFor(null);
    for (const [element, index] of original) {
      if (index === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', index);
    }
    original.clear();
  };
}
