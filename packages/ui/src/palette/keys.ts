import { CTRL, candidatesFor, isImePress, type KeyEventLike, modsOf, strokeOf } from '../../../core/src/internal.ts';
import { extensionOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import type { PaletteModel, PaletteState } from './types.ts';

const PAGE_ROWS = 8;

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

/** Ctrl+W deletes the word before the caret, and Ctrl+U all before it, as in a shell. */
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

/** The repeats of the Enter that chose an item would reach whatever has focus afterwards. */
function swallowRepeats(shortcuts: Shortcuts): void {
  const { input, own } = extensionOf(shortcuts);
  const stop = own(
    input.intercept((event: KeyEventLike) => {
      const isHeld = event.key === 'Enter' && Boolean(event.repeat);
      if (isHeld) event.preventDefault?.();
      else stop();
      return isHeld;
    }),
  );
}

function actionFor(
  shortcuts: Shortcuts,
  model: PaletteModel,
  event: KeyboardEvent,
  opens: (index: number) => boolean,
): (() => void) | undefined {
  const state = model.getState();
  const { query, rows, active, asking } = state;
  const mods = modsOf(event);
  if (mods === CTRL) {
    const meanings = candidatesFor(strokeOf(event), { ...shortcuts.getState(), matchByTypedKey: true });
    const letter = meanings.find(({ rule, key }) => rule !== 'position' && /^[a-z]$/.test(key))?.key;
    if (letter === 'w') return () => deleteBack(model, event, /\S*\s*$/);
    if (letter === 'u') return () => deleteBack(model, event, /.*/s);
  }
  if (mods) return undefined;

  const by = new Map([
    ['ArrowDown', 1],
    ['ArrowUp', -1],
    ['PageDown', PAGE_ROWS],
    ['PageUp', -PAGE_ROWS],
  ]).get(event.key);
  if (by) return () => model.setActive(moved(state, by));
  const row = rows[active];
  switch (event.key) {
    case 'Escape':
      return model.hide;
    case 'Enter':
      return () => {
        if (event.repeat) return;
        model.choose();
        if (!model.getState().open) swallowRepeats(shortcuts);
      };
    case 'Backspace':
      // Holding Backspace empties the query, and stops there.
      return !query && state.breadcrumb.length && !event.repeat ? model.back : undefined;
    case 'Tab':
      if (row && opens(active)) return () => model.choose();
      return row && asking && row.item.id !== query && row.item.title !== query
        ? () => model.setQuery(row.item.title)
        : undefined;
  }
}

/** Works the palette by one keydown. `opens` tells whether a row leads to a page or a parameter. */
export function handlePaletteKey(
  shortcuts: Shortcuts,
  model: PaletteModel,
  event: KeyboardEvent,
  opens: (index: number) => boolean,
): boolean {
  if (!model.getState().open || event.defaultPrevented || isImePress(event)) return false;
  const action = actionFor(shortcuts, model, event, opens);
  if (!action) return false;
  // Before the action, which may take away the layer that keeps this key from the app's commands.
  event.preventDefault();
  event.stopPropagation();
  action();
  return true;
}
