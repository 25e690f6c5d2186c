import { strokeOf } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import type { PageHost } from './page.ts';

/** Calls `undo` for the press that undoes in a text field: Ctrl+Z or ⌘Z, on any layout. The result stops that. */
export function watchUndoKey({ element, model, shortcuts }: PageHost, undo: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;

  const isUndoKey = (event: KeyboardEvent): boolean =>
    (event.ctrlKey || event.metaKey) && keymapOf(shortcuts).match([strokeOf(event)]).firstPress.fieldUse === 'undo';
  const take = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !isUndoKey(event) || !model.getState().canUndo) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) undo();
  };
  const inPage = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    // The search field undoes its own text, which an undo command of the app would prevent.
    if (target.matches('[data-has-undo]') && isUndoKey(event)) event.stopPropagation();
    else if (!target.closest('dialog')) take(event);
  };
  // After a click on plain text, focus is on something around the page. There the app's own commands go first.
  const aroundPage = (event: KeyboardEvent): void => {
    const [target] = event.composedPath() as Node[];
    if (!target?.contains?.(element)) return;
    if (element.getClientRects().length > 0 && !element.renderRoot.querySelector('dialog[open]')) take(event);
  };

  void element.updateComplete.then(() =>
    element.renderRoot.addEventListener('keydown', inPage as EventListener, { signal }),
  );
  element.ownerDocument.defaultView?.addEventListener('keydown', aroundPage, { signal });
  return () => listening.abort();
}
