import { arrowsOf, controlledBy, groupOf, itemsOf } from './groups.ts';

/** The menus that have been opened from their triggers. */
export interface Menus {
  /** Each returns whether it used the key or the click. */
  key(element: HTMLElement, key: string): boolean;
  click(element: Element): boolean;
  /** Closes the menus that `element` is outside of. */
  leaveFor(element: Node | null): void;
}

function menuOf(trigger: Element): HTMLElement | undefined {
  if (!trigger.matches('[aria-haspopup="menu"], [aria-haspopup="true"]')) return undefined;
  const menu = controlledBy(trigger) ?? trigger.nextElementSibling;
  return menu?.matches('[role="menu"]') ? (menu as HTMLElement) : undefined;
}

export function createMenus(): Menus {
  /** The outermost first. */
  const open: { trigger: HTMLElement; menu: HTMLElement }[] = [];

  const closeFrom = (depth: number, refocus: boolean): void => {
    const closing = open.splice(depth);
    if (refocus) closing[0]?.trigger.focus();
    for (const { trigger, menu } of closing) {
      trigger.setAttribute('aria-expanded', 'false');
      menu.hidden = true;
    }
  };
  const depthAround = (element: Node | null): number => open.findLastIndex(({ menu }) => menu.contains(element)) + 1;

  const show = (trigger: HTMLElement, menu: HTMLElement, at = 0): true => {
    closeFrom(depthAround(trigger), false);
    open.push({ trigger, menu });
    trigger.setAttribute('aria-expanded', 'true');
    menu.hidden = false;
    const item = itemsOf(menu).at(at);
    if (item && item.tabIndex < 0) item.tabIndex = -1;
    item?.focus();
    return true;
  };

  return {
    key(element, key) {
      const menu = menuOf(element);
      const group = groupOf(element);
      const { into = 'ArrowDown', out } = group ? arrowsOf(group) : {};
      if (menu && key === into) return show(element, menu);
      if (menu && key === 'ArrowUp' && into === 'ArrowDown') return show(element, menu, -1);
      const depth = depthAround(element);
      if (!depth || (key !== 'Escape' && (key !== out || depth < 2))) return false;
      closeFrom(depth - 1, true);
      return true;
    },
    click(element) {
      const trigger = element.closest<HTMLElement>('[aria-haspopup]');
      const menu = trigger && !trigger.matches('[aria-disabled="true"]') && menuOf(trigger);
      if (menu && !menu.contains(element)) {
        const depth = open.findIndex((entry) => entry.menu === menu);
        if (depth < 0) return show(trigger, menu);
        closeFrom(depth, true);
        return true;
      }
      const isInside = depthAround(element) > 0;
      if (isInside && !element.closest('[role="menuitem"]:not([aria-disabled="true"])')) return false;
      // An item's own handler may have sent focus somewhere on purpose.
      closeFrom(0, isInside && open.some((entry) => entry.menu.matches(':focus-within')));
      return false;
    },
    leaveFor(element) {
      // Focus on a trigger keeps its menu, so that a click on it closes the menu rather than opening it again.
      closeFrom(Math.max(depthAround(element), open.findIndex(({ trigger }) => trigger === element) + 1), false);
    },
  };
}
