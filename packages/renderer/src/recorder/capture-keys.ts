import {
  isScrolling,
  type KeyEventLike,
  type Keymap,
  lacksKeyDown,
  modelStroke,
  modsOf,
  noteComposingKey,
  SHIFT,
  strokeOf,
  TYPING_CODES,
} from '../../../core/src/internal.ts';
import { windowOf, withFields } from '../events.ts';
import { createTapReader } from '../gestures/taps.ts';
import { suspendIme } from '../input-method/suspend-ime.ts';
import type { Shortcuts } from '../registry/api.ts';
import { declarationsOf, lifecycleOf, listeningOf } from '../registry/parts.ts';

/**
 * Chromium tells the input method only at the next frame that a field is read-only, so it can still take a quick key.
 * That key composes nothing, and the layout knows what it was.
 */
function takenBack(event: KeyEventLike, { layout, platform }: Keymap): KeyEventLike {
  if (event.type !== 'keydown' || event.keyCode !== 229 || event.isComposing) return event;
  const stroke = strokeOf(event);
  if (stroke.mods & ~SHIFT || !TYPING_CODES.includes(stroke.code)) return event;
  // Without a time, it is not taken for the input method's copy of itself.
  const fields = { key: modelStroke(stroke, layout, platform).key, keyCode: 0, timeStamp: undefined };
  return withFields(event, fields);
}

/**
 * Gives every keydown, keyup and blur to `listener`, until undone. No command, menu item or listener of the page
 * gets the key, unless `listener` returns `false` to leave it to the page. With `gestures`, it also gets
 * mouse buttons, the wheel and double taps as keys, and after a tap of modifiers, their last keydown with the type `tap`.
 */
export function captureKeys(
  shortcuts: Shortcuts,
  listener: (event: KeyEventLike) => unknown,
  { gestures = false } = {},
): () => void {
  const { input, layout, target, record } = listeningOf(shortcuts);
  const { untilDisposed } = lifecycleOf(shortcuts);
  const { keymap } = declarationsOf(shortcuts);

  // An event that is left to the page reaches the registry's own listener as well.
  let passed: KeyEventLike | undefined;
  let lastDown: string | undefined;
  const taps = gestures ? createTapReader() : undefined;
  const stopIntercepting = input.intercept((event, reported) => {
    if (reported === passed) return true;
    if ((event.type ?? 'keydown') === 'keydown') layout.hear(event, event.key ?? '', event.code ?? '', modsOf(event));
    const tap = taps?.hear(event, reported);
    // A turn of the wheel is one event, and its keydown has already decided whether the page scrolls.
    if (event.type === 'keyup' && isScrolling(strokeOf(event))) return true;
    if (event.type === 'keyup' && event.key !== lastDown && lacksKeyDown(keymap(), event))
      listener(withFields(event, { type: 'keydown' }));
    lastDown = event.type === 'keyup' ? undefined : event.key;
    const isLeft = listener(takenBack(event, keymap())) === false;
    // Hangul sends a key that it has no use for again, and that copy must not count as well.
    noteComposingKey(event);
    if (isLeft) passed = reported;
    else if (event.type !== 'blur') {
      event.preventDefault?.();
      (event as Partial<Event>).stopImmediatePropagation?.();
    }
    if (tap) listener(withFields(tap.down, { type: 'tap' }));
    return true;
  });

  const view = target && windowOf(target);
  const handle = (event: Event): boolean => input.handle(event);
  for (const type of ['keydown', 'keyup']) view?.addEventListener(type, handle, { capture: true });
  const resume = record();
  const stopGestures = gestures ? input.gestures.hearAll() : undefined;
  const resumeIme = suspendIme();

  return untilDisposed(() => {
    for (const type of ['keydown', 'keyup']) view?.removeEventListener(type, handle, { capture: true });
    stopIntercepting();
    stopGestures?.();
    taps?.reset();
    resumeIme();
    resume();
  });
}
