import { shallow } from 'zustand/vanilla/shallow';
import type { Note } from './note.ts';
import { starterNotes } from './starter-notes.ts';
import { createNotesStore, type NotesStore, type Saved, THEMES, ZOOMS } from './store.ts';
import { NO_TABS, openTab, type Page, selectTab } from './tabs.ts';

const KEY = 'notes';

function firstStart(): Saved {
  const tabs = selectTab(openTab(openTab(NO_TABS, 'note:welcome'), 'note:lisbon'), 0);
  return { notes: starterNotes(Date.now()), tabs, theme: 'system', zoom: 100, sidebar: true, preview: false };
}

function isNote(value: unknown): value is Note {
  const { id, title, text, pinned, editedAt }: Record<string, unknown> = Object(value);
  const hasText = [id, title, text].every((field) => typeof field === 'string');
  return hasText && typeof pinned === 'boolean' && typeof editedAt === 'number';
}

function isPage(value: unknown): value is Page {
  return typeof value === 'string' && /^(note:.+|settings:(appearance|keyboard))$/.test(value);
}

function serialize({ notes, tabs, theme, zoom, sidebar, preview }: Saved): string {
  const pages = tabs.open.map((tab) => tab.page);
  return JSON.stringify({ notes, pages, active: tabs.active, theme, zoom, sidebar, preview });
}

/** Reads all that it can. `damaged` says that some notes were beyond it. */
function parse(json: string): { saved: Saved; damaged: boolean } {
  let data: Record<string, unknown>;
  try {
    data = Object(JSON.parse(json));
  } catch {
    data = {};
  }
  const { notes, pages, active } = data;
  const tabs = (Array.isArray(pages) ? pages : []).filter(isPage).reduce(openTab, NO_TABS);
  const saved: Saved = {
    notes: Array.isArray(notes) ? notes.filter(isNote) : [],
    tabs: selectTab(tabs, Number(active)),
    theme: THEMES.find((theme) => theme === data.theme) ?? 'system',
    zoom: ZOOMS.find((zoom) => zoom === data.zoom) ?? 100,
    sidebar: data.sidebar !== false,
    preview: data.preview === true,
  };
  return { saved, damaged: !Array.isArray(notes) || notes.length > saved.notes.length };
}

/** Makes the store from `storage`, and saves every change there. Damaged data is copied before it is replaced. */
export function openStore(storage: Pick<Storage, 'getItem' | 'setItem'>): NotesStore {
  const json = storage.getItem(KEY);
  const { saved, damaged } = json === null ? { saved: firstStart(), damaged: false } : parse(json);
  const store = createNotesStore(saved);
  const copyKey = `${KEY}-damaged-${Date.now()}`;
  const readProblem = damaged ? `Some notes could not be read. A copy is in local storage as "${copyKey}".` : null;
  let toCopy = damaged ? json : null;

  function save(): void {
    let problem = readProblem;
    try {
      if (toCopy !== null) storage.setItem(copyKey, toCopy);
      toCopy = null;
      storage.setItem(KEY, serialize(store.getState()));
    } catch {
      problem = 'Changes are not being saved: storage is full. Delete or shorten a note.';
    }
    store.setState({ problem });
  }

  const savedParts = (state: Saved): unknown[] => Object.keys(saved).map((key) => state[key as keyof Saved]);
  store.subscribe((state, previous) => {
    if (!shallow(savedParts(state), savedParts(previous))) save();
  });
  save();
  return store;
}
