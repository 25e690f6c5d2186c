import { type CSSResult, css } from 'lit';

/** The dialog around the columns. */
export const dialogStyles: CSSResult = css`
  :host {
    display: contents;
  }
  /* The top stays put, so that the search field does not move as the list shrinks. */
  dialog {
    width: min(var(--keywright-cheatsheet-width, 1080px), 100vw - 32px);
    max-width: none;
    max-height: calc(100vh - 2 * clamp(16px, 5vh, 72px));
    margin: clamp(16px, 5vh, 72px) auto auto;
    padding: 0;
    overflow: hidden;
    container-type: inline-size;
    -webkit-app-region: no-drag;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 260px auto;
    gap: 10px 12px;
    align-items: center;
    padding-block: 16px 12px;
    padding-inline: 24px 16px;
  }
  h2 {
    margin: 0;
    font-size: 1.23em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .search {
    position: relative;
    display: grid;
    align-items: center;
  }
  .search .icon {
    position: absolute;
    inset-inline-start: 9px;
    color: var(--_muted);
  }
  .search input[type='search'] {
    padding-inline-start: 31px;
    outline-offset: -1px;
  }
  input::-webkit-search-cancel-button {
    display: none;
  }
  .actions {
    display: flex;
    gap: 2px;
  }
  .list {
    position: relative;
    padding: 8px 24px 4px;
    overflow: auto;
    border-radius: calc(var(--_radius) * 1.7);
    outline-offset: -2px;
    overscroll-behavior: contain;
  }
  /* Before Chromium 121 there is no scrollbar-color. */
  @media (forced-colors: none) {
    .list::-webkit-scrollbar {
      width: 12px;
    }
    .list::-webkit-scrollbar-thumb {
      border: 3px solid transparent;
      border-radius: 6px;
      background: color-mix(in srgb, var(--_text) 28%, transparent) padding-box;
    }
  }
  .empty {
    margin: 0;
    padding: 36px 24px 44px;
    overflow-wrap: anywhere;
    text-align: center;
  }
  .more {
    display: flex;
    margin: 0 auto 16px;
  }
  @container (max-width: 620px) {
    header {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .search {
      grid-area: 2 / 1 / auto / -1;
      margin-inline-end: 8px;
    }
  }
`;
