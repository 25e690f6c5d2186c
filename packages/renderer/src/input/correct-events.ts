import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { extensionOf } from '../registry/extension.ts';

/**
 * Corrects each key event before it is matched or recorded, until undone. `correct` returns the fields that replace
 * the event's own, nothing to leave it as it is, or `null` to ignore it.
 */
export function correctEvents(
  shortcuts: Shortcuts,
  correct: (event: KeyEventLike) => Partial<KeyEventLike> | null | undefined,
): () => void {
  const { input, own } = extensionOf(shortcuts);
  const correction = (event: KeyEventLike): KeyEventLike | null => {
    const fields = correct(event);
    return fields ? withFields(event, fields) : fields === null ? null : event;
  };
  return own(input.addCorrection(correction));
}

/** A real event cannot be copied: its fields are getters, and its methods need it as `this`. */
export function withFields(event: KeyEventLike, fields: Partial<KeyEventLike>): KeyEventLike {
  const get = (_: object, name: string | symbol): unknown => {
    const source = Object.hasOwn(fields, name) ? fields : event;
    const value = Reflect.get(source, name);
    return typeof value === 'function' ? value.bind(source) : value;
  };
  return new Proxy({}, { get });
}
