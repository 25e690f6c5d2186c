import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isScrolling, type KeyEventLike, modsOf, SHIFT, strokeOf } from '../../../../core/src/internal.ts';
import { captureKeys } from '../../../../renderer/src/internal.ts';
import { CLOSE, icon, SEARCH } from '../../base/icon.ts';
import { leaveToIme } from '../../base/ime.ts';
import { keyCaps } from '../../base/key-caps.ts';
import type { Panel } from '../panel.ts';
import type { PageHost } from './page.ts';

const KEYBOARD =
  'M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1Zm2 2.6h.01m2.3 0h.01m2.4 0h.01m2.3 0h.01M5.5 9.4h5';

/** The search field, for words or for pressed keys. Enter calls `onEnter`. */
export function createSearchField(host: PageHost, onEnter: () => void): Panel {
  const { model, element } = host;
  let release: (() => void) | undefined;
  /** Whether the user has deleted text since the field got focus. Ctrl+Z then brings that back. */
  let hasDeleted = false;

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
    if (leaveToIme(event) || !(clears || event.key === 'Enter')) return;
    event.preventDefault();
    event.stopPropagation();
    hasDeleted = false;
    if (clears) model.setQuery('');
    else if (!event.repeat) onEnter();
  };

  const onInput = (event: InputEvent): void => {
    hasDeleted = Boolean(event.inputType?.startsWith('delete'));
    model.setQuery((event.target as HTMLInputElement).value);
  };
  const onBlur = (): void => {
    hasDeleted = false;
    stopListening();
  };
  // A click on the field's own buttons must not end the listening before the click lands.
  const keepFocus = (event: Event): void => event.preventDefault();

  return {
    dispose: stopListening,
    render() {
      const { text } = host;
      const { query, pressed } = model.getState();
      const placeholder = release ? text.listening : pressed ? '' : text.searchPlaceholder;
      return html`<div class="search-box" part="search" ?data-listening=${Boolean(release)}>
        ${icon(SEARCH)} ${pressed ? keyCaps(pressed.caps, pressed.spoken) : nothing}
        <input class="search-input own-text" type="search" autocomplete="off" spellcheck="false" aria-label=${text.search}
          placeholder=${placeholder} ?readonly=${Boolean(release)} .value=${live(query)}
          ?data-has-undo=${Boolean(query) || hasDeleted} @input=${onInput} @keydown=${onKeydown} @blur=${onBlur} />
        ${
          pressed
            ? html`<button class="quiet icon-only" aria-label=${text.clearPressedKeys} title=${text.clearPressedKeys}
                @mousedown=${keepFocus} @click=${clearPressed}>${icon(CLOSE)}</button>`
            : nothing
        }
        <button class="quiet icon-only" aria-label=${text.searchByKeys} title=${text.searchByKeys}
          aria-pressed=${Boolean(release)} @mousedown=${keepFocus} @click=${toggleListening}>${icon(KEYBOARD)}</button>
      </div>`;
    },
  };
}
