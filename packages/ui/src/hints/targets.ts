import { isOperable, isTextField } from '../../../renderer/src/internal.ts';
import { CONTROLS, FIELDS } from '../navigation/controls.ts';
import { drawnInside, drawnPath } from '../navigation/flat-tree.ts';

/** A control, and a point of it that the user can see. */
export interface HintTarget {
  readonly element: HTMLElement;
  readonly x: number;
  readonly y: number;
}

type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

const overlap = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});
const hasArea = ({ left, top, right, bottom }: Box): boolean => right - left > 2 && bottom - top > 2;

function isOnTop(element: Element, x: number, y: number): boolean {
  const root = element.getRootNode() as ShadowRoot;
  const stack = root.elementsFromPoint(x, y);
  // A point on slotted text counts as the host's.
  return drawnPath(stack[0] ?? null).includes(element) || (stack[0] === root.host && stack.includes(element));
}

/** The top left corner of what shows of an element, or another point of it if that is covered. */
function visiblePoint(element: Element): { x: number; y: number } | undefined {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const boxes = Array.from(element.getClientRects(), (box) => overlap(box, screen)).filter(hasArea);
  if (!boxes.length || !element.checkVisibility({ checkOpacity: true })) return undefined;
  const clip = drawnPath(element)
    .filter((node) => node !== element && getComputedStyle(node).overflow !== 'visible')
    .reduce((box, node) => overlap(box, node.getBoundingClientRect()), screen);
  // A fixed element escapes its ancestors' clipping, so the whole box is tried too.
  for (const { left, top, right, bottom } of [...boxes.map((box) => overlap(box, clip)).filter(hasArea), ...boxes]) {
    // Far enough in to miss a rounded corner.
    const inset = Math.min(6, (right - left) / 2, (bottom - top) / 2);
    for (const y of [top + inset, (top + bottom) / 2, bottom - inset]) {
      const x = [left + inset, (left + right) / 2, right - inset].find((x) => isOnTop(element, x, y));
      if (x !== undefined) return { x: x - inset, y: y - inset };
    }
  }
  return undefined;
}

/** The controls that a pointer could work now. With `zones`, a selector, only those within a match. */
export function findTargets(page: Document, zones?: string): HintTarget[] {
  return drawnInside(page).flatMap((element) => {
    if (!element.matches(`${CONTROLS}, [data-keywright-hint]`)) return [];
    // A styled checkbox is often hidden behind its label.
    const faces = [element, ...Array.from((element as Partial<HTMLInputElement>).labels ?? [])];
    let point: ReturnType<typeof visiblePoint>;
    for (const face of faces) point ??= visiblePoint(face);
    if (!point || !isOperable(element)) return [];
    const path = drawnPath(element);
    if (path.some((node) => node.matches('[data-keywright-hint=off]'))) return [];
    return !zones || path.some((node) => node.matches(zones)) ? [{ element, ...point }] : [];
  });
}

/** Focuses a control, and clicks it unless it is a field. A control that has gone since it was labelled is left alone. */
export function activate(element: HTMLElement): void {
  if (!isOperable(element)) return;
  element.focus({ preventScroll: true });
  if (element.matches(FIELDS) || isTextField(element as unknown)) return;
  // An SVG link has no `click()`.
  if (element.click) element.click();
  else element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
}
