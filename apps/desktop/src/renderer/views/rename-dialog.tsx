import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { summarize } from '../model/note.ts';
import { noteById } from '../model/store.ts';
import { useModalLayer } from '../shortcut-hooks.ts';
import { useActions, useNotes } from '../store-hooks.ts';

/** Asks for a note's new title. The app's commands wait until it closes. */
export function RenameDialog({ id }: { id: string }): ReactNode {
  const { setTitle, setRenaming } = useActions();
  const [name, setName] = useState(useNotes((state) => summarize(noteById(state.notes, id)).title));
  const dialog = useRef<HTMLDialogElement>(null);
  useModalLayer('dialog');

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
