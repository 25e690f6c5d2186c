import { pathOf } from '../../../renderer/src/text-field.ts';
import { controlsIn } from '../base/controls-in.ts';

/** A control that the user can see, and where its label goes. */
export interface Target {
  readonly element: HTMLElement;
  readonly x: number;
  readonly y: number;
}

/** The controls whose visible middle a click would hit. With `zones`, only those inside an element that matches it. */
export function visibleControls(page: Document, zones: string | undefined): Target[] {
  const { clientWidth, clientHeight } = page.documentElement;
  return controlsIn(page).flatMap((element) => {
    if (zones && !pathOf(element).some((node) => (node as Partial<Element>).matches?.(zones))) return [];
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
    const [width, height] = [Math.min(right, clientWidth) - x, Math.min(bottom, clientHeight) - y];
    if (width < 2 || height < 2 || !element.checkVisibility({ checkOpacity: true })) return [];
    const hit = (element.getRootNode() as Document | ShadowRoot).elementFromPoint(x + width / 2, y + height / 2);
    return element.contains(hit) ? { element, x, y } : [];
  });
}
