import { Cheatsheet, Hints, LayoutOffer, Sequence } from 'keywright/react';
import { navigateByArrows } from 'keywright/ui';
import { NotebookPen } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import { useAppCommands } from '../command-handlers.ts';
import { currentPage } from '../model/store.ts';
import { noteIdOf } from '../model/tabs.ts';
import { useNotes } from '../store-hooks.ts';
import { CommandLink } from './command-button.tsx';
import { DeletedToast } from './deleted-toast.tsx';
import { NotePage } from './note-page.tsx';
import { NotesPalette } from './palette.tsx';
import { RenameDialog } from './rename-dialog.tsx';
import { SettingsPage } from './settings-page.tsx';
import { Sidebar } from './sidebar.tsx';
import { StatusBar } from './status-bar.tsx';
import { TabStrip } from './tab-strip.tsx';

const DARK = '(prefers-color-scheme: dark)';

function onSystemTheme(listener: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

function useAppearance(): void {
  const theme = useNotes((state) => state.theme);
  const zoom = useNotes((state) => state.zoom);
  const system = useSyncExternalStore(onSystemTheme, () => (matchMedia(DARK).matches ? 'dark' : 'light'));
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme === 'system' ? system : theme;
    document.documentElement.style.setProperty('--zoom', String(zoom / 100));
  }, [theme, system, zoom]);
}

function NoTabs(): ReactNode {
  return (
    <div className="no-tabs">
      <NotebookPen size={40} strokeWidth={1.25} />
      <h1>No note is open</h1>
      <CommandLink id="tab.new" />
      <CommandLink id="note.search" />
      <CommandLink id="tab.reopen" />
      <CommandLink id="view.palette" />
      <CommandLink id="help.shortcuts" />
    </div>
  );
}

/** The whole window. */
export function App(): ReactNode {
  useAppCommands();
  useAppearance();
  useEffect(() => navigateByArrows(), []);
  const page = useNotes(currentPage);
  const active = useNotes((state) => state.tabs.active);
  const sidebar = useNotes((state) => state.sidebar);
  const renaming = useNotes((state) => state.renaming);
  const noteId = noteIdOf(page);

  return (
    <div className="app">
      {sidebar && <Sidebar />}
      <main>
        <TabStrip />
        <LayoutOffer />
        {page ? (
          <div id="page" className="page" role="tabpanel" aria-labelledby={`tab-${active}`}>
            {noteId ? (
              <NotePage key={noteId} id={noteId} />
            ) : (
              <SettingsPage section={page === 'settings:keyboard' ? 'keyboard' : 'appearance'} />
            )}
          </div>
        ) : (
          <NoTabs />
        )}
        <DeletedToast />
        <StatusBar />
      </main>
      {renaming !== null && <RenameDialog id={renaming} />}
      <NotesPalette />
      <Hints command="nav.hints" />
      <Sequence />
      <Cheatsheet command="help.shortcuts" />
    </div>
  );
}
