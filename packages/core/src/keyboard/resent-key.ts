import type { KeyEventLike } from './stroke.ts';

type TimedEvent = KeyEventLike & { readonly timeStamp?: number };

/** The last key of a composition, and the times that a copy of it can have. There is one keyboard for all registries. */
let last: { readonly code: string | undefined; readonly from: number; until: number } | undefined;

/** Takes each keydown, keyup and `compositionend`, from the start of a composition up to the first plain keydown. */
export function noteComposingKey(event: TimedEvent): void {
  const { type, code, timeStamp = Number.NaN } = event;
  if (type === 'keydown') {
    const isInputMethods = event.isComposing || event.keyCode === 229 || isResentKey(event);
    last = isInputMethods ? { code, from: timeStamp, until: timeStamp } : undefined;
  } else if (last && (type === 'compositionend' || code === last.code)) last.until = Math.max(last.until, timeStamp);
}

/**
 * A Hangul input method ends its composition at any key that it has no use for, and then sends that key again as a
 * plain keydown. The copy has the time of the press or, on a busy system, of the release; a second press is later than
 * both, and than the commit. Chords and function keys are never meant to end a composition, so their copies count.
 */
export function isResentKey(event: TimedEvent): boolean {
  if (!last || event.code !== last.code || event.type !== 'keydown') return false;
  const { timeStamp = Number.NaN } = event;
  if (!(timeStamp >= last.from && timeStamp <= last.until) || event.isComposing || event.keyCode === 229) return false;
  return !(event.ctrlKey || event.altKey || event.metaKey || /^F\d/.test(`${event.code}`));
}
