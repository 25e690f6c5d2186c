// What the browser shows over a page: modal dialogs, and what closes on Escape.

import { focusedElement, pathOf } from './text-field.ts';

/** Tested by shape, because the node may belong to another frame. */
export function isModalDialog(node: unknown): node is Element {
  const element = node as Partial<Element> | undefined;
  return element?.localName === 'dialog' && Boolean(element.matches?.(':modal'));
}

/**
 * No selector looks into shadow roots, and walking a whole page is too dear for every key. A modal dialog's backdrop
 * covers the window, so the hosts at any one point lead to it.
 */
function coveringDialog(page: Document, root: Document | ShadowRoot): Element | undefined {
  const { innerWidth = 0, innerHeight = 0 } = page.defaultView ?? {};
  for (const hit of root.elementsFromPoint?.(innerWidth / 2, innerHeight / 2) ?? []) {
    const inside = hit.getRootNode() === root && hit.shadowRoot;
    const dialog = pathOf(hit).find(isModalDialog) ?? (inside && coveringDialog(page, inside));
    if (dialog) return dialog;
  }
  return [...root.querySelectorAll('dialog:modal')].at(-1);
}

/** The modal dialog that the rest of a page is behind. */
export function topDialog(page: Document | undefined): Element | undefined {
  if (!page) return undefined;
  const focused = focusedElement(page);
  // Focus falls to the body when a dialog's focused element is removed or disabled.
  return focused && focused !== page.body ? pathOf(focused).find(isModalDialog) : coveringDialog(page, page);
}

/** Whether a modal dialog is open over an element. */
export function isBehindDialog(element: Element): boolean {
  const dialog = topDialog(element.ownerDocument);
  return dialog !== undefined && !pathOf(element).includes(dialog);
}

/** The properties are read, and not the attributes, so that only what this Chromium supports counts. */
function closesOnEscape(element: Element): boolean {
  const { localName, popover, open, closedBy } = element as HTMLDialogElement & { closedBy?: string };
  if (popover && popover !== 'manual' && element.matches(':popover-open')) {
    return !pathOf(topDialog(element.ownerDocument)).includes(element);
  }
  if (localName === 'select') return Boolean(globalThis.CSS?.supports('selector(:open)')) && element.matches(':open');
  if (localName !== 'dialog' || !open || !closedBy || closedBy === 'none') return false;
  return !isModalDialog(element as unknown) && !isBehindDialog(element);
}

/**
 * The popovers, pickers and non-modal dialogs that Escape would close. They need not have focus, and their events stay
 * in their shadow roots, so this walks the page. Only a bound Escape asks.
 */
export function openPopovers(root: Document | ShadowRoot | undefined): Element[] {
  if (!root) return [];
  const open = [...root.querySelectorAll('[popover], select, dialog[closedby]')].filter(closesOnEscape);
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) open.push(...openPopovers(shadowRoot));
  return open;
}
