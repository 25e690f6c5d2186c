import { CONTROL_KEYS, type Control } from '../../../core/src/internal.ts';

const PRESS = ['space', 'enter'];
const ARROWS = ['left', 'right', 'up', 'down'];
const MOVES = [...ARROWS, 'home', 'end', 'pageup', 'pagedown'];
const MENU = [...CONTROL_KEYS, 'escape'];

/** The roles that a mouse click leaves focused though the user is done with them. */
const CLICKED_ROLES = /^(button|checkbox|switch)$/;

/** The keys of a widget that holds others. Its parts have them too. */
function groupKeysOf(role: string): readonly string[] | undefined {
  if (role === 'radiogroup') return ['space', ...ARROWS];
  if (/^(menu|menubar)$/.test(role)) return MENU;
  return /^(listbox|tablist|tree|treegrid|grid)$/.test(role) ? CONTROL_KEYS : undefined;
}

/** The keys that a role acts on: natively, or by the ARIA Authoring Practices. */
function keysOf(role: string, element: Element): readonly string[] | undefined {
  // Enter submits the form of a native checkbox, radio button or slider.
  const submit = (element as HTMLInputElement).form ? ['enter'] : [];
  if (role === 'button' || role === 'switch') return PRESS;
  if (role === 'link') return ['enter'];
  if (role === 'checkbox') return ['space', ...submit];
  if (role === 'radio') return ['space', ...ARROWS, ...submit];
  if (/^(slider|spinbutton|scrollbar|separator)$/.test(role)) return [...MOVES, ...submit];
  if (role === 'combobox') return isOpenComboBox(element) ? MENU : CONTROL_KEYS;
  if (role.startsWith('menuitem')) return MENU;
  return /^(option|tab|treeitem|gridcell|player)$/.test(role) ? CONTROL_KEYS : groupKeysOf(role);
}

/** Tested by shape, because the element may belong to another frame. */
function nativeRoleOf({
  localName,
  type,
  href,
  controls,
}: Partial<HTMLInputElement & { href: string; controls: boolean }>): string {
  if (localName === 'button' || localName === 'summary') return 'button';
  if (localName === 'a' || localName === 'area') return href ? 'link' : '';
  if (localName === 'audio' || localName === 'video') return controls ? 'player' : '';
  if (localName !== 'input') return '';
  if (type === 'range') return 'slider';
  if (type === 'checkbox' || type === 'radio') return type;
  return /^(button|color|file|image|reset|submit)$/.test(`${type}`) ? 'button' : '';
}

/** The first of the roles that an element names. */
export function roleOf(node: unknown): string {
  return (node as Partial<Element> | undefined)?.getAttribute?.('role')?.trim().split(/\s+/)[0] ?? '';
}

function isOpenComboBox(node: unknown): boolean {
  return roleOf(node) === 'combobox' && (node as Element).getAttribute('aria-expanded') === 'true';
}

/** To an app, a custom element is the control that its shadow tree holds. */
function hostOf(node: unknown): Element | undefined {
  return ((node as Partial<Node>).getRootNode?.() as Partial<ShadowRoot> | undefined)?.host;
}

const clicked = /* @__PURE__ */ new WeakSet<object>();

/**
 * Notes which element has focus from a pointer's click, until focus moves on. `:focus-visible` cannot tell: Chromium
 * turns it on ahead of the first keydown.
 */
export function noteClick(event: Event): void {
  // A click that a key makes has no count.
  if (!(event as MouseEvent).detail) return;
  for (const node of event.composedPath() as Partial<HTMLLabelElement>[]) {
    const element = node.localName === 'label' ? node.control : node.matches?.(':focus') && (node as HTMLElement);
    if (!element || clicked.has(element)) continue;
    const forget = (): void => {
      // Focus that leaves with the window comes back with it.
      if ((element.getRootNode() as Document).activeElement === element) return;
      clicked.delete(element);
      element.removeEventListener('blur', forget);
    };
    clicked.add(element);
    element.addEventListener('blur', forget);
    // A label focuses its control only after the click, and not if that is prevented, on a link or disabled.
    setTimeout(forget);
  }
}

/** A link opens on a middle click, and a list scrolls, wherever in them the pointer is. */
function pointerKeysOf(node: unknown): readonly string[] {
  const role = roleOf(node) || nativeRoleOf(node ?? {});
  if (role === 'link') return ['mousemiddle'];
  return /^(listbox|menu|tree|treegrid|grid)$/.test(role) ? ['wheelup', 'wheeldown'] : [];
}

/** The control at the start of a path from the focused element outward, if there is one. */
export function controlAt(path: readonly unknown[]): Control | undefined {
  const element = path[0] as Element | undefined;
  if (!element) return undefined;
  const roles = [roleOf(element), nativeRoleOf(element)];
  const group = path.find((node) => groupKeysOf(roleOf(node)));
  const isDoneWith = clicked.has(element) && CLICKED_ROLES.test(roles.find((role) => keysOf(role, element)) ?? '');
  const keys = [...roles.flatMap((role) => keysOf(role, element) ?? []), ...(groupKeysOf(roleOf(group)) ?? [])].filter(
    (key) => !isDoneWith || !PRESS.includes(key),
  );
  const underPointer = path.find((node) => pointerKeysOf(node).length);
  keys.push(...pointerKeysOf(underPointer));
  return keys.length ? { keys, elements: [element, group, hostOf(element), underPointer].filter(Boolean) } : undefined;
}

/** The open combo box that the text field at the start of a path is, or is in. Its other keys are the field's. */
export function comboBoxAt(path: readonly unknown[]): Control | undefined {
  const box = path.find(isOpenComboBox);
  return box ? { keys: ['escape'], elements: [path[0], box, hostOf(box)].filter(Boolean) } : undefined;
}
