import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { createSlots } from '../../base/slots.ts';
import type { SettingsGroup } from '../listing.ts';
import type { Panel } from '../panel.ts';
import { reworded } from '../spoken.ts';
import { bestMatch } from './best-match.ts';
import type { SettingsState } from './list-model.ts';
import type { PageHost } from './page.ts';
import { mainButtonIn, type RowDialogs, rowView } from './row-view.ts';

/** A list of up to this many commands is drawn whole, so that a screen reader finds all of it. */
const WHOLE = 200;
/** With more commands than this, a keystroke draws only the first rows. The rest, and free keys, follow a pause. */
const AT_ONCE = 60;
const FIRST_ROWS = 10;
const MORE_ROWS = 50;
const PAUSE_MS = 200;

function firstOf(groups: readonly SettingsGroup[], limit: number): SettingsGroup[] {
  const kept: SettingsGroup[] = [];
  let room = limit;
  for (const { category, ids } of groups) {
    if (room <= 0) break;
    kept.push({ category, ids: ids.slice(0, room) });
    room -= ids.length;
  }
  return kept;
}

/** The grouped list. A long one grows as it is scrolled, or by its last button. `openBest` records for the best match. */
export function createListView(host: PageHost, dialogs: RowDialogs): Panel & { openBest(): void } {
  const { model, element } = host;
  let limit = FIRST_ROWS;
  let asked = '';
  let slotOf = createSlots();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const grow = (to: number): void => {
    limit = Math.max(limit, to);
    element.requestUpdate();
    // An observer reports only changes, and the end may still be in view with the new rows drawn.
    void element.updateComplete.then(() => watchEnd(end));
  };
  // Scrolling waits for the pause too, or a tall window would draw more rows with every keystroke.
  const observer = new IntersectionObserver(
    (entries) => {
      if (limit > FIRST_ROWS && entries.at(-1)?.isIntersecting) grow(limit + MORE_ROWS);
    },
    { rootMargin: '600px' },
  );
  let end: Element | undefined;
  const watchEnd = (button?: Element): void => {
    end = button;
    observer.disconnect();
    if (button) observer.observe(button);
  };

  const showMore = async (): Promise<void> => {
    const first = limit;
    grow(limit + MORE_ROWS);
    await element.updateComplete;
    element.renderRoot.querySelectorAll('.row')[first]?.querySelector('button')?.focus();
  };

  const showAll = (): void => {
    model.setQuery('');
    model.setFilter('all');
  };

  const follow = ({ query, pressed, filter }: SettingsState): void => {
    const question = JSON.stringify([query, pressed, filter]);
    if (question === asked) return;
    const isFirst = !asked;
    asked = question;
    slotOf = createSlots();
    limit = FIRST_ROWS;
    clearTimeout(timer);
    timer = setTimeout(() => {
      const { found, busy } = model.getState();
      grow(MORE_ROWS);
      if (!isFirst && !busy)
        host.announce(
          `${pressed ? `${reworded(host.text, 'spokenKeys', pressed.spoken)}: ` : ''}${host.text.found(found)}`,
        );
    }, PAUSE_MS);
  };

  const empty = ({ counts, busy, pressed, filter }: SettingsState): unknown => {
    const { text } = host;
    if (!counts.all) return html`<p class="list-empty" part="empty">${text.noCommands}</p>`;
    const nothingHere = pressed && filter === 'all' ? text.nothingOnKeys : text.nothingFound;
    return html`<div class="list-empty" part="empty">
      <p>${busy ? text.stillChecking : nothingHere}</p>
      <button @click=${showAll}>${text.showAll}</button>
    </div>`;
  };

  const list = (state: SettingsState): unknown => {
    const { text } = host;
    const { groups, found, counts } = state;
    if (!found) return empty(state);
    const isShort = (counts.all ?? 0) <= AT_ONCE;
    const settled = isShort || limit > FIRST_ROWS;
    const shown = settled && found <= WHOLE ? found : limit;
    const best = settled ? bestMatch(host.shortcuts, state) : undefined;
    const hasHeadings = groups.some(({ category }) => category);
    return html`${repeat(
      firstOf(groups, shown),
      ({ category }) => slotOf('', category),
      ({ category, ids }) => html`<div class="list-group" part="group">
        ${hasHeadings ? html`<h2 class="list-heading own-text" part="heading">${category || text.uncategorized}</h2>` : nothing}
        <ul class="list-rows" aria-label=${category || nothing}>${repeat(
          ids,
          (id) => slotOf(`in ${category}`, id),
          (id) =>
            guard([id, state, text, settled], () =>
              rowView(host, id, dialogs, { offers: settled, isBest: id === best }),
            ),
        )}</ul>
      </div>`,
    )}
    ${found > shown ? html`<button class="list-more" ${ref(watchEnd)} @click=${showMore}>${text.showMore(found - shown)}</button>` : nothing}`;
  };

  return {
    openBest() {
      const id = bestMatch(host.shortcuts, model.getState());
      if (id === undefined) return;
      // The recorder gives focus back to the row, where Ctrl+Z undoes the edit and not the search.
      const rows = [...element.renderRoot.querySelectorAll<HTMLElement>('.row')];
      mainButtonIn(rows.find(({ dataset }) => dataset.command === id))?.focus();
      dialogs.record(id, model.row(id).bindings[0]);
    },
    render() {
      const state = model.getState();
      follow(state);
      return html`<div part="list">${list(state)}</div>`;
    },
    dispose() {
      clearTimeout(timer);
      watchEnd();
    },
  };
}
