import { type CSSResult, css } from 'lit';

/** The layout of the page, and all its own parts but the list. */
export const pageStyles: CSSResult = css`
  :host {
    display: block;
  }
  /* A size container has no width of its own. These two give it one, for a parent that fits its content. */
  .frame {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .page {
    contain-intrinsic-inline-size: 760px;
    position: relative;
    display: flex;
    flex-direction: column;
    background: var(--_background);
    container-type: inline-size;
  }
  /* The toolbar and the outcome stay in view, and must not cover what has focus. */
  .page :is(.row, .section, .preference, .page-line) button {
    scroll-margin-block: 100px 72px;
  }
  .page-line, .filters {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    align-items: center;
    justify-content: space-between;
  }
  .filters {
    justify-content: start;
  }
  .page-line button {
    min-height: 26px;
    padding: 0 9px;
  }
  .page-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: end;
    margin-top: 18px;
  }
  .page-toolbar {
    position: sticky;
    z-index: 3;
    top: var(--keywright-sticky-top, 0);
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 8px;
    margin-top: -6px;
    padding: 6px 0;
    background: var(--_background);
  }
  @media (max-height: 420px) {
    .page-toolbar {
      position: relative;
      top: 0;
    }
  }
  .search-box {
    display: flex;
    gap: 4px;
    align-items: center;
    padding-inline: 10px 2px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    color: var(--_muted);
  }
  .search-box > .icon {
    margin-inline-end: 4px;
  }
  .search-box:has(input:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .search-box[data-listening] {
    background: color-mix(in srgb, var(--_accent) 5%, transparent);
  }
  .search-box input.search-input {
    flex: 1;
    padding: 0 2px;
    border: 0;
    outline: 0;
    background: none;
    color: var(--_text);
    text-overflow: ellipsis;
  }
  .filter-count {
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
  .menu {
    position: relative;
  }
  button.menu-button {
    width: 34px;
    height: 34px;
  }
  .menu-list {
    position: absolute;
    inset-block-start: calc(100% + 4px);
    inset-inline-end: 0;
    width: max-content;
    min-width: min(220px, 100cqw);
    max-width: min(340px, 100cqw);
    max-height: calc(100vh - 64px);
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.4);
    outline: 0;
    background: var(--_background);
    box-shadow: 0 8px 24px rgb(0 0 0 / 0.16);
  }
  .menu-list hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--_border);
  }
  button.menu-item {
    display: flex;
    justify-content: space-between;
    width: 100%;
    padding: 4px 10px;
    border: 0;
    outline-offset: -2px;
    font-weight: 400;
    text-align: start;
  }
  .menu-item small {
    display: block;
    font-size: 0.92em;
  }
  .section {
    margin: 4px 0 10px;
    padding: 4px 12px 8px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.4);
  }
  .section-head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-block-end: 4px;
    margin-inline-end: -8px;
  }
  .section-head h2, .reset-all h2 {
    margin: 0;
    font-size: 1em;
    font-weight: 600;
  }
  .reset-all {
    width: min(400px, 100vw - 32px);
  }
  .reset-all h2 {
    font-size: 1.1em;
  }
  .outcome {
    position: sticky;
    z-index: 2;
    bottom: 12px;
    display: flex;
    order: 1;
    gap: 2px;
    align-items: center;
    align-self: center;
    max-width: min(100%, 640px);
    margin: 12px 0;
    padding-block: 4px;
    padding-inline: 14px 4px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_surface);
    box-shadow: 0 4px 16px rgb(0 0 0 / 0.16);
  }
  .outcome p {
    min-width: 0;
    margin-block: 4px;
    margin-inline: 0 8px;
    overflow-wrap: anywhere;
  }
  .outcome button.outcome-undo {
    color: var(--_accent);
    font-weight: 600;
  }
  .outcome[data-failed] {
    background: color-mix(in srgb, var(--_danger) 11%, var(--_background));
  }
  .outcome[data-failed] .outcome-undo[aria-disabled='true'] {
    display: none;
  }
  .outcome > .icon {
    margin-inline-end: 8px;
    color: var(--_danger);
  }
  .banner {
    display: flex;
    gap: 10px;
    align-items: flex-start;
    padding-block: 8px;
    padding-inline: 12px 8px;
    margin: 2px 0 6px;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_danger) 11%, var(--_background));
  }
  .banner > .icon {
    margin-top: 6px;
    color: var(--_danger);
  }
  .banner > button {
    max-width: 40%;
  }
  .banner-text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .banner p {
    margin: 4px 0;
  }
  .banner b {
    font-weight: 600;
  }
  .banner-place {
    color: var(--_muted);
    white-space: nowrap;
  }
  .search-input::-webkit-search-cancel-button {
    filter: grayscale(1);
  }
  @container (max-width: 520px) {
    /* The menu names the preset too. */
    .page-line > [part='preset'] {
      display: none;
    }
    .banner {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      row-gap: 2px;
    }
    .banner > button {
      grid-column: 2;
      justify-self: start;
      max-width: 100%;
    }
  }
  @container (min-width: 521px) {
    .page > :is(.preference, .page-line) {
      margin-block: 4px 6px;
    }
  }
  @media (forced-colors: active) {
    .page button[aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
