import { isResentKey } from '../keyboard/resent-key.ts';
import { type KeyEventLike, keyIdOf, type Stroke, strokeOf } from '../keyboard/stroke.ts';
import type { Situation } from '../keymap/situation.ts';
import type { KeyDown, Prior } from './vocabulary.ts';

function priorOf(event: KeyEventLike, { key }: Stroke): Prior | undefined {
  if (event.isComposing) return 'composition';
  if (key === 'Process' || event.keyCode === 229) return 'input-method';
  if (isResentKey(event)) return 'commit';
  return event.defaultPrevented ? 'page' : undefined;
}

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
  return { type: 'keydown', event, stroke, keyId, isRepeat, prior: priorOf(event, stroke), situation, turn };
}
