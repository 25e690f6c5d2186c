import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { reword } from './reword.ts';

/** Key caps, one list per step. With `spoken`, a screen reader hears that instead of the glyphs. */
export function keyCaps(caps: readonly (readonly string[])[], spoken?: string): TemplateResult {
  const steps = caps.map(
    (step) =>
      html`<span class="step" part="step">${step.map((cap) => html`<kbd part="key">${reword('keyCap', cap)}</kbd>`)}</span>`,
  );
  return html`<span class="keys" part="keys" role=${spoken ? 'img' : nothing} aria-label=${spoken ? reword('spokenKeys', spoken) : nothing}>${steps}</span>`;
}

/**
 * A sentence with a key label in it, which a screen reader hears as `spoken`. That is generated content, so copying and
 * searching the page find only what is shown.
 */
export function withSpoken(shown: unknown, spoken: string): TemplateResult {
  return html`<span class="spoken" data-spoken=${spoken}><span aria-hidden="true">${shown}</span></span>`;
}

export const keyCapStyles: CSSResult = css`
  .spoken {
    position: relative;
  }
  .spoken::before {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
    content: attr(data-spoken);
  }
  .keys {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 3px 9px;
    direction: ltr;
    vertical-align: middle;
  }
  .step {
    position: relative;
    display: inline-flex;
    flex-wrap: wrap;
    gap: 2px;
    justify-content: inherit;
  }
  /* A dot between the steps tells a sequence from a chord. */
  .step + .step::before {
    position: absolute;
    top: calc(50% - 1.5px);
    left: -6px;
    border: 1.5px solid var(--_muted);
    border-radius: 50%;
    content: '';
  }
  kbd {
    min-width: 1.8em;
    padding: 0 0.45em;
    border: 1px solid var(--_border);
    border-bottom-width: 2px;
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-size: 0.9em;
    /* A cap is literal, and ligatures are dear to shape. */
    font-variant-ligatures: none;
    font-weight: 500;
    line-height: 1.6;
    text-align: center;
    unicode-bidi: plaintext;
    white-space: nowrap;
  }
`;
