import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { keysOfItem } from '../command-items.ts';
import type { PaletteRow, PaletteState } from '../types.ts';
import { geometryOf, HEADING_HEIGHT } from './geometry.ts';
import type { ViewHost } from './host.ts';
import type { Rebinding } from './rebinding.ts';
import { glyphOf, rowContent } from './row-view.ts';

const ROW_HEIGHT = 38;
const MAX_HEIGHT = 372;

/** The listbox. It draws only the rows in view, and the active one. */
export interface ListView {
  render(state: PaletteState): TemplateResult;
  /** Scrolls to where the last render drew. */
  rendered(): void;
}

/** The id of a row's element. */
export const optionId = (index: number): string => `option-${index}`;

export function createListView(host: ViewHost, rebinding: Rebinding): ListView {
  const { element, model, shortcuts } = host;
  let drawn: PaletteState | undefined;
  let rowHeight = ROW_HEIGHT;
  let geometry = geometryOf([], rowHeight);
  let hasGlyphs = false;
  let scrollTop = 0;
  let mustScroll = false;
  let pointed = -1;

  const listbox = (): HTMLElement | null => element.renderRoot.querySelector('.list');
  const indexAt = ({ target }: Event): number =>
    Number((target as Element).closest<HTMLElement>('.row')?.dataset.index ?? -1);

  /**
   * When a row becomes selected, Orca forgets what the row is in, and so misses that the dialog closes. It looks again
   * when a node is added later.
   */
  const remind = (): void => {
    const view = element.ownerDocument.defaultView;
    const node = element.ownerDocument.createElement('div');
    node.setAttribute('role', 'group');
    const add = (): void => element.renderRoot.querySelector('.reminder')?.replaceChildren(node);
    view?.requestAnimationFrame(() => view.requestAnimationFrame(add));
  };

  const onScroll = ({ target }: Event): void => {
    const now = (target as HTMLElement).scrollTop;
    if (now !== scrollTop) element.requestUpdate();
    scrollTop = now;
  };
  const onPoint = (event: PointerEvent): void => {
    // A list that moves under a resting pointer must not take the choice from the keyboard.
    if (!event.movementX && !event.movementY) return;
    pointed = indexAt(event);
    model.setActive(pointed);
  };
  const onClick = (event: MouseEvent): void => {
    const index = indexAt(event);
    const id = rebinding.commandOf(model.getState().rows[index]?.item);
    if (id !== undefined && (event.target as Element).closest('.rebind')) rebinding.start(id);
    // The second click of a double click would choose from the page that the first one opened.
    else if (index >= 0 && event.detail < 2) model.choose(index);
  };

  const follow = (state: PaletteState): void => {
    const { rows, active, query, breadcrumb } = state;
    const height = element.rowHeight || ROW_HEIGHT;
    if (rows !== drawn?.rows || height !== rowHeight) {
      rowHeight = height;
      geometry = geometryOf(rows, height);
      // A search keeps the column of icons, so that titles stay in place.
      if (!query) hasGlyphs = !element.renderIcon && rows.some(({ item }) => glyphOf(item));
    }
    const before = scrollTop;
    const isNewList = query !== drawn?.query || breadcrumb.length !== drawn.breadcrumb.length || !listbox();
    if (isNewList) scrollTop = 0;
    if (active >= 0 && (isNewList || (active !== drawn?.active && active !== pointed))) {
      // A low window makes the list shorter. Asking costs a layout, which typing does without.
      const viewport = (!isNewList && listbox()?.clientHeight) || MAX_HEIGHT;
      scrollTop = geometry.reveal(active, scrollTop, viewport);
    }
    mustScroll ||= scrollTop !== before;
    pointed = -1;
    drawn = state;
  };

  // `.style` goes through the object model, which a strict Content-Security-Policy allows.
  const option = ({ rows, active }: PaletteState, index: number): TemplateResult => {
    const row = rows[index] as PaletteRow;
    const { item, heading } = row;
    const keys = keysOfItem(shortcuts, item);
    const details = { active: index === active, pieces: model.highlight(row), keys, opens: host.opens(item) };
    const appContent = element.renderRow?.(row, details);
    const content = appContent ?? rowContent(host, row, details, hasGlyphs || Boolean(element.renderIcon));
    const mayWrap = appContent == null && keys?.caps.length && rowHeight >= ROW_HEIGHT;
    return html`<div class=${mayWrap ? 'row may-wrap' : 'row'} role="option" id=${optionId(index)} data-index=${index}
      part="row${details.active ? ' active-row' : ''}${item.disabled ? ' disabled-row' : ''}"
      aria-selected=${details.active} aria-disabled=${item.disabled ? 'true' : nothing} aria-posinset=${index + 1}
      aria-checked=${item.checked ?? nothing} aria-setsize=${rows.length} aria-description=${heading || nothing}
      .style=${`top:${geometry.topOf(index)}px;height:${rowHeight}px`}>${content}</div>`;
  };

  return {
    render(state) {
      follow(state);
      const { rows, active } = state;
      const inView = geometry.between(scrollTop, scrollTop + MAX_HEIGHT);
      hasGlyphs ||= inView.some((index) => glyphOf((rows[index] as PaletteRow).item));
      const shown = active < 0 || inView.includes(active) ? inView : [...inView, active].sort((a, b) => a - b);
      const heading = (index: number): TemplateResult =>
        html`<div class="heading own-text" part="heading"
          .style=${`top:${geometry.topOf(index) - HEADING_HEIGHT}px;height:${HEADING_HEIGHT}px`}>${rows[index]?.heading}</div>`;
      // Rows keep their DOM from one query to the next, but a screen reader reads a new best match only from a new node.
      const keyOf = (index: number): string => `${index} ${index ? '' : rows[0]?.item.id}`;
      return html`<div id="list" class="list" part="list" role="listbox" tabindex="-1" aria-label=${host.text().results}
        ?hidden=${!rows.length} .style=${`max-height:${MAX_HEIGHT}px`} @scroll=${onScroll} @pointermove=${onPoint}
        @click=${onClick}>
        <div aria-hidden="true" .style=${`height:${geometry.height}px`}>
          ${inView.filter((index) => geometry.headed.has(index)).map(heading)}
        </div>
        ${repeat(shown, keyOf, (index) => option(state, index))}
      </div>
      <div class="visually-hidden reminder"></div>`;
    },
    rendered() {
      remind();
      if (mustScroll) listbox()?.scrollTo({ top: scrollTop });
      mustScroll = false;
    },
  };
}
