import { type CSSResult, css } from 'lit';

export const recordingStyles: CSSResult = css`
  .recording {
    box-sizing: border-box;
    width: min(460px, calc(100vw - 32px));
    /* Notices come and go, and a centred dialog would jump. */
    --_top: clamp(16px, 50vh - 230px, 180px);
    max-height: calc(100vh - var(--_top) - 16px);
    margin-top: var(--_top);
  }
  .recording h2 {
    margin: 0 0 14px;
    font-size: 1.15em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .recording p {
    margin: 0;
  }
  .recording-field {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 12px;
    align-items: center;
    justify-content: center;
    min-height: 76px;
    padding: 12px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.3);
    background: var(--_surface);
    cursor: default;
  }
  .recording-field:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  .recording-field .keys {
    justify-content: center;
    font-size: 1.4em;
  }
  .recording-field kbd {
    background: var(--_background);
  }
  .recording-held kbd {
    border-style: dashed;
    color: var(--_muted);
  }
  .recording .recording-hint {
    margin-top: 8px;
    color: var(--_muted);
    font-size: 0.93em;
  }
  .recording .recording-notice {
    display: flex;
    gap: 8px;
    margin-top: 10px;
    overflow-wrap: anywhere;
  }
  .recording-notice .icon {
    margin-top: 0.12em;
    color: var(--_warning);
  }
  .recording-conflict .icon {
    color: var(--_danger);
  }
  .recording-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: flex-end;
    margin-top: 18px;
  }
  .recording-answers {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: flex-end;
  }
  button.recording-more {
    gap: 2px;
    margin-inline: -6px auto;
    padding-inline: 2px 8px;
  }
  .recording-more[aria-expanded='true'] .icon {
    scale: 1;
    rotate: 90deg;
  }
  .recording-extras {
    display: grid;
    flex: 1 0 100%;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 6px;
    margin-bottom: 8px;
  }
  .recording-extras button {
    padding: 4px 8px;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  .recording .recording-extras > .recording-notice {
    margin: 0 0 4px;
  }
  .recording-extras > .recording-notice, .recording-keep-both {
    grid-column: 1 / -1;
  }
  button.recording-remove {
    color: var(--_danger);
  }
  @media (pointer: coarse) {
    .recording-actions button {
      min-height: 40px;
    }
  }
`;
