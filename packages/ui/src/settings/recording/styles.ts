import { type CSSResult, css } from 'lit';

export const recordingStyles: CSSResult = css`
  .recording {
    width: min(460px, calc(100vw - 32px));
    /* Notices come and go, and a centred dialog would jump. */
    margin-top: min(22vh, 180px);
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
  .recording-conflict {
    font-weight: 500;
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
  .recording-extras {
    display: flex;
    flex-wrap: wrap;
    margin-inline: -8px auto;
  }
  .recording-more {
    margin: 14px -20px -12px;
    padding: 8px 12px 0;
    border-top: 1px solid var(--_border);
  }
  .recording-extras button, .recording-more button {
    padding: 0 8px;
  }
`;
