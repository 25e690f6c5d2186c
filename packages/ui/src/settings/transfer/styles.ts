import { type CSSResult, css } from 'lit';

/** The look of the import dialog. */
export const transferStyles: CSSResult = css`
  .transfer-dialog {
    width: min(640px, 100vw - 32px);
    max-width: none;
    max-height: min(680px, 100vh - 48px);
    padding: 0;
    overflow-wrap: anywhere;
    text-align: start;
  }
  .transfer-dialog[open] {
    display: flex;
    flex-direction: column;
  }
  .transfer-failed {
    width: min(440px, 100vw - 32px);
  }
  .transfer-dialog :where(h2, h3, p, ul) {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .transfer-dialog small {
    display: block;
    font-size: 0.92em;
  }
  .transfer-head {
    display: grid;
    gap: 4px;
    padding: 20px 20px 14px;
  }
  .transfer-head h2 {
    font-size: 1.2em;
    font-weight: 600;
  }
  .transfer-head b, .transfer-warnings b {
    color: var(--_text);
    font-weight: 500;
  }
  .transfer-body {
    padding: 0 20px 16px;
    overflow-y: auto;
    border-block: 1px solid var(--_border);
    outline-offset: -2px;
  }
  .transfer-body h3 {
    display: flex;
    gap: 6px;
    align-items: center;
    margin: 18px 0 4px;
    font-size: 1em;
    font-weight: 600;
  }
  .transfer-line, .transfer-warnings {
    padding: 10px 12px;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .transfer-body > :is(.transfer-line, .transfer-warnings) {
    margin-top: 16px;
  }
  .transfer-warnings {
    background: color-mix(in srgb, #e08700 10%, var(--_background));
  }
  .transfer-warnings h3 {
    margin-top: 0;
    color: var(--_warning);
  }
  .transfer-warnings li {
    padding-inline-start: calc(1.2em + 6px);
    color: var(--_muted);
  }
  .transfer-warnings b {
    margin-inline-end: 6px;
  }
  .transfer-changes {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  .transfer-changes :is(th, td) {
    padding: 6px 0;
    padding-inline-end: 12px;
    font-weight: 400;
    text-align: -webkit-match-parent;
    vertical-align: baseline;
  }
  .transfer-changes thead th {
    color: var(--_muted);
    font-size: 0.92em;
  }
  .transfer-changes tbody tr {
    border-top: 1px solid color-mix(in srgb, var(--_border) 60%, transparent);
  }
  .transfer-keys {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .transfer-keys kbd {
    white-space: normal;
  }
  .transfer-group summary {
    display: grid;
    grid-template-columns: auto 1fr auto;
    gap: 6px;
    margin: 0 -6px;
    padding: 5px 6px;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .transfer-group summary:hover {
    background: var(--_hover);
  }
  .transfer-group summary .muted {
    margin-inline-start: 12px;
  }
  .transfer-group .icon {
    margin-top: 0.12em;
    color: var(--_muted);
  }
  .transfer-group[open] .icon {
    rotate: calc(90deg * var(--_forward));
  }
  .transfer-group li {
    display: grid;
    grid-template-columns: minmax(5.6em, max-content) 1fr;
    column-gap: 6px;
    align-items: baseline;
    padding: 2px 0;
    padding-inline-start: calc(1.2em + 6px);
    font-variant-numeric: tabular-nums;
  }
  .transfer-group code {
    font: 0.92em ui-monospace, monospace;
  }
  .transfer-more {
    margin: 4px 10px;
  }
  .transfer-foot {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: flex-end;
    padding: 14px 20px;
  }
`;
