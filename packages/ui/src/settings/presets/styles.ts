import { type CSSResult, css } from 'lit';

/** The dialog that chooses a preset. */
export const presetStyles: CSSResult = css`
  .presets {
    width: min(620px, 100vw - 32px);
    max-width: none;
    /* The preview changes with the choice, and a centred dialog would jump. */
    margin-top: min(10vh, 80px);
    overflow-wrap: anywhere;
  }
  .presets :where(h2, h3, p, ul) {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .presets h2 {
    font-size: 1.15em;
    font-weight: 600;
  }
  .presets h3 {
    margin: 12px 0 2px;
    font-size: 1em;
    font-weight: 600;
  }
  .presets-choices {
    display: grid;
    gap: 8px;
    margin: 14px 0;
  }
  .presets-choices label {
    display: flex;
    gap: 8px;
    align-items: start;
    font-weight: 500;
  }
  .presets-choices input {
    margin: 0.25em 0 0;
    accent-color: var(--_accent);
  }
  .presets-choices small {
    display: block;
    font-size: 0.93em;
    font-weight: 400;
  }
  .presets-preview {
    max-height: max(120px, 80vh - 270px);
    margin: 10px -20px 0;
    padding: 0 20px 10px;
    overflow-y: auto;
    border-block: 1px solid var(--_border);
    outline-offset: -2px;
  }
  .presets li, .presets-keys {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    align-items: center;
  }
  .presets li {
    padding: 4px 0;
  }
  .presets-title {
    flex: 1 1 9em;
  }
  .presets-arrow {
    display: flex;
    color: var(--_muted);
  }
  .presets-warning {
    display: flex;
    gap: 6px;
    width: 100%;
    color: var(--_warning);
    font-size: 0.92em;
  }
`;
