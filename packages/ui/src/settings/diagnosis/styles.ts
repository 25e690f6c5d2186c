import { type CSSResult, css } from 'lit';

export const diagnosisStyles: CSSResult = css`
  .diagnosis {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    margin-bottom: 8px;
    overflow-wrap: anywhere;
  }
  .diagnosis-action {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 12px;
    align-items: center;
  }
  .diagnosis-action > span {
    flex: 1 1 18em;
  }
  .diagnosis-action button, .diagnosis-listening {
    flex: none;
    min-width: 11em;
    max-width: 100%;
    white-space: normal;
  }
  #diagnosis-hint {
    order: 1;
  }
  .diagnosis-listening {
    display: grid;
    place-items: center;
    min-height: 28px;
    padding: 0 10px;
    border: 1px solid var(--_accent);
    border-radius: var(--_radius);
    font-weight: 500;
    text-align: center;
    cursor: pointer;
    background: var(--_wash);
    color: var(--_accent);
  }
  .diagnosis-trace {
    padding: 12px 14px;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
  }
  .diagnosis-summary {
    display: flex;
    gap: 8px;
    margin: 0;
    font-weight: 500;
  }
  .diagnosis-summary .icon {
    margin-top: 0.12em;
    color: var(--_warning);
  }
  .diagnosis-pressed {
    margin: 0 0 10px;
  }
  .diagnosis-note {
    margin: 6px 0 0;
  }
  .diagnosis-details summary {
    display: flex;
    gap: 6px;
    align-items: center;
    width: fit-content;
    min-height: 28px;
    border-radius: var(--_radius);
    color: var(--_muted);
    cursor: pointer;
  }
  .diagnosis-details[open] summary .icon {
    rotate: calc(90deg * var(--_forward));
  }
  .diagnosis-details > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    margin-top: 6px;
  }
  .diagnosis-details p {
    margin: 0;
  }
  .diagnosis-works .icon, .diagnosis-won {
    color: var(--_accent);
  }
  .diagnosis-refused {
    color: var(--_danger);
  }
  .diagnosis dl {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    gap: 6px 16px;
    align-items: baseline;
    margin: 0;
  }
  .diagnosis dt {
    color: var(--_muted);
  }
  .diagnosis dd, .diagnosis ol {
    margin: 0;
    padding: 0;
  }
  .diagnosis li {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
    gap: 2px 16px;
    align-items: baseline;
  }
  .diagnosis li + li {
    margin-top: 5px;
    padding-top: 5px;
    border-top: 1px solid var(--_border);
  }
  .diagnosis b {
    font-weight: 600;
  }
  .diagnosis code, .diagnosis textarea {
    font: 0.92em ui-monospace, Menlo, Consolas, monospace;
  }
  .diagnosis code, .diagnosis b {
    margin-inline-end: 4px;
  }
  .diagnosis textarea {
    padding: 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    resize: vertical;
  }
`;
