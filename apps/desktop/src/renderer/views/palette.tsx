import { Palette } from 'keywright/react';
import type { PaletteItem, PaletteOptions, PalettePage } from 'keywright/ui';
import { type ReactNode, use, useMemo } from 'react';
import { useCommand } from '../command-handlers.ts';
import { type Note, searchNotes, summarize } from '../model/note.ts';
import { currentNoteId, type NotesStore, noteById, THEMES } from '../model/store.ts';
import { StoreContext, useActions, useNotes } from '../store-hooks.ts';
import { PaletteIcons, renderIcon } from './palette-icons.tsx';

const THEME_NAMES = { system: 'System', light: 'Light', dark: 'Dark' };
const STRINGS = { placeholder: 'Type a command, or @ for a note…' };

/** The sources read the store when they are asked, so typing in a note never reconfigures the palette. */
function optionsFor({ getState }: NotesStore): PaletteOptions {
  const { openNote, setTheme } = getState().actions;
  const openedNote = (): Note => noteById(getState().notes, currentNoteId(getState()) ?? '');
  const itemOf = (note: Note): PaletteItem => {
    const { title, excerpt } = summarize(note);
    return { id: note.id, title, description: excerpt, icon: 'Notes', run: () => openNote(note.id) };
  };
  const foundInText = (query: string): PaletteItem[] => {
    const isInTitle = (note: Note): boolean =>
      searchNotes([{ ...note, title: summarize(note).title, text: '' }], query).length > 0;
    return searchNotes(getState().notes, query)
      .filter((note) => !isInTitle(note))
      .map(itemOf);
  };

  const notes: PalettePage = {
    title: 'Notes',
    placeholder: 'Open a note by name…',
    sources: [
      { items: () => searchNotes(getState().notes, '').map(itemOf) },
      { title: 'Found in the text', items: foundInText, searched: true },
    ],
  };
  const themeItems = (): PaletteItem[] =>
    THEMES.map((theme) => ({
      id: theme,
      title: THEME_NAMES[theme],
      description: theme === getState().theme ? 'Current' : undefined,
      icon: theme,
      run: () => setTheme(theme),
    }));

  return {
    command: 'view.palette',
    modes: { '@': notes },
    pages: { 'note.open': notes, 'view.chooseTheme': { title: 'Theme', sources: [{ items: themeItems }] } },
    parameters: {
      'note.renameTo': [
        {
          name: 'title',
          title: 'Title',
          placeholder: 'Type a new title…',
          initial: () => summarize(openedNote()).title,
          validate: (title) => (title.trim() ? undefined : 'Type a title for the note.'),
        },
      ],
    },
  };
}

/** The command palette, with pages for notes and themes. */
export function NotesPalette(): ReactNode {
  const store = use(StoreContext);
  const options = useMemo(() => (store ? optionsFor(store) : undefined), [store]);
  const { setTitle } = useActions();
  const noteId = useNotes(currentNoteId);
  useCommand(
    'note.renameTo',
    (args) => noteId !== undefined && setTitle(noteId, (args as { title: string }).title.trim()),
    { enabled: noteId !== undefined },
  );

  return (
    <>
      <PaletteIcons />
      <Palette options={options} strings={STRINGS} renderIcon={renderIcon} />
    </>
  );
}
