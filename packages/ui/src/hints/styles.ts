import { type CSSResult, css } from 'lit';

export const hintStyles: CSSResult = css`
  :host {
    display: contents;
  }
  .overlay {
    position: fixed;
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    pointer-events: none;
  }
  .hint, .empty {
    position: absolute;
    border: 1px solid var(--_background);
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_accent);
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.25);
    color: var(--_background);
  }
  .hint {
    display: flex;
    justify-content: center;
    min-width: 1.55em;
    white-space: nowrap;
    padding: 0 0.3em;
    direction: ltr;
    font-size: 0.85em;
    font-weight: 700;
    letter-spacing: 0.03em;
    line-height: 1.35;
  }
  .typed {
    font-weight: 400;
    text-decoration: underline;
  }
  .empty {
    bottom: 44px;
    left: 50%;
    width: max-content;
    max-width: calc(100% - 32px);
    margin: 0;
    padding: 6px 12px;
    transform: translateX(-50%);
  }
`;
