import type { KeyEventLike } from '../../core/src/internal.ts';

/** The window that a target belongs to, or else the target itself. */
export function windowOf(target: EventTarget): EventTarget {
  const { ownerDocument, defaultView } = target as Partial<Element & Pick<Document, 'defaultView'>>;
  return ownerDocument?.defaultView ?? defaultView ?? target;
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

/** When an event happened, on a clock that all windows share. */
export function timeOf(event: KeyEventLike): number {
  const { view, timeStamp = performance.now() } = event as Partial<UIEvent>;
  return (view?.performance ?? performance).timeOrigin + timeStamp;
}
