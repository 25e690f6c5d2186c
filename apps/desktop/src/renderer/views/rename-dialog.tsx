import { useLayer } from 'keywright/react';
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { useCommand } from '../command-handlers.ts';
import { summarize } from '../model/note.ts';
import { noteById } from '../model/store.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { CommandLink } from './command-button.tsx';

/** Asks for a note's new title. The app's commands wait until it closes. */
export function RenameDialog({ id }: { id: string }): ReactNode {
  const { setTitle, setRenaming } = useActions();
  const notes = useNotes((state) => state.notes);
  const note = noteById(notes, id);
  const [name, setName] = useState(summarize(note).title);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayer('rename', { modal: true });
  useCommand('rename.firstLine', () => setName(summarize({ ...note, title: '' }).title));

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector('input')?.select();
  }, []);

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    setTitle(id, name.trim());
    dialog.current?.close();
  }

  return (
    <dialog ref={dialog} aria-labelledby="rename-heading" onClose={() => setRenaming(null)}>
      <form onSubmit={onSubmit}>
        <h2 id="rename-heading">Rename note</h2>
        <input type="text" aria-label="New title" value={name} onChange={(event) => setName(event.target.value)} />
        <footer>
          <CommandLink id="rename.firstLine" />
          <button type="button" className="push-button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className="push-button primary" disabled={!name.trim()}>
            Rename
          </button>
        </footer>
      </form>
    </dialog>
  );
}
