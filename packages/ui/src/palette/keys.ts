import { isImePress, type KeyEventLike, keyIdOf, modsOf } from '../../../core/src/internal.ts';
import { lifecycleOf, listeningOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import type { PaletteKeymap } from './keymap.ts';
import type { PaletteModel, PaletteState } from './types.ts';

const ROWS_MOVED = { next: 1, previous: -1, pageDown: 8, pageUp: -8 };

/** What a key works on. */
interface Palette {
  readonly shortcuts: Shortcuts;
  readonly model: PaletteModel;
  readonly keymap: PaletteKeymap;
  /** Whether a row leads to a page or a parameter. */
  opens(index: number): boolean;
}

/** The nearest row to `from` that can be chosen, looking in one direction; -1 if there is none. */
export function nearestEnabled(rows: PaletteState['rows'], from: number, direction: 1 | -1): number {
  for (let index = from; rows[index]; index += direction) if (!rows[index]?.item.disabled) return index;
  return -1;
}

function moved({ rows, active }: PaletteState, by: number): number {
  const direction = by > 0 ? 1 : -1;
  const [start, end] = by > 0 ? [0, rows.length - 1] : [rows.length - 1, 0];
  const next = nearestEnabled(rows, active + by, direction);
  if (next >= 0) return next;
  // An arrow wraps around, and a Page key stops at the end.
  return Math.abs(by) === 1 ? nearestEnabled(rows, start, direction) : nearestEnabled(rows, end, by > 0 ? -1 : 1);
}

/** Deletes the selection, or else `what` before the caret. */
function deleteBack(model: PaletteModel, event: KeyboardEvent, what: RegExp): void {
  const { query } = model.getState();
  const input = (event.composedPath?.()[0] ?? event.target ?? {}) as Partial<HTMLInputElement>;
  const start = input.selectionStart ?? query.length;
  const end = input.selectionEnd ?? start;
  const from = start < end ? start : query.slice(0, start).replace(what, '').length;
  // Editing the input itself keeps the caret in place.
  input.setRangeText?.('', from, end, 'end');
  model.setQuery(query.slice(0, from) + query.slice(end));
}

/** The repeats of the key that chose an item would reach whatever has focus afterwards. */
function swallowRepeats(shortcuts: Shortcuts, keyId: string | undefined): void {
  const { input } = listeningOf(shortcuts);
  const { untilDisposed } = lifecycleOf(shortcuts);
  const stop = untilDisposed(
    input.intercept((event: KeyEventLike) => {
      const isHeld = keyIdOf(event) === keyId && Boolean(event.repeat);
      if (isHeld) event.preventDefault?.();
      else stop();
      return isHeld;
    }),
  );
}

/** What the action of a key would do now; nothing, if the key is left to the input. */
function effectOf({ shortcuts, model, keymap, opens }: Palette, event: KeyboardEvent): (() => void) | undefined {
  const state = model.getState();
  const { query, rows, active, asking, breadcrumb } = state;
  const { action, edits } = keymap.read(event);
  const row = rows[active];
  switch (action) {
    case 'next':
    case 'previous':
    case 'pageDown':
    case 'pageUp':
      return () => model.setActive(moved(state, ROWS_MOVED[action]));
    case 'deleteWord':
      return () => deleteBack(model, event, /\S*\s*$/);
    case 'deleteAll':
      return () => deleteBack(model, event, /.*/s);
    case 'close':
      return model.hide;
    case 'choose':
      return () => {
        if (event.repeat) return;
        model.choose();
        if (!model.getState().open) swallowRepeats(shortcuts, keyIdOf(event));
      };
    case 'back':
      if (edits && query) return undefined;
      // Holding the key, as when Backspace empties the query, goes no further.
      if (event.repeat) return edits ? undefined : () => {};
      return breadcrumb.length ? model.back : undefined;
    case 'complete':
      if (row && opens(active)) return () => model.choose();
      return row && asking && row.item.id !== query && row.item.title !== query
        ? () => model.setQuery(row.item.title)
        : undefined;
  }
}

/** Works the palette by one keydown. */
export function handlePaletteKey(palette: Palette, event: KeyboardEvent): boolean {
  const { model } = palette;
  if (!model.getState().open || event.defaultPrevented || isImePress(event)) return false;
  // Whatever the app's keys are, there is a way out.
  const action = effectOf(palette, event) ?? (event.key === 'Escape' && !modsOf(event) ? model.hide : undefined);
  if (!action) return false;
  // Before the action, which may take away the layer that keeps this key from the app's commands.
  event.preventDefault();
  event.stopPropagation();
  action();
  return true;
}
