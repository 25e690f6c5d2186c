import { type CSSResult, css } from 'lit';

export const paletteStyles: CSSResult = css`
  :host {
    display: contents;
  }
  .palette {
    --_top: min(14vh, 120px);
    position: fixed;
    z-index: 2147483647;
    inset: var(--_top) 0 auto;
    flex-direction: column;
    width: min(640px, calc(100vw - 32px));
    max-height: calc(100vh - var(--_top) - 16px);
    margin: 0 auto;
    padding: 0;
    overflow: hidden;
    container-type: inline-size;
  }
  .palette[open] {
    display: flex;
    animation: arrive 130ms ease-out;
  }
  .palette[inert] {
    display: flex;
    opacity: 0;
    animation: leave 90ms ease-in;
  }
  .palette::backdrop {
    background: rgb(12 13 20 / 0.22);
  }
  @keyframes arrive {
    from { opacity: 0; transform: scale(0.98); }
  }
  @keyframes leave {
    from { opacity: 1; }
    to { transform: scale(0.98); }
  }

  .field {
    position: relative;
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    height: 52px;
    padding-inline: 10px 16px;
    border-bottom: 1px solid var(--_border);
  }
  .field input {
    flex: 1 0 30%;
    min-width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    font-size: 1.2em;
  }
  .magnifier {
    display: grid;
    flex: none;
    place-items: center;
    width: 28px;
    margin-inline-end: -2px;
    color: var(--_muted);
  }
  .back {
    flex: none;
    margin-inline-end: -2px;
    rotate: 180deg;
  }
  .breadcrumb {
    display: flex;
    gap: 2px;
    align-items: center;
    min-width: 0;
    color: var(--_muted);
  }
  .chip {
    padding: 2px 8px;
    border-radius: calc(var(--_radius) * 0.8);
    background: var(--_hover);
    color: var(--_text);
    font-weight: 500;
  }
  .mode {
    background: var(--_wash);
  }
  /* The delay keeps a quick answer from flashing it. */
  .loading::after {
    position: absolute;
    inset: auto 0 -1px;
    height: 2px;
    background: linear-gradient(90deg, transparent, var(--_accent), transparent);
    content: '';
    animation: sweep 1.1s 200ms linear infinite backwards;
  }
  @keyframes sweep {
    from { transform: translateX(-100%); }
    to { transform: translateX(100%); }
  }

  .list {
    position: relative;
    min-height: 0;
    overflow: hidden auto;
    outline: 0;
    overflow-anchor: none;
    overscroll-behavior: contain;
    user-select: none;
  }
  .list::-webkit-scrollbar {
    width: 8px;
  }
  .list::-webkit-scrollbar-thumb {
    border-radius: 4px;
    background: var(--_border);
  }
  .row, .heading {
    position: absolute;
    inset-inline: 6px;
    padding: 0 10px;
    contain: strict;
  }
  .heading {
    padding-top: 9px;
    color: var(--_muted);
    font-size: 0.88em;
    font-weight: 600;
  }
  .row {
    display: flex;
    gap: 10px;
    align-items: center;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .row[aria-selected='true'] {
    background: var(--_wash);
  }
  .row[aria-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  .chip, .heading, .title, .description, .group {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row-icon, .tick, .chevron, .rebind {
    display: grid;
    flex: none;
    place-content: center;
    width: 18px;
    color: var(--_muted);
  }
  [aria-selected='true'] .row-icon {
    color: var(--_accent);
  }
  .title {
    font-weight: 500;
  }
  mark {
    background: none;
    color: var(--_accent);
    /* Unlike a bolder font, this keeps the letters in place as the user types. */
    -webkit-text-stroke: 0.4px;
  }
  .description {
    flex: 1 1 0;
    color: var(--_muted);
  }
  .group {
    flex: none;
    max-width: 25%;
    color: var(--_muted);
    font-size: 0.92em;
  }
  .palette .keys {
    flex: none;
    flex-wrap: nowrap;
  }
  /* Keys never leave a title less than 9em. They go below it, and are cut only where that is not enough. */
  .title:has(~ .keys) {
    flex: 9999 0 9em;
    max-width: max-content;
  }
  .palette .row > .keys {
    flex: 0 1 auto;
    min-width: 0;
  }
  .row > .keys .step {
    flex-wrap: nowrap;
    min-width: 0;
  }
  .row > .keys kbd {
    overflow: hidden;
  }
  /* A row's height is fixed. So each line asks for half of it, and the caps grow to their usual size where they can. */
  .may-wrap {
    flex-wrap: wrap;
    row-gap: 0;
    justify-content: flex-end;
    padding-block: 2px;
  }
  .may-wrap > :not(.keys) {
    margin-block: -1em;
  }
  .may-wrap > .title {
    margin-block: calc((17px - 1.45em) / 2);
  }
  .may-wrap > .keys {
    align-items: center;
    align-self: stretch;
  }
  .may-wrap .step {
    height: 100%;
    min-height: min-content;
    max-height: calc(0.9em * 1.6 + 3px);
  }
  .may-wrap kbd {
    display: grid;
    align-content: center;
    padding-bottom: 1px;
    line-height: 13px;
  }
  .tick {
    margin-inline: -4px;
    color: var(--_accent);
  }
  .chevron {
    margin-inline: -9px -6px;
    font-size: 0.8em;
  }
  .rebind {
    width: 26px;
    height: 26px;
    margin-inline: -4px;
    border-radius: calc(var(--_radius) * 0.8);
  }
  .row:not(:hover) .rebind {
    display: none;
  }
  .rebind:hover {
    background: var(--_hover);
    color: var(--_text);
  }

  .blank {
    padding: 32px 24px;
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .notice {
    display: flex;
    gap: 10px;
    margin: 0;
    padding: 9px 17px;
    overflow-wrap: anywhere;
  }
  .notice .icon {
    margin-top: 0.12em;
    color: var(--_accent);
  }
  .problem {
    background: color-mix(in srgb, var(--_danger) 8%, transparent);
  }
  .problem .icon {
    color: var(--_danger);
  }
  .saved, .footer {
    border-top: 1px solid var(--_border);
  }
  .footer {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 2px;
    margin-top: -1px;
    padding: 5px 8px;
    background: var(--_surface);
    font-size: 0.92em;
  }
  .footer button {
    padding: 0 7px;
    font-weight: 400;
  }
  .footer kbd {
    background: var(--_background);
    color: var(--_muted);
  }
  .footer-gap {
    flex: 1;
  }
  @container (max-width: 480px) {
    .group {
      display: none;
    }
  }
  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    .chip {
      border: 1px solid;
    }
  }
`;
