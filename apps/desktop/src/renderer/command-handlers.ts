import type { HandlerOptions } from 'keywright';
import { useHandler, useShortcutContext } from 'keywright/react';
import type { CommandId } from '../commands.ts';
import { currentNoteId, THEMES } from './model/store.ts';
import { useActions, useNotes } from './store-hooks.ts';

/** Handles a command, and shows it in the status bar unless the handler declines. */
export function useCommand(id: CommandId, handler: (args: unknown) => unknown, options?: HandlerOptions): void {
  const { countRun } = useActions();
  const handle = (args: unknown): unknown => {
    const result = handler(args);
    if (result !== false) countRun(id);
    return result;
  };
  useHandler(id, handle, options);
}

/** Text fields other than the editor keep the browser's own undo. */
function isInPlainField(): boolean {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element instanceof HTMLInputElement && ['text', 'search'].includes(element.type);
}

/** Handles the commands that act on the whole app. Formatting belongs to the editor. */
export function useAppCommands(): void {
  const actions = useActions();
  const noteId = useNotes(currentNoteId);
  const hasDeleted = useNotes((state) => state.deleted.length > 0);
  useShortcutContext('hasDeleted', hasDeleted);
  useShortcutContext(
    'previewing',
    useNotes((state) => state.preview),
  );
  useShortcutContext(
    'sidebarShown',
    useNotes((state) => state.sidebar),
  );
  useShortcutContext(
    'notePinned',
    useNotes((state) => state.notes.some(({ id, pinned }) => id === noteId && pinned)),
  );
  const held = { repeat: true };

  // A row of the sidebar passes its note; a key means the open one.
  const useNoteCommand = (id: CommandId, act: (noteId: string) => void): void =>
    useCommand(id, (args) => {
      const target = typeof args === 'string' ? args : noteId;
      return target !== undefined && act(target);
    });

  useCommand('note.new', actions.newNote);
  useCommand('note.search', actions.startSearch);
  useNoteCommand('note.rename', actions.setRenaming);
  useNoteCommand('note.pin', actions.togglePin);
  useNoteCommand('note.delete', actions.deleteNote);
  useCommand('note.restore', actions.restoreNote);

  useCommand('tab.new', actions.newTab);
  useCommand('tab.close', (args) => actions.closeTab(typeof args === 'number' ? args : undefined));
  useCommand('tab.reopen', actions.reopenTab);
  useCommand('tab.next', () => actions.cycleTab(1), held);
  useCommand('tab.previous', () => actions.cycleTab(-1), held);
  useCommand('tab.go1', () => actions.selectTab(0));
  useCommand('tab.go2', () => actions.selectTab(1));
  useCommand('tab.go3', () => actions.selectTab(2));
  useCommand('tab.go4', () => actions.selectTab(3));
  useCommand('tab.go5', () => actions.selectTab(4));
  useCommand('tab.go6', () => actions.selectTab(5));
  useCommand('tab.go7', () => actions.selectTab(6));
  useCommand('tab.go8', () => actions.selectTab(7));
  useCommand('tab.last', () => actions.selectTab(-1));

  useCommand('edit.undo', () => !isInPlainField() && actions.undo(), held);
  useCommand('edit.redo', () => !isInPlainField() && actions.redo(), held);
  useCommand('nav.back', () => actions.travel(-1));
  useCommand('nav.forward', () => actions.travel(1));

  useCommand('view.preview', actions.togglePreview);
  useCommand('view.sidebar', actions.toggleSidebar);
  useCommand('view.theme', (args) => {
    const theme = THEMES.find((name) => name === args);
    return theme ? actions.setTheme(theme) : actions.cycleTheme();
  });
  useCommand('view.zoomIn', () => actions.stepZoom(1), held);
  useCommand('view.zoomOut', () => actions.stepZoom(-1), held);
  useCommand('view.zoomReset', actions.resetZoom);
  useCommand('settings.keyboard', () => actions.openSettings('keyboard'));
  useCommand('settings.appearance', () => actions.openSettings('appearance'));
}
