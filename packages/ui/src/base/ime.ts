import { isImePress } from '../../../core/src/internal.ts';

/**
 * Whether a keydown belongs to an input method. If so, it does no more than that: the Escape that Hangul sends again
 * after its commit would clear a search field or close a dialog, and the Tab would leave the field.
 */
export function leaveToIme(event: KeyboardEvent): boolean {
  if (!isImePress(event)) return false;
  if (event.key === 'Escape' || event.key === 'Tab') event.preventDefault();
  return true;
}
