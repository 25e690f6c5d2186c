import { type ReactNode, useEffect } from 'react';
import { summarize } from '../model/note.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { CommandButton } from './command-button.tsx';

const VISIBLE_MS = 8000;

/** Offers to bring back a note that was just deleted. */
export function DeletedToast(): ReactNode {
  const { dismissDeleted } = useActions();
  const note = useNotes((state) => state.justDeleted);

  useEffect(() => {
    if (!note) return;
    const timer = setTimeout(dismissDeleted, VISIBLE_MS);
    return () => clearTimeout(timer);
  }, [note, dismissDeleted]);

  return (
    <div aria-live="polite">
      {note && (
        <div className="toast">
          <span>Deleted “{summarize(note).title}”</span>
          <CommandButton id="note.restore">Undo</CommandButton>
        </div>
      )}
    </div>
  );
}
