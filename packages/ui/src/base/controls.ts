import { type CSSResult, css } from 'lit';

/** Buttons (`.primary`, `.quiet`, `.icon-only`, `aria-pressed`), text fields and dialogs. */
export const controls: CSSResult = css`
  button, input {
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    gap: 6px;
    align-items: center;
    justify-content: center;
    flex-shrink: 0;
    max-width: 100%;
    min-height: 28px;
    padding: 0 10px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, var(--_text) 6%, var(--_background));
  }
  button:disabled, button[aria-disabled='true'] {
    opacity: 0.45;
    pointer-events: none;
  }
  button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_background);
  }
  button.primary:hover {
    background: color-mix(in srgb, var(--_text) 14%, var(--_accent));
  }
  button.quiet {
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  button.quiet:hover {
    background: var(--_hover);
    color: var(--_text);
  }
  button.icon-only {
    width: 28px;
    padding: 0;
  }
  button[aria-pressed='true'], button[aria-pressed='true']:hover {
    border-color: color-mix(in srgb, var(--_accent) 40%, transparent);
    background: var(--_wash);
    color: var(--_accent);
  }
  input[type='search'], input[type='text'] {
    min-width: 0;
    height: 32px;
    padding: 0 10px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
  }
  ::placeholder {
    color: var(--_muted);
  }
  dialog {
    padding: 20px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.7);
    background: var(--_background);
    box-shadow: var(--_shadow);
    color: var(--_text);
  }
  /* Before Chromium 122 a backdrop inherits no custom properties. */
  dialog::backdrop {
    background: rgb(12 13 20 / 0.4);
  }
  .icon {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .forward {
    scale: var(--_forward) 1;
  }
  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
