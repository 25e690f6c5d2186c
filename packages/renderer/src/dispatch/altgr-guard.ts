import { type KeyEventLike, type Keymap, strokeOf } from '../../../core/src/internal.ts';
import type { Dispatcher } from './dispatcher.ts';

/** AltGr's own keydown follows at once. This allows for a busy page, and is too short to notice. */
const FOLLOW_MS = 50;

/**
 * On Windows, AltGr begins with a keydown of ControlLeft that looks like any other. Where `ctrl` alone is bound and the
 * layout may have AltGr, such a keydown is held back until it is clear that AltGr does not follow.
 */
export function guardAltGr(dispatcher: Dispatcher, keymap: () => Keymap): Dispatcher {
  let held: { event: KeyEventLike; reported: KeyEventLike; timer: ReturnType<typeof setTimeout> } | undefined;

  const drop = (): void => {
    clearTimeout(held?.timer);
    held = undefined;
  };
  const letThrough = (): void => {
    const last = held;
    drop();
    if (last) dispatcher.keydown(last.event, last.reported);
  };
  const mayBeAltGr = (event: KeyEventLike): boolean => {
    if (event.code !== 'ControlLeft') return false;
    const { layout, match } = keymap();
    return (!layout || layout.altGr || layout.isPartial) && match([strokeOf(event)]).ends.length > 0;
  };

  return {
    ...dispatcher,
    keydown(event, reported, arrival) {
      if (arrival?.isEarly && event.code === 'ControlLeft') return false;
      if (held && event.key === 'AltGraph') drop();
      letThrough();
      if (!mayBeAltGr(event)) return dispatcher.keydown(event, reported, arrival);
      held = { event, reported, timer: setTimeout(letThrough, FOLLOW_MS) };
      return dispatcher.preview(event).result !== null;
    },
    keyup(event, reported) {
      letThrough();
      return dispatcher.keyup(event, reported);
    },
    interrupt(cause) {
      drop();
      dispatcher.interrupt(cause);
    },
  };
}
