import type { CSSResultOrNative } from 'lit';
import { adoptStylesIn, textOf } from './adopt-styles.ts';

/**
 * Puts an empty element at the end of another window's document, in which `element` can draw. The element itself stays
 * where it is, because a framework may own its place.
 */
export function createStandIn(element: HTMLElement, page: Document, styles: readonly CSSResultOrNative[]): ShadowRoot {
  // With the same name, that window's rules for the element and its parts apply. If it is defined there, it would be a second one.
  const isDefined = page.defaultView?.customElements.get(element.localName);
  const standIn = page.createElement(isDefined ? 'div' : element.localName);
  standIn.className = element.className;
  standIn.style.display = 'contents';
  (page.body ?? page.documentElement).append(standIn);

  // A pop-out often has no styles of its own. What it does set wins.
  const [home, away] = [getComputedStyle(element), getComputedStyle(standIn)];
  for (const name of new Set(styles.flatMap((style) => textOf(style).match(/--keywright-[\w-]+/g) ?? []))) {
    if (!away.getPropertyValue(name)) standIn.style.setProperty(name, home.getPropertyValue(name));
  }
  if (!standIn.closest('[dir]') && home.direction === 'rtl') standIn.dir = 'rtl';
  const lang = element.closest('[lang]')?.getAttribute('lang');
  if (lang) standIn.lang = lang;

  const root = standIn.attachShadow({ mode: 'open' });
  adoptStylesIn(root, styles);
  return root;
}
