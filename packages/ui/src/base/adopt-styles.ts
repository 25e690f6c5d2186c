import type { CSSResult, CSSResultOrNative } from 'lit';

const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

/** The rules of a style, as text. */
export function textOf(style: CSSResultOrNative): string {
  return (
    (style as Partial<CSSResult>).cssText ??
    Array.from((style as CSSStyleSheet).cssRules, (rule) => rule.cssText).join('')
  );
}

/** Styles a shadow root in any window. A constructed sheet works only in the document that it was made for. */
export function adoptStylesIn(root: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const page = root.ownerDocument;
  const view = page.defaultView;
  if (!view) return;
  const sheets = copies.get(page) ?? new WeakMap<CSSResultOrNative, CSSStyleSheet>();
  copies.set(page, sheets);
  root.adoptedStyleSheets = styles.map((style) => {
    let sheet = sheets.get(style);
    if (!sheet) {
      sheet = new view.CSSStyleSheet();
      sheet.replaceSync(textOf(style));
      sheets.set(style, sheet);
    }
    return sheet;
  });
}
