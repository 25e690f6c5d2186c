import { html } from 'lit';

const SLOT = '\ufffc';

/** A phrase with code in it, wherever its language puts that. */
export function withCode(phrase: (code: string) => string, code: string): unknown {
  const [before, ...after] = phrase(SLOT).split(SLOT);
  return html`${before}${after.map((rest) => html`<code>${code}</code>${rest}`)}`;
}
