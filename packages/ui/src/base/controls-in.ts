import { isOperable } from '../../../renderer/src/element-handler.ts';

const ROLES = 'button link tab menuitem menuitemcheckbox menuitemradio checkbox radio switch option treeitem'.split(
  ' ',
);
const CONTROL = [
  'a[href], button, input, select, textarea, summary, [contenteditable]:not([contenteditable="false"])',
  '[tabindex]:not([tabindex^="-"])',
  ...ROLES.map((role) => `[role="${role}"]`),
].join();

/** Every element below `root` in document order, through open shadow roots. */
export function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

/** The controls below `root` that a user could work now. */
export function controlsIn(root: ParentNode): HTMLElement[] {
  return elementsIn(root).filter((element): element is HTMLElement => element.matches(CONTROL) && isOperable(element));
}
