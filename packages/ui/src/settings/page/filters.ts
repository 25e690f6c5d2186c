import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { grammarIn } from '../../base/words.ts';
import { FILTERS, type SettingsCounts } from '../listing.ts';
import type { PageHost } from './page.ts';

/** The filters that have rows, and the one in use. */
export function createFilters(host: PageHost): { render(): unknown } {
  const { model } = host;
  // While a long list is checked again, the last counts stay, so that no filter comes and goes.
  let known: SettingsCounts = {};

  return {
    render() {
      const { text } = host;
      const { filter, counts, busy } = model.getState();
      const { number } = grammarIn(host.shortcuts.getState().locale);
      known = { ...known, ...counts };
      return html`<div class="filters" part="filters" role="group" aria-label=${text.filters} aria-busy=${busy}>
        ${repeat(
          FILTERS.filter((each) => each === filter || known[each]),
          (each) => each,
          (each) => html`<button class="quiet" data-filter=${each} aria-pressed=${each === filter}
            @click=${() => model.setFilter(each === filter ? 'all' : each)}>
            ${text.filterName(each)} <span class="filter-count">${number(known[each] ?? 0)}</span>
          </button>`,
        )}
      </div>`;
    },
  };
}
