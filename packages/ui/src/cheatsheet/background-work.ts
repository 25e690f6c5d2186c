import { explainCommand } from '../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { type CheatsheetModel, LONG, PAGE_SIZE } from './model.ts';

/** Calls `work` in short tasks until it returns false. Returns its undo. */
function inSlices(delay: number, work: () => boolean): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const step = (): void => {
    const until = performance.now() + 6;
    while (performance.now() < until) if (!work()) return;
    timer = setTimeout(step);
  };
  timer = setTimeout(step, delay);
  return () => clearTimeout(timer);
}

/**
 * Finds the presses of a long list's first commands before the sheet is opened, which would otherwise take several
 * frames longer. It asks no handler. Returns its undo.
 */
export function prepareOpening(shortcuts: Shortcuts): () => void {
  let ids: string[] | undefined;
  return inSlices(300, () => {
    const keymap = keymapOf(shortcuts);
    if (!ids) {
      const all = [...keymap.ids()];
      ids = all.length > LONG ? all.slice(0, LONG) : [];
    }
    const id = ids.pop();
    if (id !== undefined) explainCommand(keymap, id);
    return ids.length > 0;
  });
}

/**
 * Gets the rows ready while the user reads, which would take the first keystroke many frames. Then it words a count,
 * because the first one in a page loads `Intl`'s data. Returns its undo.
 */
export function prepareSearch(sheet: CheatsheetModel, wordCount: (count: number) => string): () => void {
  return inSlices(50, () => {
    const hasMore = sheet.prepare();
    if (!hasMore) wordCount(1);
    return hasMore;
  });
}

/** Fills up the first page of a long list once the user pauses. Returns its undo. */
export function fillAfterPause(sheet: CheatsheetModel): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = sheet.subscribe(({ rows, hasMore }) => {
    clearTimeout(timer);
    if (hasMore && rows.length < PAGE_SIZE) timer = setTimeout(sheet.showMore, 200);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
