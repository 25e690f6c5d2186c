import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isScrolling, type KeyEventLike, modsOf, SHIFT, strokeOf } from '../../../../core/src/internal.ts';
import { captureKeys } from '../../../../renderer/src/internal.ts';
import { CLOSE, icon, SEARCH } from '../../base/icon.ts';
import { leaveToIme } from '../../base/ime.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { grammarIn } from '../../base/words.ts';
import { FILTERS } from '../listing.ts';
import type { Panel } from '../panel.ts';
import type { PageHost } from './page.ts';

const KEYBOARD =
  'M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1Zm2 2.6h.01m2.3 0h.01m2.4 0h.01m2.3 0h.01M5.5 9.4h5';
const UNDO = 'M5.5 3 2.5 6l3 3m-3-3h7a3.5 3.5 0 0 1 0 7H7';

/** The search field, the filters, Undo and Reset all. */
export function createToolbar(host: PageHost): Panel {
  const { model, element } = host;
  let release: (() => void) | undefined;

  const focusField = (): void => element.renderRoot.querySelector<HTMLElement>('.search-input')?.focus();

  const stopListening = (): void => {
    release?.();
    release = undefined;
    element.requestUpdate();
  };

  const hear = (event: KeyEventLike): boolean => {
    if (event.type === 'keyup' || event.type === 'blur') return true;
    const mods = modsOf(event);
    const isTab = event.key === 'Tab' && !(mods & ~SHIFT);
    if (isTab || (event.key === 'Escape' && !mods)) stopListening();
    else model.searchByKey(event);
    return !isTab && !isScrolling(strokeOf(event));
  };

  const toggleListening = (): void => {
    if (release) stopListening();
    else {
      model.setQuery('');
      release = captureKeys(host.shortcuts, hear, { gestures: true });
      host.announce(host.text.listening);
    }
    focusField();
  };

  const clearPressed = (): void => {
    model.filterByPress(null);
    focusField();
  };

  const onKeydown = (event: KeyboardEvent): void => {
    const { query, pressed } = model.getState();
    const clears = event.key === 'Escape' ? query || pressed : event.key === 'Backspace' && pressed;
    if (leaveToIme(event) || !clears) return;
    event.preventDefault();
    event.stopPropagation();
    model.setQuery('');
  };

  const onInput = (event: Event): void => model.setQuery((event.target as HTMLInputElement).value);
  // A click on the field's own buttons must not end the listening before the click lands.
  const keepFocus = (event: Event): void => event.preventDefault();

  const undo = (): void => void host.report(model.undo(), host.text.undone);
  const resetAll = (): void => {
    const { changed } = model.getState().counts;
    if (changed) void host.report(model.reset(), host.text.allReset(changed));
  };

  const countOf = (count: number | undefined): string =>
    count === undefined ? '…' : grammarIn(host.shortcuts.getState().locale).number(count);

  return {
    dispose: stopListening,
    render() {
      const { text } = host;
      const { query, pressed, filter, counts, canUndo } = model.getState();
      const placeholder = release ? text.listening : pressed ? '' : text.searchPlaceholder;
      return html`<div class="page-toolbar" part="toolbar">
        <div class="search-box" part="search" ?data-listening=${Boolean(release)}>
          ${icon(SEARCH)} ${pressed ? keyCaps(pressed.caps, pressed.spoken) : nothing}
          <input class="search-input own-text" type="search" autocomplete="off" spellcheck="false" aria-label=${text.search}
            placeholder=${placeholder} ?readonly=${Boolean(release)} .value=${live(query)}
            @input=${onInput} @keydown=${onKeydown} @blur=${stopListening} />
          ${
            pressed
              ? html`<button class="quiet icon-only" aria-label=${text.clearPressedKeys} title=${text.clearPressedKeys}
                  @mousedown=${keepFocus} @click=${clearPressed}>${icon(CLOSE)}</button>`
              : nothing
          }
          <button class="quiet icon-only" aria-label=${text.searchByKeys} title=${text.searchByKeys}
            aria-pressed=${Boolean(release)} @mousedown=${keepFocus} @click=${toggleListening}>${icon(KEYBOARD)}</button>
        </div>
        <div class="page-line">
          <div class="page-buttons" part="filters" role="group" aria-label=${text.filters}>
            ${FILTERS.map(
              (each) => html`<button class="quiet" aria-pressed=${each === filter}
                @click=${() => model.setFilter(each === filter ? 'all' : each)}>
                ${text.filterName(each)} <span class="filter-count">${countOf(counts[each])}</span>
              </button>`,
            )}
          </div>
          <div class="page-buttons">
            <button class="quiet" aria-label=${text.undoLast} aria-disabled=${!canUndo} @click=${undo}>
              ${icon(UNDO)}${text.undo}
            </button>
            <button class="quiet" aria-disabled=${!counts.changed} @click=${resetAll}>${text.resetAll}</button>
          </div>
        </div>
      </div>`;
    },
  };
}
