import {
  Bold,
  Code,
  Eye,
  Heading,
  Italic,
  List,
  ListChecks,
  Pin,
  Redo2,
  TextCursorInput,
  Trash2,
  Undo2,
} from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Note } from '../model/note.ts';
import { noteById } from '../model/store.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { CommandButton } from './command-button.tsx';
import { Editor } from './editor.tsx';
import { Preview } from './preview.tsx';

function Toolbar({ note, preview }: { note: Note; preview: boolean }): ReactNode {
  const history = useNotes((state) => state.histories.get(note.id));
  const { focusPage } = useActions();
  return (
    <div className="toolbar" role="toolbar" aria-label="Note">
      {/* Undo declines while a plain text field has the keyboard, so a click sends it to the page first. */}
      <span className="group" onPointerDownCapture={focusPage}>
        <CommandButton id="edit.undo" icon={Undo2} disabled={!history?.past.length} />
        <CommandButton id="edit.redo" icon={Redo2} disabled={!history?.future.length} />
      </span>
      <span className="group">
        <CommandButton id="format.bold" icon={Bold} disabled={preview} />
        <CommandButton id="format.italic" icon={Italic} disabled={preview} />
        <CommandButton id="format.code" icon={Code} disabled={preview} />
      </span>
      <span className="group">
        <CommandButton id="format.heading" icon={Heading} disabled={preview} />
        <CommandButton id="format.list" icon={List} disabled={preview} />
        <CommandButton id="format.task" icon={ListChecks} disabled={preview} />
      </span>
      <span className="group trailing">
        <CommandButton id="view.preview" icon={Eye} aria-pressed={preview} />
        <CommandButton id="note.pin" icon={Pin} aria-pressed={note.pinned} />
        <CommandButton id="note.rename" icon={TextCursorInput} />
        <CommandButton id="note.delete" icon={Trash2} />
      </span>
    </div>
  );
}

/** One note: its toolbar, its title, and the editor or the preview. */
export function NotePage({ id }: { id: string }): ReactNode {
  const { setTitle, focusPage } = useActions();
  const note = noteById(
    useNotes((state) => state.notes),
    id,
  );
  const preview = useNotes((state) => state.preview);

  function onTitleKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    focusPage();
  }

  return (
    <>
      <Toolbar note={note} preview={preview} />
      <div className="scroller">
        <article className="sheet">
          <input
            type="text"
            className="note-title"
            aria-label="Note title"
            placeholder="Untitled"
            value={note.title}
            onChange={(event) => setTitle(id, event.target.value)}
            onKeyDown={onTitleKey}
          />
          {preview ? <Preview text={note.text} /> : <Editor note={note} />}
        </article>
      </div>
    </>
  );
}
