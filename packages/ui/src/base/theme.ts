import { type CSSResult, css } from 'lit';

/**
 * The colours and type of every element. An app sets `--keywright-*` on any ancestor; what it leaves out is mixed from
 * the text and background, so that two properties are enough for a theme.
 */
export const theme: CSSResult = css`
  :host {
    --_background: var(--keywright-background, #ffffff);
    --_text: var(--keywright-text, #1d1f25);
    --_surface: var(--keywright-surface, color-mix(in srgb, var(--_text) 4%, var(--_background)));
    --_muted: var(--keywright-muted, color-mix(in srgb, var(--_text) 70%, var(--_background)));
    --_border: var(--keywright-border, color-mix(in srgb, var(--_text) 14%, var(--_background)));
    --_accent: var(--keywright-accent, color-mix(in srgb, #5560ff 66%, var(--_text)));
    --_danger: var(--keywright-danger, color-mix(in srgb, #f5303c 62%, var(--_text)));
    --_warning: var(--keywright-warning, color-mix(in srgb, #e08700 52%, var(--_text)));
    --_forward: 1;
    --_hover: color-mix(in srgb, var(--_text) 6%, transparent);
    --_wash: color-mix(in srgb, var(--_accent) 11%, transparent);
    --_radius: var(--keywright-radius, 7px);
    --_shadow: 0 16px 48px rgb(0 0 0 / 0.26), 0 2px 6px rgb(0 0 0 / 0.12);
    color: var(--_text);
    font: var(--keywright-font-size, 13px) / 1.45 var(--keywright-font, Inter, system-ui, sans-serif);
  }
  @media (prefers-color-scheme: dark) {
    :host {
      --_background: var(--keywright-background, #1c1d21);
      --_text: var(--keywright-text, #e8e9ed);
    }
  }
  /* Before Chromium 120 there is no :dir(), and the first two rules stand in for it. */
  :host-context([dir='rtl']) { --_forward: -1; }
  :host([dir='ltr']) { --_forward: 1; }
  :host(:dir(rtl)) { --_forward: -1; }
  :host(:dir(ltr)) { --_forward: 1; }
  code, textarea {
    direction: ltr;
    unicode-bidi: isolate;
  }
  /* Text from the app or the user keeps its own order, and lines up with the rest. */
  .own-text {
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
  }
  :host([hidden]), [hidden] {
    display: none !important;
  }
  *, ::before, ::after {
    box-sizing: border-box;
    scrollbar-color: color-mix(in srgb, var(--_text) 28%, transparent) transparent;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .muted {
    color: var(--_muted);
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    *, ::before, ::after, ::backdrop {
      animation: none !important;
      transition: none !important;
    }
  }
`;
