import { createStore, type StoreApi } from 'zustand/vanilla';
import { type Draft, type History, type Run, record, redo, startHistory, undo } from './history.ts';
import { blankNote, type Note } from './note.ts';
import * as strip from './tabs.ts';

/** The themes, in the order that Switch Theme takes them. */
export const THEMES = ['system', 'light', 'dark'] as const;

/** The text sizes, in percent. */
export const ZOOMS = [70, 80, 90, 100, 110, 125, 150, 175, 200];

/** What survives a restart. */
export interface Saved {
  notes: readonly Note[];
  tabs: strip.Tabs;
  theme: (typeof THEMES)[number];
  zoom: number;
  sidebar: boolean;
  preview: boolean;
}

/** The state of the app. */
export interface State extends Saved {
  histories: ReadonlyMap<string, History>;
  deleted: readonly Note[];
  /** The note just deleted, while the offer to undo that shows. */
  justDeleted: Note | null;
  renaming: string | null;
  /** Where the keyboard should go. Each request is a new object, so that asking twice works. */
  focus: { on: 'page' | 'search' | 'list' };
  lastCommand: string | null;
  runCount: number;
  /** Why notes could not be read or saved. */
  problem: string | null;
}

/** The functions that change the state. */
export type Actions = ReturnType<typeof createActions>;

/** The app's zustand store. */
export type NotesStore = StoreApi<State & { actions: Actions }>;

/** The page in the active tab. */
export function currentPage({ tabs }: State): strip.Page | undefined {
  return tabs.open[tabs.active]?.page;
}

/** The note in the active tab. */
export function currentNoteId(state: State): string | undefined {
  return strip.noteIdOf(currentPage(state));
}

/** A note by id. A new one joins the list only at its first change, so blank tabs leave nothing behind. */
export function noteById(notes: readonly Note[], id: string): Note {
  return notes.find((note) => note.id === id) ?? blankNote(id);
}

function createActions(set: (change: Partial<State>) => void, get: () => State) {
  const newPage = (): strip.Page => `note:${crypto.randomUUID()}`;
  const show = (tabs: strip.Tabs, on: State['focus']['on'] = 'page'): void => set({ tabs, focus: { on } });

  function withNote(id: string, change: Partial<Note>): readonly Note[] {
    const { notes } = get();
    const note = noteById(notes, id);
    return [...notes.filter((other) => other !== note), { ...note, editedAt: note.editedAt || Date.now(), ...change }];
  }

  function changeHistory(id: string | undefined, step: (history: History) => History): void {
    if (id === undefined) return;
    const { histories, notes } = get();
    const before = histories.get(id) ?? startHistory(noteById(notes, id).text);
    const after = step(before);
    if (after === before) return;
    set({
      histories: new Map(histories).set(id, after),
      notes: withNote(id, { text: after.present.text, editedAt: Date.now() }),
      justDeleted: null,
    });
  }

  function restoreNote(): void {
    const { deleted, notes, tabs } = get();
    const note = deleted.at(-1);
    if (!note) return;
    set({ notes: [...notes, note], deleted: deleted.slice(0, -1), justDeleted: null });
    show(strip.openTab(tabs, `note:${note.id}`));
  }

  return {
    newNote(): void {
      set({ preview: false });
      show(strip.visit(get().tabs, newPage()));
    },
    openNote: (id: string, on?: 'list'): void => show(strip.visit(get().tabs, `note:${id}`), on),
    openNoteInTab: (id: string): void => show(strip.openTab(get().tabs, `note:${id}`)),
    setTitle: (id: string, title: string): void => set({ notes: withNote(id, { title, editedAt: Date.now() }) }),
    setRenaming: (renaming: string | null): void => set({ renaming }),
    togglePin: (id: string): void => set({ notes: withNote(id, { pinned: !noteById(get().notes, id).pinned }) }),
    deleteNote(id: string): void {
      const { notes, deleted, tabs } = get();
      const note = notes.find((candidate) => candidate.id === id);
      if (note) set({ notes: notes.filter((other) => other !== note), deleted: [...deleted, note], justDeleted: note });
      show(strip.forget(tabs, `note:${id}`));
    },
    restoreNote,
    dismissDeleted: (): void => set({ justDeleted: null }),

    edit: (id: string, before: Draft, after: Draft, run?: Run): void =>
      changeHistory(id, (history) => record(history, before, after, run)),
    undo: (): void => (get().justDeleted ? restoreNote() : changeHistory(currentNoteId(get()), undo)),
    redo: (): void => changeHistory(currentNoteId(get()), redo),

    newTab(): void {
      set({ preview: false });
      show(strip.openTab(get().tabs, newPage()));
    },
    closeTab: (index?: number): void => show(strip.closeTab(get().tabs, index)),
    reopenTab: (): void => show(strip.reopenTab(get().tabs)),
    selectTab: (index: number): void => show(strip.selectTab(get().tabs, index)),
    cycleTab: (step: 1 | -1): void => show(strip.cycleTab(get().tabs, step)),
    travel: (step: 1 | -1): void => show(strip.travel(get().tabs, step)),
    openSettings(section: strip.Section): void {
      const { tabs } = get();
      const page: strip.Page = `settings:${section}`;
      const index = tabs.open.findIndex((tab) => tab.page.startsWith('settings:'));
      show(index === -1 ? strip.openTab(tabs, page) : strip.visit(strip.selectTab(tabs, index), page));
    },

    startSearch: (): void => set({ sidebar: true, focus: { on: 'search' } }),
    focusPage: (): void => set({ focus: { on: 'page' } }),
    toggleSidebar: (): void => set({ sidebar: !get().sidebar, focus: { on: 'page' } }),
    togglePreview: (): void => set({ preview: !get().preview, focus: { on: 'page' } }),
    setTheme: (theme: Saved['theme']): void => set({ theme }),
    cycleTheme: (): void => set({ theme: THEMES[THEMES.indexOf(get().theme) + 1] ?? THEMES[0] }),
    stepZoom: (step: 1 | -1): void => set({ zoom: ZOOMS[ZOOMS.indexOf(get().zoom) + step] ?? get().zoom }),
    resetZoom: (): void => set({ zoom: 100 }),
    countRun: (id: string): void => set({ lastCommand: id, runCount: get().runCount + 1 }),
  };
}

/** Makes the store from what was saved. */
export function createNotesStore(saved: Saved): NotesStore {
  return createStore<State & { actions: Actions }>((set, get) => ({
    ...saved,
    histories: new Map(),
    deleted: [],
    justDeleted: null,
    renaming: null,
    focus: { on: 'page' },
    lastCommand: null,
    runCount: 0,
    problem: null,
    actions: createActions(set, get),
  }));
}
