import { focusedElement, type Shortcuts } from '../../../renderer/src/internal.ts';
import { leaveToIme } from './ime.ts';
import { rememberFocus } from './return-focus.ts';

/** Options of `openModal`. */
export interface ModalOptions {
  /** The name of the modal layer. Only its commands run while the dialog is open. */
  layer: string;
  /** Called once, however the dialog closes, after the layer is gone and focus is back. */
  onClose(): void;
}

/**
 * Call it when focus has gone into a modal dialog. Orca's place in the page is gone by then, and it says nothing of the new
 * focus unless the caret has given it a new place. A text field has the caret already. Orca then passes over the name of
 * the dialog, so the focused control must carry it.
 */
export function moveCaretInto(element: Element): void {
  const isTyping = /^(text|search|textarea)$/.test(`${(focusedElement() as HTMLInputElement | null)?.type}`);
  if (!isTyping) element.ownerDocument.getSelection()?.collapse(element);
}

/**
 * Shows a dialog above the page and above the app's commands. Escape and a click outside close it, and so does the
 * result. Focus then returns to where it was.
 */
export function openModal(shortcuts: Shortcuts, dialog: HTMLDialogElement, options: ModalOptions): () => void {
  const returnFocus = rememberFocus(focusedElement());
  const listening = new AbortController();
  const { signal } = listening;
  dialog.showModal();
  moveCaretInto(dialog);
  const popLayer = shortcuts.pushLayer(options.layer, { modal: true });

  const close = (): void => {
    if (signal.aborted) return;
    listening.abort();
    popLayer();
    dialog.close();
    // A dialog that has left the page does not give focus back by itself.
    returnFocus();
    options.onClose();
  };

  const isOutside = ({ target, clientX, clientY }: MouseEvent): boolean => {
    if (target !== dialog) return false;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  };
  // A selection that is dragged out of the dialog ends in a click outside, too.
  let pressedOutside = false;
  const onPress = (event: MouseEvent): void => {
    pressedOutside = isOutside(event);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (leaveToIme(event) || event.key !== 'Escape' || event.defaultPrevented) return;
    // A search field would only clear itself, and the app's own Escape must not run once the layer is gone.
    event.preventDefault();
    event.stopPropagation();
    close();
  };

  dialog.addEventListener('pointerdown', onPress, { signal });
  dialog.addEventListener('click', (event) => pressedOutside && isOutside(event) && close(), { signal });
  dialog.addEventListener('keydown', onKey, { signal });
  // The event comes late, so it may be that of an earlier opening.
  dialog.addEventListener('close', () => dialog.open || close(), { signal });
  return close;
}
