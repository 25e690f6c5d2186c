import { isOperable, isTextField } from '../../../renderer/src/internal.ts';
import { drawnInside, drawnPath } from './flat-tree.ts';

const MENU_ITEMS = '[role=menuitem], [role=menuitemcheckbox], [role=menuitemradio]';
const ITEMS: Readonly<Record<string, string>> = {
  menu: MENU_ITEMS,
  menubar: MENU_ITEMS,
  tablist: '[role=tab]',
  // Options that cannot take focus belong to a list that uses `aria-activedescendant`.
  listbox: '[role=option]:is([tabindex], button, a[href])',
  toolbar: 'button, a[href], input, select, textarea, [tabindex], [role=button], [role=checkbox], [role=radio]',
};
const GROUPS = Object.keys(ITEMS)
  .map((role) => `[role=${role}]`)
  .join();

/** Whether arrows move among an element's items. */
export const isGroup = (element: Element): boolean => element.matches(GROUPS);

/** Whether an element has a use of its own for the arrows. */
export const keepsKeys = (element: Element): boolean =>
  element.matches('input:is([type=range], [type=radio]), [role=slider], [role=spinbutton]') || isTextField(element);

/** The group that an element is an item of. */
export function groupOf(element: Element): Element | undefined {
  const group = drawnPath(element).slice(1).find(isGroup);
  return group && element.matches(ITEMS[group.getAttribute('role') as string] as string) ? group : undefined;
}

/** A group's own items, including those that are disabled or hidden. */
export const allItems = (group: Element): HTMLElement[] =>
  drawnInside(group).filter((element) => groupOf(element) === group);

/** The items that focus can move to. */
export const itemsOf = (group: Element): HTMLElement[] => allItems(group).filter(isOperable);

/** Whether a group runs from top to bottom. */
export function isVertical(group: Element): boolean {
  const orientation = group.getAttribute('aria-orientation');
  return orientation ? orientation === 'vertical' : group.matches('[role=menu], [role=listbox]');
}

/** A key as it would be in left-to-right text. */
export function logicalKey(key: string, where: Element): string {
  if (getComputedStyle(where).direction !== 'rtl') return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : key === 'ArrowRight' ? 'ArrowLeft' : key;
}

/** The next or previous item that focus can move to, round the ends. */
export function neighbour(item: HTMLElement, group: Element, step: 1 | -1): HTMLElement | undefined {
  const items = allItems(group).filter((other) => other === item || isOperable(other));
  return items.at((items.indexOf(item) + step) % items.length);
}

/** Where a key moves focus from an item: by arrow, Home or End, or in a menu or list by first letter. */
export function destination(item: HTMLElement, group: Element, key: string): HTMLElement | undefined {
  const [back, forward] = isVertical(group) ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (key === back || key === forward) return neighbour(item, group, key === back ? -1 : 1);
  if (key === 'Home' || key === 'End') return itemsOf(group).at(key === 'Home' ? 0 : -1);
  if (!/^\S$/u.test(key) || group.matches('[role=toolbar], [role=tablist]')) return undefined;
  const items = itemsOf(group);
  const start = items.indexOf(item) + 1;
  return [...items.slice(start), ...items.slice(0, start)].find((other) =>
    other.textContent?.trim().toLowerCase().startsWith(key.toLowerCase()),
  );
}

/** The first element that `aria-controls` names. */
export function controlledBy(element: Element): HTMLElement | undefined {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-controls')?.split(/\s+/) ?? [];
  return ids.map((id) => root.getElementById?.(id)).find(Boolean) ?? undefined;
}
