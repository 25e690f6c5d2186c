import { strokeOf } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import type { PageHost } from './page.ts';

/** Calls `undo` for the press that undoes in a text field: Ctrl+Z or ⌘Z, on any layout. Returns its undo. */
export function watchUndoKey({ element, model, shortcuts }: PageHost, undo: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;

  const take = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || !model.getState().canUndo) return;
    if (keymapOf(shortcuts).match([strokeOf(event)]).firstPress.fieldUse !== 'undo') return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) undo();
  };
  const inPage = (event: Event): void => {
    if (!(event.target as Element).closest('dialog, [data-has-undo]')) take(event as KeyboardEvent);
  };
  // After a click on plain text, focus is on something around the page. There the app's own commands go first.
  const aroundPage = (event: KeyboardEvent): void => {
    const [target] = event.composedPath() as Node[];
    if (!target?.contains?.(element)) return;
    if (element.getClientRects().length > 0 && !element.renderRoot.querySelector('dialog[open]')) take(event);
  };

  void element.updateComplete.then(() => element.renderRoot.addEventListener('keydown', inPage, { signal }));
  element.ownerDocument.defaultView?.addEventListener('keydown', aroundPage, { signal });
  return () => listening.abort();
}
