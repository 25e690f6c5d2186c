import { focusedElement, isOperable } from '../../../renderer/src/internal.ts';
import { drawnPath } from './flat-tree.ts';
import { controlledBy, groupOf, isVertical, itemsOf, neighbour } from './groups.ts';
import type { TabStops } from './tab-stops.ts';

/** Menus that open from a button or from an item of another menu. Each handler returns whether it acted. */
export interface Menus {
  click(path: readonly Element[]): boolean;
  press(target: HTMLElement, key: string): boolean;
  /** Closes the menus that focus or the pointer has left for `path`. */
  leaveFor(path: readonly Element[]): void;
  /** Closes all, and returns focus to where the first was opened. */
  dismiss(): void;
}

function menuOf(trigger: Element): HTMLElement | undefined {
  if (!trigger.matches('[aria-haspopup=menu], [aria-haspopup=true]')) return undefined;
  const menu = controlledBy(trigger) ?? (trigger.nextElementSibling as HTMLElement | null);
  return menu?.matches('[role=menu]') ? menu : undefined;
}

function show(menu: HTMLElement, shown: boolean): void {
  menu.hidden = !shown;
  if (menu.hasAttribute('aria-hidden')) menu.setAttribute('aria-hidden', String(!shown));
}

export function createMenus(stops: TabStops): Menus {
  /** Outermost first. */
  const opened: { trigger: HTMLElement; menu: HTMLElement }[] = [];

  const closeFrom = (depth: number, refocus = false): void => {
    const closing = opened.splice(depth);
    // Before hiding, which would drop focus.
    if (refocus) stops.focus(closing[0]?.trigger);
    for (const { trigger, menu } of closing) {
      show(menu, false);
      trigger.setAttribute('aria-expanded', 'false');
    }
  };
  const leaveFor = (path: readonly Element[]): void =>
    closeFrom(opened.findLastIndex(({ trigger, menu }) => path.includes(menu) || path.includes(trigger)) + 1);
  const open = (trigger: HTMLElement, at = 0): boolean => {
    const menu = menuOf(trigger);
    if (!menu || !isOperable(trigger)) return false;
    leaveFor(drawnPath(trigger));
    if (!opened.some((entry) => entry.menu === menu)) opened.push({ trigger, menu });
    show(menu, true);
    trigger.setAttribute('aria-expanded', 'true');
    stops.focus(itemsOf(menu).at(at) ?? menu);
    return true;
  };
  const dismiss = (): void => {
    const path = drawnPath(focusedElement());
    // An item's own handler may have sent focus somewhere better.
    closeFrom(0, focusedElement() === document.body || opened.some(({ menu }) => path.includes(menu)));
  };
  const crossBar = (step: 1 | -1): boolean => {
    const first = opened[0]?.trigger;
    const bar = first && groupOf(first);
    const next = bar?.matches('[role=menubar]') && neighbour(first as HTMLElement, bar, step);
    if (!next) return false;
    stops.focus(next);
    open(next);
    return true;
  };

  return {
    leaveFor,
    dismiss,
    click(path) {
      const item = path.find((node) => menuOf(node) || node.matches('[role^=menuitem]')) as HTMLElement | undefined;
      if (!item || item.matches('[aria-disabled=true]')) return false;
      const depth = opened.findIndex(({ trigger, menu }) => trigger === item && !menu.hidden);
      if (depth >= 0) closeFrom(depth, true);
      else if (menuOf(item)) return open(item);
      else if (item.matches('[role=menuitem]')) dismiss();
      return depth >= 0;
    },
    press(target, key) {
      const path = drawnPath(target);
      const depth = opened.findLastIndex(({ trigger, menu }) => path.includes(menu) || trigger === target);
      if (key === 'Escape') {
        if (depth >= 0) closeFrom(depth, true);
        return depth >= 0;
      }
      const group = groupOf(target);
      const inColumn = group !== undefined && isVertical(group);
      if (!inColumn) return (key === 'ArrowDown' && open(target)) || (key === 'ArrowUp' && open(target, -1));
      if (key === 'ArrowRight') return open(target) || (depth >= 0 && crossBar(1));
      const parent = key === 'ArrowLeft' && opened[depth] && groupOf(opened[depth].trigger);
      if (!parent) return false;
      if (!isVertical(parent)) return crossBar(-1);
      closeFrom(depth, true);
      return true;
    },
  };
}
