import { isImePress } from '../../../core/src/internal.ts';
import { focusedElement, isTextField } from '../../../renderer/src/internal.ts';
import { drawnInside, drawnPath } from './flat-tree.ts';
import { destination, groupOf, isGroup, keepsKeys, logicalKey } from './groups.ts';
import { createJumps } from './jumps.ts';
import { createMenus } from './menus.ts';
import { createTabStops } from './tab-stops.ts';

const pathOf = (event: Event): HTMLElement[] =>
  event.composedPath().filter((node) => (node as Node).nodeType === Node.ELEMENT_NODE) as HTMLElement[];

/**
 * Gives ARIA markup inside `root` its keys: arrows, Home and End in menus, menu bars, list boxes, tab lists and
 * toolbars; menus that open and close; and a jump along `aria-controls`, which Escape undoes. Returns its undo.
 */
export function navigateByArrows(root: Document | Element | ShadowRoot = document): () => void {
  if (typeof root?.querySelectorAll !== 'function') {
    throw new TypeError(`navigateByArrows got ${root}. Pass an element or a shadow root, or nothing for the page.`);
  }
  const stops = createTabStops();
  const menus = createMenus(stops);
  const jumps = createJumps(stops);
  const listening = new AbortController();
  const { signal } = listening;
  const settleAll = (): void => {
    const inside = drawnInside(root);
    for (const group of ('matches' in root ? [root, ...inside] : inside).filter(isGroup)) stops.settle(group);
  };

  const press = (target: HTMLElement, typed: string): boolean => {
    if (typed === 'Escape') return menus.press(target, typed) || jumps.back();
    if (keepsKeys(target)) {
      const jumpsOnEnter = target.matches('input[aria-controls]:not([role=combobox])');
      if (typed === 'Enter' && jumpsOnEnter) jumps.from(target);
      return false;
    }
    const group = groupOf(target);
    const key = logicalKey(typed, group ?? target);
    if (menus.press(target, key)) return true;
    if (key === 'Enter' && target.matches('[aria-controls]:not([aria-haspopup], [role=combobox])')) jumps.from(target);
    if (!group) return false;
    if (key === 'Enter' || key === ' ') {
      // A native control clicks itself.
      if (target.matches(key === ' ' ? 'button, input' : 'button, input, a[href]')) return false;
      if (!target.matches('[aria-disabled=true]')) target.click();
      return true;
    }
    const next = destination(target, group, key);
    stops.focus(next);
    return next !== undefined;
  };

  const onKey = (event: KeyboardEvent): void => {
    const [target] = pathOf(event);
    if (!target || event.defaultPrevented || isImePress(event)) return;
    if (event.ctrlKey || event.altKey || event.metaKey || (event.shiftKey && event.key?.length !== 1)) return;
    if (press(target, event.key ?? '')) event.preventDefault();
  };
  const onTab = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return;
    if (pathOf(event)[0]?.matches('[role^=menuitem]')) menus.dismiss();
    // Items come, go and get disabled. Tab is the only key that cares, so no observer is needed.
    settleAll();
  };
  const onClick = (event: MouseEvent): void => {
    const path = pathOf(event);
    if (event.defaultPrevented || menus.click(path)) return;
    const source = path.find((node) => node.hasAttribute('aria-controls'));
    // A click from the keyboard has no count.
    if (source && event.detail === 0 && source === focusedElement() && !isTextField(source)) jumps.from(source);
  };
  const onFocus = (): void => {
    const path = drawnPath(focusedElement());
    menus.leaveFor(path);
    jumps.leaveFor(path);
    const group = path[0] && groupOf(path[0]);
    if (group && (!('matches' in root) || path.includes(root))) stops.settle(group);
  };

  const page = root.ownerDocument ?? root;
  root.addEventListener('keydown', onKey as EventListener, { signal });
  root.addEventListener('click', onClick as EventListener, { signal });
  // Focus that moves within a shadow root is reported only there.
  for (const scope of new Set([page, root.getRootNode()])) scope.addEventListener('focusin', onFocus, { signal });
  page.addEventListener('keydown', onTab, { signal, capture: true });
  page.addEventListener('pointerdown', (event) => menus.leaveFor(pathOf(event)), { signal, capture: true });
  settleAll();

  return () => {
    listening.abort();
    jumps.cancel();
    menus.dismiss();
    stops.restore();
  };
}
