import { Kbd } from 'keywright/react';
import type { ReactNode } from 'react';
import { type CommandId, commands } from '../../commands.ts';
import { countWords } from '../model/note.ts';
import { currentNoteId, noteById } from '../model/store.ts';
import { useNotes } from '../store-hooks.ts';
import { CommandButton } from './command-button.tsx';

/** The last command, any trouble with saving, the word count and the zoom. */
export function StatusBar(): ReactNode {
  const last = useNotes((state) => state.lastCommand as CommandId | null);
  const runCount = useNotes((state) => state.runCount);
  const problem = useNotes((state) => state.problem);
  const zoom = useNotes((state) => state.zoom);
  const text = useNotes((state) => {
    const id = currentNoteId(state);
    return id === undefined ? undefined : noteById(state.notes, id).text;
  });
  const words = countWords(text ?? '');

  return (
    <footer className="status-bar">
      <span role="status" data-last-command={last ?? ''} data-run-count={runCount}>
        {last && commands[last].title}
      </span>
      {last && <Kbd command={last} />}
      <span className="problem" role="alert" title={problem ?? undefined}>
        {problem}
      </span>
      {text !== undefined && <span>{words === 1 ? '1 word' : `${words.toLocaleString()} words`}</span>}
      <CommandButton id="view.zoomReset">{zoom}%</CommandButton>
    </footer>
  );
}
