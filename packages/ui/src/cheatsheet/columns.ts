import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { keyCaps } from '../base/key-caps.ts';
import type { CheatsheetRow } from './model.ts';
import type { CheatsheetStrings } from './strings.ts';

/** A category of up to this many rows stays in one column. */
const SHORT = 12;

function rowView({ title, keys }: CheatsheetRow, text: CheatsheetStrings): TemplateResult {
  const bindings = keys.map(
    ({ caps, spoken }, index) =>
      html`<span class="binding">${index ? html`<span class="or muted">${text.or}</span>` : nothing}${keyCaps(caps, spoken)}</span>`,
  );
  return html`<li part="row"><span class="title" part="title" dir="auto">${title}</span><span class="bindings">${bindings}</span></li>`;
}

/** Rows under the headings of their categories, in as many columns as fit. */
export function columns(rows: readonly CheatsheetRow[], text: CheatsheetStrings): TemplateResult {
  const groups = new Map<string, CheatsheetRow[]>();
  for (const row of rows) {
    if (!groups.get(row.category)?.push(row)) groups.set(row.category, [row]);
  }
  const sections = [...groups].map(
    ([category, members]) => html`<section part="group" class=${members.length > SHORT ? 'long' : 'short'}>
      <h3 class="own-text" part="category">${category || text.otherCategory}</h3>
      <ul>${members.map((row) => rowView(row, text))}</ul>
    </section>`,
  );
  return html`<div class="columns" part="columns">${sections}</div>`;
}

export const columnStyles: CSSResult = css`
  .columns {
    column-gap: 40px;
    column-width: var(--keywright-cheatsheet-column-width, 270px);
  }
  section {
    padding-bottom: 18px;
  }
  section.short, li {
    break-inside: avoid;
  }
  h3 {
    margin: 0 0 4px;
    padding-bottom: 6px;
    border-bottom: 1px solid var(--_border);
    break-after: avoid;
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 3px 12px;
    align-items: baseline;
    justify-content: space-between;
    /* Room for the dot before a step that has wrapped. */
    margin-left: -8px;
    padding: 3px 0 3px 8px;
    /* A row that cannot be split is laid out once, and not again in each pass that balances the columns. */
    overflow: hidden;
  }
  /* The keys go below where they would leave the title less than its longest word, or than 4em. */
  .title {
    flex: 9999 1 4em;
    /* This caps the automatic minimum, so that a word wider than the column still breaks. */
    width: 100%;
    max-width: max-content;
    overflow-wrap: break-word;
  }
  .bindings {
    display: flex;
    flex: 1 1 0;
    flex-wrap: wrap;
    gap: 3px 6px;
    justify-content: flex-end;
  }
  .binding {
    display: flex;
    gap: 6px;
    align-items: baseline;
  }
  /* Only keys that would leave their title no room wrap. */
  .keys {
    justify-content: flex-end;
    width: max-content;
    max-width: calc(var(--keywright-cheatsheet-column-width, 270px) * 0.75);
  }
  .or {
    font-size: 0.85em;
    white-space: nowrap;
  }
`;
