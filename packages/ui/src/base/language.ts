import type { LocaleOption } from '../../../core/src/internal.ts';

/** What the app had set on an element before a locale did. */
const replaced = /* @__PURE__ */ new WeakMap<Element, { lang: string | null; dir: string | null }>();

function put(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Gives an element the `lang` and `dir` of a locale, or with none, those that it had before. */
export function markLanguage(element: Element, locale: LocaleOption | undefined): void {
  const original = replaced.get(element);
  if (!locale) replaced.delete(element);
  else if (!original) replaced.set(element, { lang: element.getAttribute('lang'), dir: element.getAttribute('dir') });
  const wanted = locale ? { lang: locale.tag, dir: locale.dir ?? 'ltr' } : original;
  for (const [name, value] of Object.entries(wanted ?? {})) put(element, name, value);
}

/** Gives all that is drawn in a root a language; `null` leaves that to the host. */
export function markContent(root: ParentNode, lang: string | null): void {
  for (const child of root.children) put(child, 'lang', lang);
}
