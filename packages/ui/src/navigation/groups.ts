import { isTextField } from '../../../renderer/src/text-field.ts';
import { controlsIn } from '../base/controls-in.ts';

const GROUP = '[role="menu"], [role="menubar"], [role="tablist"], [role="toolbar"]';
const ITEMS: Readonly<Record<string, string>> = {
  menu: '[role^="menuitem"]',
  menubar: '[role^="menuitem"]',
  tablist: '[role="tab"]',
};

/** The menu, tab list or toolbar that an element is in. */
export function groupOf(element: Element): HTMLElement | null {
  return element.parentElement?.closest(GROUP) ?? null;
}

/** The items of a group that can take focus, without those of the groups inside it. */
export function itemsOf(group: Element): HTMLElement[] {
  const selector = ITEMS[group.getAttribute('role') ?? ''] ?? '*';
  return controlsIn(group).filter((item) => item.matches(selector) && groupOf(item) === group);
}

/** The arrows that go back and on along a group, and those that go out of and into an item's menu. */
export function arrowsOf(group: Element): { back: string; on: string; out?: string; into: string } {
  const isVertical =
    (group.getAttribute('aria-orientation') ?? (group.matches('[role="menu"]') ? 'vertical' : '')) === 'vertical';
  const [start, end] =
    getComputedStyle(group).direction === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  return isVertical
    ? { back: 'ArrowUp', on: 'ArrowDown', out: start, into: end }
    : { back: start, on: end, into: 'ArrowDown' };
}

/** The item that a key moves to from `item`, if the key is one that moves. */
export function neighbourOf(item: HTMLElement, key: string): HTMLElement | undefined {
  const group = groupOf(item);
  if (!group || item.matches('input[type="range"], input[type="radio"]') || isTextField(item as unknown))
    return undefined;
  const items = itemsOf(group);
  const index = items.indexOf(item);
  const { back, on } = arrowsOf(group);
  const next = new Map([
    [back, index - 1],
    [on, index + 1],
    ['Home', 0],
    ['End', -1],
  ]).get(key);
  return next === undefined || index < 0 ? undefined : items.at(next % items.length);
}

/** The element that `aria-controls` names first. */
export function controlledBy(element: Element): HTMLElement | null {
  const [id] = element.getAttribute('aria-controls')?.match(/\S+/) ?? [];
  return id ? (element.getRootNode() as Document | ShadowRoot).getElementById(id) : null;
}
