import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { internalsOf } from '../registry/internals.ts';
import type { KeyInput } from './key-input.ts';

const byInput = /* @__PURE__ */ new WeakMap<KeyInput, Set<KeyInput['correct']>>();

/**
 * Corrects each key event before it is matched or recorded, until undone. `correct` returns the fields that replace
 * the event's own, nothing to leave it as it is, or `null` to ignore it.
 */
export function correctEvents(
  shortcuts: Shortcuts,
  correct: (event: KeyEventLike) => Partial<KeyEventLike> | null | undefined,
): () => void {
  const { input, own } = internalsOf(shortcuts);
  const correction = (event: KeyEventLike): KeyEventLike | null => {
    const fields = correct(event);
    return fields ? withFields(event, fields) : fields === null ? null : event;
  };
  const corrections = byInput.get(input) ?? new Set();
  byInput.set(input, corrections.add(correction));
  input.correct = chain(corrections);
  return own(() => corrections.delete(correction));
}

/** Made apart from `correctEvents`, whose scope would keep an undone hook alive. */
function chain(corrections: Iterable<KeyInput['correct']>): KeyInput['correct'] {
  return (reported) => [...corrections].reduce<KeyEventLike | null>((event, next) => event && next(event), reported);
}

/** A real event cannot be copied: its fields are getters, and its methods need it as `this`. */
function withFields(event: KeyEventLike, fields: Partial<KeyEventLike>): KeyEventLike {
  const get = (_: object, name: string | symbol): unknown => {
    const source = Object.hasOwn(fields, name) ? fields : event;
    const value = Reflect.get(source, name);
    return typeof value === 'function' ? value.bind(source) : value;
  };
  return new Proxy({}, { get });
}
