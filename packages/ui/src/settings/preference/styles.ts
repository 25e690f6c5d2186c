import { type CSSResult, css } from 'lit';

/** The line of the switch, and its details. */
export const preferenceStyles: CSSResult = css`
  .preference {
    margin-bottom: 4px;
    padding-inline: 10px 0;
    overflow-wrap: anywhere;
  }
  .preference-line {
    display: flex;
    gap: 2px;
    align-items: center;
  }
  .preference p {
    margin: 0 0 4px;
    font-size: 0.92em;
  }
  .preference-warning {
    display: flex;
    gap: 6px;
  }
  .preference-warning .icon {
    margin-top: 0.12em;
  }
  button.preference-switch, button.preference-switch:hover {
    margin-inline-start: auto;
    justify-content: start;
    width: 34px;
    height: 20px;
    min-height: 0;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 12px;
    background: color-mix(in srgb, var(--_text) 46%, var(--_background));
    transition: background-color 0.15s;
  }
  .preference-switch::before {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--_background);
    box-shadow: 0 1px 2px rgb(0 0 0 / 0.25);
    content: '';
    transition: margin 0.15s;
  }
  button.preference-switch[aria-checked='true'] {
    background: var(--_accent);
  }
  .preference-switch[aria-checked='true']::before {
    margin-inline-start: 14px;
  }
  @media (forced-colors: active) {
    .preference-switch::before {
      background: ButtonText;
      forced-color-adjust: none;
    }
    button.preference-switch[aria-checked='true'] {
      background: Highlight;
    }
    .preference-switch[aria-checked='true']::before {
      background: HighlightText;
    }
  }
`;
