import { noteComposingKey } from '../../../core/src/internal.ts';

const COMPOSING_EVENTS = ['keydown', 'keyup', 'compositionend'];

/** Call at a window's `compositionstart`. It hears keys only until the first plain one, so typing pays nothing. */
export function followComposition(view: EventTarget): void {
  for (const type of COMPOSING_EVENTS) view.addEventListener(type, hear, { capture: true });
}

function hear(event: Event): void {
  const { type, isComposing, keyCode, currentTarget } = event as KeyboardEvent;
  noteComposingKey(event);
  if (type !== 'keydown' || isComposing || keyCode === 229) return;
  for (const type of COMPOSING_EVENTS) currentTarget?.removeEventListener(type, hear, { capture: true });
}
