/** A section of Settings. */
export type Section = 'appearance' | 'keyboard';

/** What a tab can show. */
export type Page = `note:${string}` | `settings:${Section}`;

/** A tab, with the pages behind and ahead of the one it shows, nearest last. */
export interface Tab {
  page: Page;
  back: readonly Page[];
  forward: readonly Page[];
}

/** The tab strip. `active` is -1 when no tab is open. */
export interface Tabs {
  open: readonly Tab[];
  active: number;
  closed: readonly { tab: Tab; index: number }[];
}

/** A strip with no tabs. */
export const NO_TABS: Tabs = { open: [], active: -1, closed: [] };

const MAX_REMEMBERED = 50;

/** The id of the note on a page, if it shows one. */
export function noteIdOf(page: Page | undefined): string | undefined {
  return page?.startsWith('note:') ? page.slice('note:'.length) : undefined;
}

function insert(tabs: Tabs, tab: Tab, index: number): Tabs {
  const active = Math.min(index, tabs.open.length);
  return { ...tabs, open: tabs.open.toSpliced(active, 0, tab), active };
}

/** Opens a page in a new tab at the end. */
export function openTab(tabs: Tabs, page: Page): Tabs {
  return insert(tabs, { page, back: [], forward: [] }, tabs.open.length);
}

/** Closes a tab. Its right neighbour takes over, or else its left one. */
export function closeTab(tabs: Tabs, index: number = tabs.active): Tabs {
  const tab = tabs.open[index];
  if (!tab) return tabs;
  const open = tabs.open.toSpliced(index, 1);
  const active = index < tabs.active ? tabs.active - 1 : Math.min(tabs.active, open.length - 1);
  return { open, active, closed: [...tabs.closed, { tab, index }].slice(-MAX_REMEMBERED) };
}

/** Puts the last closed tab back where it was. */
export function reopenTab(tabs: Tabs): Tabs {
  const last = tabs.closed.at(-1);
  return last ? insert({ ...tabs, closed: tabs.closed.slice(0, -1) }, last.tab, last.index) : tabs;
}

/** Switches to a tab, if it exists; -1 is the last. */
export function selectTab(tabs: Tabs, index: number): Tabs {
  const active = index < 0 ? tabs.open.length + index : index;
  return tabs.open[active] ? { ...tabs, active } : tabs;
}

/** Switches to a neighbour, wrapping at the ends. */
export function cycleTab(tabs: Tabs, step: 1 | -1): Tabs {
  return selectTab(tabs, (tabs.active + step) % tabs.open.length);
}

/** Shows a page in the active tab, or in a new one if none is open. */
export function visit(tabs: Tabs, page: Page): Tabs {
  const tab = tabs.open[tabs.active];
  if (!tab) return openTab(tabs, page);
  if (tab.page === page) return tabs;
  const back = [...tab.back, tab.page].slice(-MAX_REMEMBERED);
  return { ...tabs, open: tabs.open.with(tabs.active, { page, back, forward: [] }) };
}

/** Goes back or forward in the active tab, if there is a page that way. */
export function travel(tabs: Tabs, step: 1 | -1): Tabs {
  const tab = tabs.open[tabs.active];
  const [from, to] = step < 0 ? (['back', 'forward'] as const) : (['forward', 'back'] as const);
  const page = tab?.[from].at(-1);
  if (!tab || !page) return tabs;
  const moved = { ...tab, page, [from]: tab[from].slice(0, -1), [to]: [...tab[to], tab.page] };
  return { ...tabs, open: tabs.open.with(tabs.active, moved) };
}

function without(tab: Tab, gone: Page): Tab | undefined {
  const back = tab.back.filter((page) => page !== gone);
  const forward = tab.forward.filter((page) => page !== gone);
  const page = tab.page === gone ? (back.pop() ?? forward.pop()) : tab.page;
  return page && { page, back, forward };
}

/** Removes every trace of a page. A tab that showed it goes back, or closes if it has nothing else. */
export function forget(tabs: Tabs, gone: Page): Tabs {
  const kept = tabs.open.map((tab) => without(tab, gone));
  const open = kept.filter((tab) => tab !== undefined);
  const active = Math.min(kept.slice(0, tabs.active).filter(Boolean).length, open.length - 1);
  const closed = tabs.closed.flatMap((entry) => {
    const tab = without(entry.tab, gone);
    return tab ? [{ ...entry, tab }] : [];
  });
  return { open, active, closed };
}
