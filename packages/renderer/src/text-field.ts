import { isModifierKey, namedKeyOf, separateAltGr } from '../../core/src/candidates.ts';
import { ALT, CTRL, META } from '../../core/src/key-names.ts';
import type { Keymap } from '../../core/src/keymap.ts';
import type { Stroke } from '../../core/src/stroke.ts';

/** Whether an element takes typed text. Tested by shape, because it may belong to another frame. */
export function isTextField(node: unknown): node is HTMLElement {
  const element = (node ?? {}) as Partial<HTMLInputElement>;
  const { localName } = element;
  if (localName === 'input')
    return !/^(button|checkbox|color|file|image|radio|range|reset|submit)$/.test(`${element.type}`);
  if (localName === 'textarea' || localName === 'select' || element.isContentEditable) return true;
  return element.getAttribute?.('role') === 'textbox';
}

/** Whether a stroke would type, delete or move the caret in a text field. */
export function wouldEdit(reported: Stroke, { layout, platform }: Pick<Keymap, 'layout' | 'platform'>): boolean {
  const stroke = separateAltGr(reported, layout, platform);
  // Option types characters and moves by word. Alt does neither.
  if (stroke.mods & (CTRL | META | (platform === 'mac' ? 0 : ALT)) || isModifierKey(stroke.key)) return false;
  return !/^(escape|f\d|browser|media|audio|pause|printscreen|contextmenu|.*lock)/.test(namedKeyOf(stroke) ?? '');
}

interface Linked {
  parentNode?: Linked | null;
  host?: Linked;
}

/** An element and its ancestors, through shadow roots. */
export function pathOf(element: unknown): unknown[] {
  const path: unknown[] = [];
  for (let node = element as Linked | undefined; node; node = node.parentNode ?? node.host) {
    path.push(node);
  }
  return path;
}

/** The focused element, inside any open shadow roots. */
export function focusedElement(): Element | null {
  let element = globalThis.document?.activeElement ?? null;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
