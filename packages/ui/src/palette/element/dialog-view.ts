import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { isImePress } from '../../../../core/src/internal.ts';
import { CHECK, CHEVRON, icon, SEARCH, WARNING } from '../../base/icon.ts';
import { leaveToIme } from '../../base/ime.ts';
import { withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import type { PaletteState } from '../types.ts';
import { footerView } from './footer-view.ts';
import type { ViewHost } from './host.ts';
import { createListView, optionId } from './list-view.ts';
import type { Rebinding } from './rebinding.ts';

/** The palette's dialog: the input, the list, messages and the footer. */
export interface DialogView {
  render(): TemplateResult;
  /** Does what needs the new DOM. */
  rendered(): void;
}

export function createDialogView(host: ViewHost, rebinding: Rebinding): DialogView {
  const { element, model, keymap } = host;
  const list = createListView(host, rebinding);
  const input = (): HTMLInputElement | null => element.renderRoot.querySelector('input');
  let pressedOutside = false;
  let depth = 0;

  const onInputKey = (event: KeyboardEvent): void => {
    const { rows, active } = model.getState();
    if (model.handleKey(event) || isImePress(event)) return;
    // With nothing slotted, the input is the only stop.
    if (event.key === 'Tab' && !element.querySelector('[slot]')) event.preventDefault();
    if (keymap.read(event).action !== 'rebind') return;
    event.preventDefault();
    event.stopPropagation();
    const id = rebinding.commandOf(rows[active]?.item);
    if (id !== undefined && !event.repeat) rebinding.start(id);
  };
  /** For when focus is in something that the app has slotted. */
  const onDialogKey = (event: KeyboardEvent): void => {
    if (leaveToIme(event)) return;
    if (event.key === 'Escape' || keymap.read(event).action === 'close') model.handleKey(event);
  };
  const onInput = ({ target }: Event): void => {
    rebinding.reset();
    model.setQuery((target as HTMLInputElement).value);
  };
  const onPress = (event: MouseEvent): void => {
    const target = event.target as Element;
    // The dialog has no padding, so only its backdrop makes it the target.
    pressedOutside = target === event.currentTarget;
    if (target !== input() && !element.contains(target)) event.preventDefault();
  };
  const onClick = ({ target, currentTarget }: MouseEvent): void => {
    if (pressedOutside && target === currentTarget) model.hide();
  };
  /** The event comes late, so it may be that of an earlier opening. */
  const onClose = ({ target }: Event): void => {
    const dialog = target as HTMLDialogElement;
    if (dialog.isConnected && !dialog.open) model.hide();
  };

  const field = (state: PaletteState): TemplateResult => {
    const text = host.text();
    const { query, breadcrumb, mode, placeholder, rows, active, invalid, loading } = state;
    const crumb = (title: string, index: number): TemplateResult =>
      html`${index ? icon(CHEVRON) : nothing}<span class="chip" dir="auto" part="crumb">${title}</span>`;
    const back = html`<button type="button" class="quiet icon-only back" part="back" tabindex="-1" aria-label=${text.back}
      title=${text.back} @click=${model.back}>${icon(CHEVRON)}</button>`;
    return html`<div class="field ${loading ? 'loading' : ''}" part="field">
      ${breadcrumb.length ? back : html`<span class="magnifier">${icon(SEARCH)}</span>`}
      <span class="breadcrumb" part="breadcrumb" ?hidden=${!breadcrumb.length}>${breadcrumb.map(crumb)}</span>
      <input class="own-text" part="input" role="combobox" autofocus autocomplete="off" spellcheck="false" aria-autocomplete="list"
        aria-label=${breadcrumb.join(', ') || text.title} aria-controls="list" aria-expanded=${rows.length > 0}
        aria-activedescendant=${active < 0 ? nothing : optionId(active)} aria-invalid=${invalid ? 'true' : nothing}
        aria-describedby="problems" placeholder=${placeholder ?? (breadcrumb.length ? text.pagePlaceholder : text.placeholder)}
        .value=${live(query)} @input=${onInput} @keydown=${onInputKey} />
      ${mode ? html`<span class="chip mode" part="mode">${mode}</span>` : nothing}
    </div>`;
  };

  const problems = ({ invalid, errors }: PaletteState): TemplateResult => {
    const { outcome } = rebinding;
    const failures = errors.map(({ source, message }) => host.text().sourceFailed(source, message));
    const lines = [invalid, outcome?.failed && outcome.message, ...failures];
    const line = (message: string): TemplateResult =>
      html`<p class="notice problem" part="error">${icon(WARNING)}<span>${reword('sentence', message)}</span></p>`;
    return html`<div id="problems" role="alert">${lines.map((message) => (message ? line(message) : nothing))}</div>`;
  };

  return {
    render() {
      const state = model.getState();
      const { rows, query, loading, asking, errors, mode } = state;
      const text = host.text();
      const { outcome } = rebinding;
      const saved = outcome && !outcome.failed ? outcome : undefined;
      const nothingFound = query.trim() ? text.noMatches(query.trim()) : text.empty;
      const isBlank = !rows.length && !errors.length && (loading || !asking || query !== '');
      const count = rows.length ? text.resultCount(rows.length) : isBlank && nothingFound;
      const status = [mode, loading ? text.loading : count].filter(Boolean).join(': ');
      // Orca starts at the active row, and passes over the names of the dialog and its input.
      const pageAndStatus = `${state.breadcrumb.join(', ') || text.title}: ${status}`;
      // The next key cuts speech off, so each query gets a new node, even with the same count.
      const news = keyed(`${pageAndStatus} ${query}`, withSpoken(status, query ? status : pageAndStatus));
      return html`<dialog class="palette" part="palette" aria-label=${text.title} @keydown=${onDialogKey}
          @mousedown=${onPress} @click=${onClick} @close=${onClose}>
          <slot name="header"></slot>
          ${field(state)} ${problems(state)} ${list.render(state)}
          <div class="blank" part="empty" ?hidden=${!isBlank}>
            ${loading ? text.loading : html`<slot name="empty">${isBlank ? nothingFound : nothing}</slot>`}
          </div>
          ${saved ? html`<p class="notice saved" part="saved" aria-hidden="true">${icon(CHECK)}<span>${saved.message}</span></p>` : nothing}
          <slot name="footer">${footerView(host, rebinding, state)}</slot>
          <div class="visually-hidden" role="status">${saved ? withSpoken(saved.message, saved.spoken) : news}</div>
        </dialog>
        ${rebinding.render()}`;
    },
    rendered() {
      list.rendered();
      const { breadcrumb, asking } = model.getState();
      // Typing replaces the text that a parameter starts with.
      if (asking && breadcrumb.length !== depth) input()?.select();
      depth = breadcrumb.length;
    },
  };
}
