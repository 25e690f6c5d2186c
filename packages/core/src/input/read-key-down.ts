import { imeUseOf, type KeyEventLike, keyIdOf, type Stroke, strokeOf } from '../keyboard/stroke.ts';
import type { Situation } from '../keymap/situation.ts';
import type { KeyDown } from './vocabulary.ts';

/** What an adapter knows of a keydown besides the event. */
export interface KeyDownDetails extends Pick<KeyDown<unknown>, 'turn'> {
  /** The event before the app's corrections. */
  readonly reported?: KeyEventLike;
  /** Each field of a real event is dear to read, so a caller passes on what it has read. */
  readonly stroke?: Stroke;
}

/** A keydown as the machine hears it. */
export function keyDownOf<Handler>(
  event: KeyEventLike,
  situation: Situation<Handler>,
  { reported = event, stroke = strokeOf(event), turn }: KeyDownDetails = {},
): KeyDown<Handler> {
  const keyId = reported === event ? stroke.code || stroke.key : keyIdOf(reported);
  const isRepeat = Boolean(event.repeat);
  const prior = imeUseOf(event, stroke.key) ?? (event.defaultPrevented ? 'page' : undefined);
  return { type: 'keydown', event, stroke, keyId, isRepeat, prior, situation, turn };
}
