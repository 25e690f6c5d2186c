import { type CSSResult, css } from 'lit';

/** The groups and rows of the list. */
export const listStyles: CSSResult = css`
  .list-group + .list-group {
    margin-top: 14px;
  }
  .list-heading {
    margin: 0 0 3px;
    padding: 8px 10px 4px;
    border-bottom: 1px solid var(--_border);
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .list-rows {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .list-empty {
    margin: 0;
    padding: 32px 16px 48px;
    color: var(--_muted);
    text-align: center;
  }
  .list-more {
    display: flex;
    margin: 12px auto;
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto fit-content(60%) 28px;
    align-items: start;
    padding-block: 3px;
    padding-inline: 10px 2px;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .row:hover {
    background: color-mix(in srgb, var(--_text) 4%, transparent);
  }
  /* The row that Enter in the search field opens. */
  .page:has(.search-input:focus) .row[data-best] {
    outline: 1px solid color-mix(in srgb, var(--_accent) 45%, transparent);
    outline-offset: -1px;
  }
  .row-bindings {
    grid-area: 1 / 3;
  }
  .row-add {
    grid-area: 1 / 4;
  }
  .row-text {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
    align-items: baseline;
    padding-block: 5px 4px;
    overflow-wrap: anywhere;
  }
  .row-when, .row-description {
    color: var(--_muted);
    font-size: 0.92em;
  }
  .row-when code {
    font: 0.95em var(--keywright-mono-font, ui-monospace, 'SF Mono', Menlo, Consolas, monospace);
  }
  .row-description {
    width: 100%;
  }
  .row-tag {
    padding: 0 6px;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_hover);
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 500;
  }
  .row-changed {
    background: color-mix(in srgb, var(--_accent) 11%, var(--_background));
    color: var(--_accent);
  }
  .row-binding {
    display: flex;
    align-items: center;
    justify-content: flex-end;
  }
  /* Bindings with more than keys get a line each, below the command's title. */
  .row-detailed .row-text {
    grid-area: 1 / 1 / auto / 3;
  }
  .row-detailed .row-bindings {
    grid-area: 2 / 1 / auto / 4;
  }
  .row-detailed {
    grid-template-columns: minmax(0, 1fr) auto 28px 28px;
  }
  .row-detailed .row-reset {
    grid-area: 1 / 3;
  }
  .row-detailed .row-binding:not(:has(.row-options)) .row-caps {
    margin-inline-end: 28px;
  }
  .row-details {
    display: flex;
    flex: 1 1 0;
    flex-wrap: wrap;
    gap: 0 8px;
    align-items: baseline;
    min-width: 35%;
    padding-inline-start: 14px;
    overflow-wrap: anywhere;
  }
  .row-binding > button {
    flex: none;
  }
  .row-caps {
    position: relative;
    display: flex;
    padding-block: 3px;
    padding-inline: 4px 28px;
  }
  .row-caps .keys {
    justify-content: flex-end;
  }
  .row-binding:not([data-status='ok']) kbd {
    border-style: dashed;
    background: none;
    color: var(--_muted);
  }
  button.row-change {
    position: absolute;
    inset: 0;
    justify-content: flex-end;
    min-height: 0;
    padding: 0 5px;
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  button.row-change:hover {
    border-color: var(--_accent);
    background: var(--_wash);
  }
  button.row-first {
    grid-area: 1 / 3 / auto / 5;
    justify-self: end;
    max-width: 100%;
    padding: 0 6px;
    font-weight: 400;
    white-space: normal;
  }
  .row-bindings:empty {
    display: none;
  }
  .row-reset {
    grid-area: 1 / 2;
  }
  .row:not(:hover, :focus-within) :is(.row-action, .row-change) .icon {
    opacity: 0.65;
  }
  .row-reason {
    display: flex;
    grid-column: 1 / -1;
    gap: 6px;
    align-items: center;
    min-height: 24px;
    margin: 0 0 4px;
    color: var(--_warning);
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  .row-note {
    grid-column: 1 / -1;
    margin: 0 0 4px;
    color: var(--_muted);
    font-size: 0.92em;
  }
  .row-reason button {
    max-width: 50%;
    min-height: 24px;
    margin-inline-start: 4px;
    padding: 0 8px;
    color: var(--_text);
  }
  @media (forced-colors: active) {
    .row:not(:hover, :focus-within) :is(.row-action, .row-change) .icon {
      opacity: 1;
    }
    .row button:is(.icon-only, .row-change):not(:hover) {
      border-color: Canvas;
    }
    button.row-change, button.row-change:hover {
      background: transparent;
    }
  }
`;
