import { css, render } from 'lit';
import { adoptStylesIn } from '../base/adopt-styles.ts';
import { keyCapStyles } from '../base/key-caps.ts';
import { theme } from '../base/theme.ts';
import { columnStyles } from './columns.ts';

const MARK = 'data-keywright-print';

// In a layer, because there `!important` outranks the app's own.
const PAGE_RULES = `@media print {
  @page { margin: 16mm; }
  @layer keywright-print {
    :root { all: initial !important; display: block !important; background: white !important; }
    :root > :not([${MARK}]), :root::before, :root::after { display: none !important; }
    :root > [${MARK}] { display: block !important; }
  }
}`;

const paper = css`
  :host {
    display: none;
  }
  article {
    --_background: white;
    --_surface: white;
    --_text: black;
    --_muted: black;
    --_border: #888;
    --_radius: 5px;
    color: black;
    font-size: 9pt;
    forced-color-adjust: none;
  }
  h2 {
    margin: 0 0 14pt;
    font-size: 16pt;
  }
  .columns {
    columns: 2;
  }
  li {
    padding-block: 2px;
  }
`;

/**
 * Until the result is called, printing `view` gives `content` and nothing else. A dialog cannot run over several
 * pages, and the app's frame may clip it, so a copy stands beside `<body>` for as long as the print takes.
 */
export function printInstead(
  owner: HTMLElement,
  view: typeof window,
  language: () => string,
  content: () => unknown,
): () => void {
  const { document } = view;
  const listening = new AbortController();
  const { signal } = listening;
  let copy: HTMLElement | undefined;
  // A constructed sheet needs no exception in a Content-Security-Policy.
  const rules = new view.CSSStyleSheet();
  rules.replaceSync(PAGE_RULES);

  const add = (): void => {
    if (copy) return;
    copy = document.createElement('div');
    copy.toggleAttribute(MARK);
    const { direction, fontFamily } = getComputedStyle(owner);
    Object.assign(copy.style, { direction, fontFamily });
    copy.lang = language();
    const root = copy.attachShadow({ mode: 'open' });
    adoptStylesIn(root, [theme, keyCapStyles, columnStyles, paper]);
    render(content(), root, { host: owner });
    document.documentElement.append(copy);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, rules];
  };
  const remove = (): void => {
    if (!copy) return;
    copy.remove();
    copy = undefined;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== rules);
  };

  view.addEventListener('beforeprint', add, { signal });
  view.addEventListener('afterprint', remove, { signal });
  // Developer tools show the print styles without those events.
  const media = view.matchMedia('print');
  media.addEventListener('change', () => (media.matches ? add() : remove()), { signal });
  return () => {
    listening.abort();
    remove();
  };
}
