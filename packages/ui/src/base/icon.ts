import { html, type TemplateResult } from 'lit';

/** A decorative line icon from a path on a 16 × 16 grid. One that points forward follows the direction of the text. */
export function icon(path: string): TemplateResult {
  return html`<svg class=${path === CHEVRON || path === ARROW ? 'icon forward' : 'icon'} viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export const SEARCH = 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10Zm3.6-1.4L14 14';
export const CLOSE = 'm4 4 8 8m0-8-8 8';
export const WARNING = 'M8 2.2 14.2 13H1.8L8 2.2ZM8 6.5v3m0 1.8v.1';
export const CHEVRON = 'm6 3.5 4.5 4.5L6 12.5';
export const ARROW = 'M3 8h10M9.5 4.5 13 8l-3.5 3.5';
export const CHECK = 'm3 8.5 3.2 3.2L13 4.8';
