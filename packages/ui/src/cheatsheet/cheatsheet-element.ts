import { type CSSResultGroup, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Shortcuts } from '../../../renderer/src/internal.ts';
import { CommandElement, type ElementCommand } from '../base/command-element.ts';
import { controls } from '../base/controls.ts';
import { echoInLayer, provideCommand } from '../base/element-command.ts';
import { CLOSE, icon, SEARCH } from '../base/icon.ts';
import { leaveToIme } from '../base/ime.ts';
import { keyCapStyles } from '../base/key-caps.ts';
import { openModal } from '../base/modal.ts';
import { theme } from '../base/theme.ts';
import { withStrings, wordsFor } from '../base/words.ts';
import { fillAfterPause, prepareOpening, prepareSearch } from './background-work.ts';
import { columnStyles, columns } from './columns.ts';
import { type CheatsheetModel, createCheatsheetModel, PAGE_SIZE } from './model.ts';
import { printInstead } from './print.ts';
import { CHEATSHEET_STRINGS, type CheatsheetStrings } from './strings.ts';
import { dialogStyles } from './styles.ts';

const PRINTER = 'M4.5 5.5v-3h7v3m-7 6h-2v-6h11v6h-2m-7-2h7v4h-7v-4Z';

/** Tells the layers of two sheets on one registry apart. */
let opened = 0;

/** `<keywright-cheatsheet>`: a searchable, printable overlay of the shortcuts that work where focus is. */
export class KeywrightCheatsheet extends CommandElement<CheatsheetStrings> {
  static override styles: CSSResultGroup = [theme, controls, keyCapStyles, columnStyles, dialogStyles];

  #sheet: CheatsheetModel | undefined;
  #close: (() => void) | undefined;

  /** Whether the sheet is showing. */
  get open(): boolean {
    return this.#sheet !== undefined;
  }

  /** Opens the sheet for the place that has focus. */
  show(): void {
    const shortcuts = this.requireRegistry();
    if (this.open) return;
    const sheet = createCheatsheetModel(shortcuts);
    this.enterFocusedWindow(() => this.hide());
    const layer = `keywright-cheatsheet-${++opened}`;
    const undos = [
      echoInLayer(shortcuts, this.describeCommand().id, layer, () => this.hide()),
      sheet.subscribe(() => this.requestUpdate()),
      printInstead(
        this,
        this.shownIn,
        () => this.#find('dialog').lang || this.closest<HTMLElement>('[lang]')?.lang || '',
        () => this.#paper(sheet),
      ),
      prepareSearch(sheet, this.#text.matches),
      fillAfterPause(sheet),
    ];
    this.#sheet = sheet;
    // At once, so that the very next key lands in the search field.
    this.performUpdate();
    this.#close = openModal(shortcuts, this.#find('dialog'), {
      layer,
      onClose: () => {
        this.#sheet = this.#close = undefined;
        for (const undo of undos.reverse()) undo();
        this.leaveWindow();
        this.requestUpdate();
      },
    });
    this.#find('.list').scrollTop = 0;
  }

  /** Closes the sheet, and gives focus back. */
  hide(): void {
    this.#close?.();
  }

  get #text(): CheatsheetStrings {
    return withStrings(wordsFor(this.locale, 'cheatsheet', CHEATSHEET_STRINGS), this.strings);
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector(selector) as Found;
  }

  /** @internal */
  protected override describeCommand(): ElementCommand {
    const { commandTitle: title, commandCategory: category } = this.#text;
    return { id: this.command || 'keywright.cheatsheet', title, category };
  }

  /** @internal */
  protected override handleCommand(shortcuts: Shortcuts, { id, ...words }: ElementCommand): () => void {
    return provideCommand(shortcuts, id, { ...words, keys: 'f1' }, () => (this.open ? this.hide() : this.show()));
  }

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    const detach = super.attach(shortcuts);
    const stop = prepareOpening(shortcuts);
    return () => {
      stop();
      detach();
    };
  }

  protected override render(): unknown {
    if (!this.#sheet) return nothing;
    return html`<dialog part="dialog" aria-labelledby="heading">${this.#content(this.#sheet)}</dialog>`;
  }

  #content(sheet: CheatsheetModel): unknown {
    const text = this.#text;
    const { query, rows, hasMore, matches } = sheet.getState();
    // Each page has columns of its own, so that more rows never move those that the user is reading.
    const pages = Array.from({ length: Math.ceil(rows.length / PAGE_SIZE) }, (_, page) =>
      columns(rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE), text),
    );
    const nothingFound = matches === null ? text.empty : text.noMatches(query.trim());
    const status = rows.length ? matches !== null && text.matches(matches) : nothingFound;

    const onInput = ({ target }: Event): void => {
      sheet.setQuery((target as HTMLInputElement).value);
      this.#find('.list').scrollTop = 0;
    };
    const showMore = (): void => {
      sheet.showMore();
      // The button is about to go.
      if (!sheet.getState().hasMore && this.renderRoot.querySelector('.more:focus')) this.#find('.list').focus();
    };
    const onScroll = ({ target }: Event): void => {
      const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
      if (hasMore && scrollTop > 0 && scrollHeight - scrollTop < clientHeight * 1.5) showMore();
    };

    return html`
      <header part="header" role="none">
        <h2 id="heading" part="heading">${text.title}</h2>
        <div class="search">
          ${icon(SEARCH)}
          <input class="own-text" part="search" type="search" autofocus autocomplete="off" spellcheck="false" aria-label=${text.search}
            placeholder=${text.search} .value=${live(query)} @input=${onInput} @keydown=${this.#scrollByKey} />
        </div>
        <div class="actions">
          <button part="print" class="quiet" @click=${() => this.shownIn.print()}>${icon(PRINTER)}${text.print}</button>
          <button part="close" class="quiet icon-only" aria-label=${text.close} title=${text.close}
            @click=${() => this.hide()}>${icon(CLOSE)}</button>
        </div>
      </header>
      <div class="list" part="list" role="group" aria-labelledby="heading" tabindex="0" ?hidden=${!rows.length}
        @scroll=${onScroll}>
        ${pages}
        ${hasMore ? html`<button class="more" part="more" @click=${showMore}>${text.showMore}</button>` : nothing}
      </div>
      <p role="status" part="status" class=${rows.length ? 'visually-hidden' : 'empty muted'}>${status || nothing}</p>
    `;
  }

  /** Focus starts in the search field, and the list should scroll without leaving it. */
  #scrollByKey(event: KeyboardEvent): void {
    const list = this.#find('.list');
    const page = list.clientHeight * 0.85;
    const top = { ArrowDown: 40, ArrowUp: -40, PageDown: page, PageUp: -page }[event.key];
    if (!top || leaveToIme(event) || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    list.scrollBy({ top });
  }

  #paper(sheet: CheatsheetModel): unknown {
    const text = this.#text;
    const rows = sheet.all();
    return html`<article><h2>${text.title}</h2>${rows.length ? columns(rows, text) : text.empty}</article>`;
  }
}
