import { useShortcutContext, useShortcuts } from 'keywright/react';
import { type ChangeEvent, type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useCommand } from '../command-handlers.ts';
import { continueList, cycleHeading, cycleTask, toggleInline, toggleList } from '../model/formatting.ts';
import type { Draft } from '../model/history.ts';
import type { Note } from '../model/note.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { useFocusTarget } from './focus.ts';

const SYNTAX =
  /(?<heading>^#{1,6} .*)|(?<quote>^> .*)|(?<mark>^[ \t]*(?:[-*+] \[[ xX]\]|[-*+]|\d+\.) )|(?<strong>\*\*[^*\n]+\*\*)|(?<emphasis>\b_[^_\n]+_\b)|(?<code>`[^`\n]+`)/gm;

/** Inputs that join into one undo step; a paste or a new line always makes its own. */
const JOINING = ['insertText', 'insertCompositionText', 'deleteContentBackward', 'deleteContentForward'];

function highlight(text: string): ReactNode[] {
  const parts: ReactNode[] = [];
  let offset = 0;
  for (const { 0: source, index, groups = {} } of text.matchAll(SYNTAX)) {
    parts.push(
      text.slice(offset, index),
      <span key={parts.length} className={Object.keys(groups).find((name) => groups[name])}>
        {source}
      </span>,
    );
    offset = index + source.length;
  }
  // The extra break gives a trailing empty line its height.
  return [...parts, `${text.slice(offset)}\n`];
}

function draftOf(field: HTMLTextAreaElement): Draft {
  return { text: field.value, start: field.selectionStart, end: field.selectionEnd };
}

/** The Markdown editor: a transparent text area over a coloured copy of its text. */
export function Editor({ note }: { note: Note }): ReactNode {
  const { edit, undo, redo } = useActions();
  const shortcuts = useShortcuts();
  const present = useNotes((state) => state.histories.get(note.id)?.present);
  const field = useFocusTarget<HTMLTextAreaElement>('page');
  const beforeInput = useRef<Draft | null>(null);
  const lastTyped = useRef<Draft | null>(null);

  function format(change: (draft: Draft) => Draft): void {
    if (!field.current) return;
    const before = draftOf(field.current);
    field.current.focus();
    edit(note.id, before, change(before));
  }

  useShortcutContext('editing', true);
  useCommand('format.bold', () => format((draft) => toggleInline(draft, '**')));
  useCommand('format.italic', () => format((draft) => toggleInline(draft, '_')));
  useCommand('format.code', () => format((draft) => toggleInline(draft, '`')));
  useCommand('format.heading', () => format(cycleHeading));
  useCommand('format.list', () => format(toggleList));
  useCommand('format.task', () => format(cycleTask));

  const onBeforeInput = useEffectEvent((event: InputEvent): void => {
    const before = draftOf(event.target as HTMLTextAreaElement);
    beforeInput.current = before;
    const continued = event.inputType === 'insertLineBreak' && continueList(before);
    if (continued) {
      event.preventDefault();
      edit(note.id, before, continued);
    } else if (event.inputType.startsWith('history')) {
      // The browser's own undo would outlive a rebind of Undo. Only macOS's Edit menu has a use for it.
      event.preventDefault();
      if (shortcuts.getState().platform === 'mac') (event.inputType === 'historyUndo' ? undo : redo)();
    }
  });

  // React's onBeforeInput is not the DOM event: it has no input type and misses deletions.
  useEffect(() => {
    const element = field.current;
    const listener = (event: InputEvent): void => onBeforeInput(event);
    element?.addEventListener('beforeinput', listener);
    return () => element?.removeEventListener('beforeinput', listener);
  }, [field]);

  useLayoutEffect(() => {
    const element = field.current;
    // Typing has placed the caret already, and moving it would end an IME composition.
    if (!element || present === lastTyped.current) return;
    lastTyped.current = null;
    element.setSelectionRange(present?.start ?? 0, present?.end ?? 0);
    if (!present || document.activeElement !== element) return;
    // Chromium scrolls to the caret on focus, but not when a script moves it.
    element.blur();
    element.focus();
  }, [field, present]);

  function onChange(event: ChangeEvent<HTMLTextAreaElement>): void {
    const after = draftOf(event.target);
    const before = beforeInput.current?.text === note.text ? beforeInput.current : { ...after, text: note.text };
    lastTyped.current = after;
    const kind = (event.nativeEvent as InputEvent).inputType;
    edit(note.id, before, after, JOINING.includes(kind) ? { kind, at: event.timeStamp } : undefined);
  }

  return (
    <div className="editor">
      <div aria-hidden>{highlight(note.text)}</div>
      <textarea ref={field} aria-label="Note text" placeholder="Start writing…" value={note.text} onChange={onChange} />
    </div>
  );
}
