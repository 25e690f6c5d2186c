import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { CHECK, CHEVRON, icon } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import type { PaletteItem, PaletteRow } from '../types.ts';
import type { PaletteRowDetails, ViewHost } from './host.ts';

const KEYBOARD =
  'M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1Zm3 5.5h5M4.5 6.7h.1m3.3 0H8m3.4 0h.1';

/** An emoji or a symbol can stand for itself. A name such as "save" needs the app's `renderIcon`. */
export function glyphOf({ icon: name }: PaletteItem): string | undefined {
  return name && !/^[\x20-\x7e]{2}/.test(name) ? name : undefined;
}

/** The inside of a row. */
export function rowContent(
  host: ViewHost,
  row: PaletteRow,
  details: PaletteRowDetails,
  hasIcons: boolean,
): TemplateResult {
  const { item, heading } = row;
  const { pieces, keys, opens, active } = details;
  const { renderIcon } = host.element;
  const text = host.text();
  const hasKeys = Boolean(keys?.caps.length);
  const drawIcon = (): unknown => renderIcon?.(item) ?? glyphOf(item);
  // An option may hold no button. The keyboard and screen readers have the one in the footer.
  const rebind = (): TemplateResult =>
    html`<span class="rebind" part="rebind" aria-hidden="true" title=${hasKeys ? text.changeShortcut : text.addShortcut}>${icon(KEYBOARD)}</span>`;

  return html`<span class="row-icon" part="icon" aria-hidden="true" ?hidden=${!hasIcons}>${guard([item, renderIcon], drawIcon)}</span>
    <span class="title" part="title" dir="auto">${pieces.map((piece) => (piece.matched ? html`<mark part="match">${piece.text}</mark>` : piece.text))}</span>
    ${item.checked ? html`<span class="tick" part="tick">${icon(CHECK)}</span>` : nothing}
    ${opens ? html`<span class="chevron" part="chevron">${icon(CHEVRON)}</span>` : nothing}
    <span class="description own-text" part="description">${item.description}</span>
    ${active && keys && item.args === undefined ? rebind() : nothing}
    <span class="group own-text" part="group" ?hidden=${!item.group || item.group === heading}>${item.group}</span>
    ${keys && hasKeys ? keyCaps(keys.caps, keys.spoken) : nothing}`;
}
