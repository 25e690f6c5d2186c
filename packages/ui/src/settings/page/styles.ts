import { type CSSResult, css } from 'lit';

/** The layout of the page, its banner and its toolbar. */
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
    gap: 10px;
    background: var(--_background);
    container-type: inline-size;
  }
  .page-line, .page-buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 2px;
    align-items: center;
  }
  .page-line {
    column-gap: 12px;
    justify-content: space-between;
  }
  .page-transfer {
    column-gap: 6px;
  }
  .page-disclosure {
    padding-inline: 2px 8px;
  }
  .page-disclosure .icon {
    width: 1em;
    height: 1em;
    transition: rotate 0.12s;
  }
  button.page-disclosure[aria-expanded='true'] {
    color: var(--_text);
  }
  .page-disclosure[aria-expanded='true'] .icon {
    rotate: calc(90deg * var(--_forward));
  }
  .page-toolbar {
    position: sticky;
    z-index: 2;
    top: var(--keywright-sticky-top, 0);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    margin: -6px 0 -10px;
    padding: 8px 0;
    background: var(--_background);
  }
  @media (max-height: 420px) {
    .page-toolbar {
      position: static;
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
  .banner {
    display: flex;
    gap: 10px;
    align-items: flex-start;
    padding-block: 8px;
    padding-inline: 12px 8px;
    margin-bottom: 6px;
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
  .banner-place {
    color: var(--_muted);
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    .page button[aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
