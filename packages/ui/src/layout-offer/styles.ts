import { type CSSResult, css } from 'lit';

export const offerStyles: CSSResult = css`
  :host {
    display: block;
  }
  .bar {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 8px 20px;
    align-items: center;
    padding: 10px 16px;
    border-bottom: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_accent) 7%, var(--_background));
  }
  .message {
    flex: 1 1 26em;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  .question {
    font-weight: 600;
  }
  .error {
    display: flex;
    gap: 6px;
    margin-top: 4px;
    color: var(--_danger);
  }
  .error .icon {
    margin-top: 0.12em;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .answers button {
    white-space: normal;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
