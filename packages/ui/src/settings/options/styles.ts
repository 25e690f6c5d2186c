import { type CSSResult, css } from 'lit';

/** What the options dialog has beyond the recorder's look. */
export const optionsStyles: CSSResult = css`
  .options .options-label {
    display: block;
    margin: 16px 0 4px;
    font-weight: 500;
  }
  .options input[type='text'], .options select {
    box-sizing: border-box;
    width: 100%;
  }
  .options input[type='text'], .options code {
    font-family: var(--keywright-mono-font, ui-monospace, 'SF Mono', Menlo, Consolas, monospace);
  }
  .options input[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  .options select {
    height: 32px;
    padding: 0 6px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
  }
  .options-choices {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0 12px;
    max-height: 190px;
    padding: 4px 10px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .options-choices label {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 4px 0;
    overflow-wrap: anywhere;
  }
  .options-whole {
    grid-column: 1 / -1;
  }
  button.options-write {
    margin: 4px -8px 0;
    padding: 0 8px;
    color: var(--_accent);
  }
  .options-keep-both {
    margin-inline-end: auto;
  }
  .options-names {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
    margin-top: 10px;
    font-size: 0.93em;
  }
  .options-names button {
    flex-wrap: wrap;
    gap: 0 6px;
    min-height: 24px;
    padding: 0 8px;
    font-weight: 400;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .options-names code {
    color: var(--_muted);
    font-size: 0.92em;
  }
  .options-global {
    display: flex;
    gap: 8px;
    align-items: center;
    margin-top: 16px;
  }
  .options input[type='checkbox'] {
    flex: none;
    margin: 0;
  }
  /* The browser's own box stays white in a dark theme. */
  @media (forced-colors: none) {
    .options input[type='checkbox'] {
      display: grid;
      place-content: center;
      width: 16px;
      height: 16px;
      border: 1px solid var(--_muted);
      border-radius: 4px;
      appearance: none;
    }
    .options input[type='checkbox']:checked {
      border-color: var(--_accent);
      background: var(--_accent);
    }
    .options input[type='checkbox']:checked::before {
      width: 4px;
      height: 8px;
      border: solid var(--_background);
      border-width: 0 2px 2px 0;
      transform: translateY(-1px) rotate(45deg);
      content: '';
    }
  }
`;
