import { type CSSResult, css } from 'lit';

/** Every length of the board is a multiple of `--_quarter`, so that it scales with its container. */
export const keyboardStyles: CSSResult = css`
  .keyboard {
    width: min(100%, 880px);
    container-type: inline-size;
  }
  .keyboard-bar, .keyboard-bar > div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    justify-content: space-between;
  }
  .keyboard-board {
    --_quarter: calc((100cqw - 12px) / 64);
    --_gap: calc(var(--_quarter) * 0.3);
    --_height: calc(var(--_quarter) * 3.7);
    --_corner: min(var(--_radius), var(--_quarter) * 0.55);
    margin: 10px 0;
    padding: 6px;
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    direction: ltr;
    user-select: none;
  }
  .keyboard-row {
    display: flex;
  }
  .keyboard-row > * {
    flex: none;
    width: calc(var(--_quarter) * var(--_width) - var(--_gap));
    margin: calc(var(--_gap) / 2);
  }
  .keyboard-w3 { --_width: 3; }
  .keyboard-w4 { --_width: 4; }
  .keyboard-w5 { --_width: 5; }
  .keyboard-w6 { --_width: 6; }
  .keyboard-w7 { --_width: 7; }
  .keyboard-w8 { --_width: 8; }
  .keyboard-w9 { --_width: 9; }
  .keyboard-w25 { --_width: 25; }
  .keyboard-w26 { --_width: 26; }
  .keyboard-is-free {
    --_fill: var(--_background);
    --_edge: var(--_border);
    --_ink: var(--_muted);
  }
  .keyboard-is-command, .keyboard-is-sequence {
    --_fill: color-mix(in srgb, var(--_accent) 20%, var(--_background));
    --_edge: color-mix(in srgb, var(--_accent) 70%, var(--_background));
  }
  .keyboard-is-sequence {
    --_fill: color-mix(in srgb, var(--_accent) 8%, var(--_background));
    --_line: dashed;
  }
  .keyboard-is-menu {
    --_fill: color-mix(in srgb, var(--_text) 14%, var(--_background));
    --_edge: var(--_muted);
    --_line: dotted;
  }
  .keyboard-is-system {
    --_fill: repeating-linear-gradient(135deg, var(--_border) 0 1px, var(--_surface) 1px 4px);
    --_edge: var(--_border);
  }
  .keyboard-is-conflict {
    --_fill: color-mix(in srgb, var(--_danger) 18%, var(--_background));
    --_edge: var(--_danger);
    --_line: double;
    --_stroke: 3px;
  }
  .keyboard-key[aria-pressed='true'] {
    --_fill: var(--_accent);
    --_edge: var(--_accent);
    --_ink: var(--_background);
  }
  .keyboard .keyboard-board button.keyboard-key, .keyboard-tall::after, .keyboard-marks i {
    border: var(--_stroke, 1px) var(--_line, solid) var(--_edge);
    border-radius: var(--_corner, 3px);
    background: var(--_fill);
    color: var(--_ink, var(--_text));
  }
  button.keyboard-key {
    position: relative;
    height: var(--_height);
    min-height: 0;
    padding: 0;
    font-size: max(10px, var(--_quarter) * 1.2);
    line-height: 1;
  }
  .keyboard-key:hover {
    --_edge: var(--_text);
  }
  .keyboard-key:focus-visible {
    z-index: 1;
  }
  button.keyboard-named {
    /* A long name shrinks to fit. */
    font-size: min(max(7.5px, var(--_quarter) * 0.95), (var(--_quarter) * var(--_width) - var(--_gap) - 2px) / var(--_ems));
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
  }
  .keyboard-single .keyboard-shifted, .keyboard-single .keyboard-latin {
    display: none;
  }
  button.keyboard-stacked {
    display: grid;
    grid-template: 1fr 1fr / auto auto;
    /* Two lines must fit the smallest key. */
    font-size: min(max(10px, var(--_quarter) * 1.2), var(--_height) * 0.42);
    gap: 0;
    padding: calc(var(--_quarter) * 0.2) 0;
  }
  .keyboard-shifted, .keyboard-latin {
    font-size: 0.82em;
    font-weight: 400;
  }
  .keyboard-latin:not(:empty) {
    padding-left: calc(var(--_quarter) * 0.7);
  }
  .keyboard .keyboard-board button.keyboard-tall {
    border-bottom-right-radius: 0;
  }
  /* The foot of an ISO or JIS Enter, which covers the border between the two parts. */
  .keyboard-tall::after {
    position: absolute;
    top: 100%;
    right: calc(var(--_stroke, 1px) * -1);
    width: calc(var(--_quarter) * 5 - var(--_gap));
    height: calc(var(--_height) + var(--_gap) + var(--_stroke, 1px));
    border-top: 0;
    border-top-left-radius: 0;
    border-top-right-radius: 0;
    content: '';
  }
  .keyboard-foot {
    display: flex;
    gap: 4px 16px;
    justify-content: space-between;
  }
  .keyboard-foot p, .keyboard-marks span {
    display: flex;
    gap: 5px;
    align-items: center;
    margin: 0;
  }
  .keyboard-foot .keyboard-caption {
    gap: 8px;
    min-width: 0;
    height: 2.9em;
  }
  .keyboard-caption .keys {
    flex: none;
  }
  /* A fixed height keeps the list below still while the pointer crosses the keys. */
  .keyboard-caption > span:last-child {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .keyboard-foot .keyboard-marks {
    flex: none;
    flex-wrap: wrap;
    gap: 0 12px;
    max-width: 100%;
    font-size: 0.9em;
  }
  .keyboard-marks i {
    width: 12px;
    height: 12px;
  }
  .chooser input {
    box-sizing: border-box;
    width: 100%;
  }
  .chooser-list {
    height: min(260px, 45vh);
    margin: 8px 0 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  .chooser-list button.quiet {
    justify-content: space-between;
    width: 100%;
    padding: 6px 10px;
    outline-offset: -2px;
    color: var(--_text);
    font-weight: 400;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .chooser .recording-actions {
    align-items: center;
    justify-content: space-between;
    margin-top: 12px;
  }
  @container (max-width: 620px) {
    .keyboard-foot {
      flex-direction: column;
    }
  }
  @media (forced-colors: active) {
    .keyboard-key, .keyboard-marks i {
      --_fill: Canvas;
      --_edge: CanvasText;
      --_ink: CanvasText;
      --_stroke: 3px;
      forced-color-adjust: none;
    }
    .keyboard-key.keyboard-is-free {
      --_edge: GrayText;
      --_stroke: 1px;
    }
    .keyboard-is-sequence, .keyboard-is-menu, .keyboard-marks :is(.keyboard-is-sequence, .keyboard-is-menu) {
      --_stroke: 2px;
    }
    .keyboard-key.keyboard-is-system, .keyboard-marks .keyboard-is-system {
      --_edge: GrayText;
      --_ink: GrayText;
    }
    .keyboard-key.keyboard-is-conflict {
      --_stroke: 5px;
    }
    button.keyboard-key[aria-pressed='true'] {
      --_fill: Highlight;
      --_ink: HighlightText;
      outline: none;
    }
    .keyboard button.keyboard-key:focus-visible {
      outline: 2px solid CanvasText;
    }
  }
`;
