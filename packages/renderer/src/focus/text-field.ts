import { roleOf } from './control.ts';
import { focusedDocument } from './focused-document.ts';

/** Whether an element takes typed text. Tested by shape, because it may belong to another frame. */
export function isTextField(node: unknown): node is HTMLElement {
  const element = (node ?? {}) as Partial<HTMLInputElement>;
  const { localName } = element;
  if (localName === 'input')
    return !/^(button|checkbox|color|file|image|radio|range|reset|submit)$/.test(`${element.type}`);
  if (localName === 'textarea' || localName === 'select' || element.isContentEditable) return true;
  // An element with an EditContext gets text without being editable.
  return /^(textbox|searchbox)$/.test(roleOf(element)) || Boolean((element as { editContext?: unknown }).editContext);
}

interface Linked {
  assignedSlot?: Linked | null;
  parentNode?: Linked | null;
  host?: Linked;
}

/** An element and its ancestors, through slots and shadow roots, as an event would pass them. */
export function pathOf(element: unknown): unknown[] {
  const path: unknown[] = [];
  for (let node = element as Linked | undefined; node; node = node.assignedSlot ?? node.parentNode ?? node.host) {
    path.push(node);
  }
  return path;
}

/** The focused element, inside any open shadow roots. */
export function focusedElement(page: Document | undefined = focusedDocument()): Element | null {
  let element = page?.activeElement ?? null;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
