import { Kbd } from 'keywright/react';
import { Command, Pin, PinOff, Search, Settings, SquarePen, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { type Note, searchNotes, summarize } from '../model/note.ts';
import { currentNoteId } from '../model/store.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { CommandButton } from './command-button.tsx';
import { moveFocus, useFocusTarget } from './focus.ts';

function shortDate(time: number): string {
  const date = new Date(time);
  return date.toDateString() === new Date().toDateString()
    ? date.toLocaleTimeString(undefined, { hour: 'numeric', minute: '2-digit' })
    : date.toLocaleDateString(undefined, { month: 'short', day: 'numeric' });
}

function NoteRow({ note, isTabStop }: { note: Note; isTabStop: boolean }): ReactNode {
  const { openNote, openNoteInTab } = useActions();
  const isCurrent = useNotes(currentNoteId) === note.id;
  const { title, excerpt } = summarize(note);
  const tabIndex = isTabStop ? 0 : -1;
  return (
    <li className="note-row">
      <button
        type="button"
        className="note-link"
        aria-current={isCurrent}
        tabIndex={tabIndex}
        onClick={(event) => (event.ctrlKey || event.metaKey ? openNoteInTab(note.id) : openNote(note.id))}
        onAuxClick={(event) => event.button === 1 && openNoteInTab(note.id)}
      >
        <strong>{title}</strong>
        <time>{shortDate(note.editedAt)}</time>
        <span>{excerpt || 'No more text'}</span>
      </button>
      <div className="note-actions">
        <CommandButton
          id="note.pin"
          args={note.id}
          icon={note.pinned ? PinOff : Pin}
          name={`${note.pinned ? 'Unpin' : 'Pin'} ${title}`}
          tabIndex={tabIndex}
        />
        <CommandButton id="note.delete" args={note.id} icon={Trash2} name={`Delete ${title}`} tabIndex={tabIndex} />
      </div>
    </li>
  );
}

/** Search and the list of notes. */
export function Sidebar(): ReactNode {
  const { openNote, focusPage } = useActions();
  const [query, setQuery] = useState('');
  const found = searchNotes(
    useNotes((state) => state.notes),
    query,
  );
  const currentId = useNotes(currentNoteId);
  const search = useFocusTarget<HTMLInputElement>('search');
  const list = useRef<HTMLElement>(null);
  const tabStop = found.find((note) => note.id === currentId) ?? found[0];
  const groups = [
    { name: 'Pinned', notes: found.filter((note) => note.pinned) },
    { name: query ? 'Results' : 'Recent', notes: found.filter((note) => !note.pinned) },
  ].filter((group) => group.notes.length > 0);

  function onSearchKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') {
      setQuery('');
      focusPage();
    } else if (event.key === 'Enter' && found[0]) openNote(found[0].id);
    else if (event.key === 'ArrowDown' && found[0]) {
      openNote(found[0].id, 'list');
      list.current?.querySelector('button')?.focus();
    } else return;
    event.preventDefault();
  }

  function onListKey(event: KeyboardEvent): void {
    const note = found[moveFocus(event, '.note-link') ?? -1];
    if (note) openNote(note.id, 'list');
  }

  return (
    <aside className="sidebar" aria-label="Sidebar">
      <header>
        <h2>Notes</h2>
        <CommandButton id="view.palette" icon={Command} />
        <CommandButton id="note.new" icon={SquarePen} />
      </header>
      <label className="search">
        <Search size={14} aria-hidden />
        <input
          ref={search}
          type="text"
          aria-label="Search notes"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
        {!query && <Kbd command="note.search" />}
      </label>
      <nav ref={list} aria-label="Notes" onKeyDown={onListKey}>
        {groups.map(({ name, notes }) => (
          <section key={name}>
            <h3>{name}</h3>
            <ul aria-label={name}>
              {notes.map((note) => (
                <NoteRow key={note.id} note={note} isTabStop={note === tabStop} />
              ))}
            </ul>
          </section>
        ))}
        {found.length === 0 && <p role="status">{query ? `No note matches “${query}”` : 'No notes yet'}</p>}
      </nav>
      <footer>
        <CommandButton id="settings.keyboard" icon={Settings}>
          Settings
        </CommandButton>
      </footer>
    </aside>
  );
}
