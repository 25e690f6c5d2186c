import { mainButtonIn } from './row-view.ts';

/** Notes where focus is before each render. If the render takes that control away, focus moves to the nearest one. */
export function createFocusKeeper(root: ShadowRoot): (render: () => void) => void {
  let focusedRow: { id: string | undefined; index: number } | undefined;
  const rows = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('.row')];
  const focused = (): Element | null => (root.activeElement?.closest('dialog:not([open])') ? null : root.activeElement);

  // A dialog keeps the place of the row that opened it.
  root.addEventListener('focusin', ({ target }) => {
    if ((target as Element).closest('dialog')) return;
    const row = (target as Element).closest<HTMLElement>('.row');
    focusedRow = row ? { id: row.dataset.command, index: rows().indexOf(row) } : undefined;
  });

  return (render) => {
    const hadFocus = root.activeElement !== null;
    render();
    if (!hadFocus || focused() || (root.ownerDocument.activeElement?.matches(':not(body)') && !root.activeElement))
      return;
    const now = rows();
    const row =
      focusedRow &&
      (now.find(({ dataset }) => dataset.command === focusedRow?.id) ?? now[focusedRow.index] ?? now.at(-1));
    (mainButtonIn(row) ?? root.querySelector<HTMLElement>('.search-input'))?.focus();
  };
}
