import type { KeyEventLike } from '../../../core/src/internal.ts';
import { withFields } from '../events.ts';
import type { Shortcuts } from '../registry/api.ts';
import { lifecycleOf, listeningOf } from '../registry/parts.ts';

/**
 * Corrects each key event before it is matched or recorded, until undone. `correct` returns the fields that replace
 * the event's own, nothing to leave it as it is, or `null` to ignore it.
 */
export function correctEvents(
  shortcuts: Shortcuts,
  correct: (event: KeyEventLike) => Partial<KeyEventLike> | null | undefined,
): () => void {
  const { input } = listeningOf(shortcuts);
  const { untilDisposed } = lifecycleOf(shortcuts);
  const correction = (event: KeyEventLike): KeyEventLike | null => {
    const fields = correct(event);
    return fields ? withFields(event, fields) : fields === null ? null : event;
  };
  return untilDisposed(input.addCorrection(correction));
}
