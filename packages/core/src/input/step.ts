import type { Keymap } from '../keymap/keymap.ts';
import type { ReadyHandler } from '../keymap/situation.ts';
import { joinKeys, keyUp, letGoOfAll } from './down-keys.ts';
import { keyDown } from './key-down.ts';
import { answered } from './offers.ts';
import { dropSequence, isTypingItsStep, keepsWaiting, settleSequence } from './sequence.ts';
import type { Input, InputState, Outcome } from './vocabulary.ts';

/** No sequence waits, and no key is down. */
export const IDLE: InputState<never> = { sequence: undefined, down: [] };

/** The one answer to "what happens next?", for a page, forwarded keys and DevTools alike. It has no effect. */
export function step<Handler extends ReadyHandler>(
  keymap: Keymap,
  state: InputState<Handler>,
  input: Input<Handler>,
): Outcome<Handler> {
  switch (input.type) {
    case 'keydown':
      return keyDown(keymap, state, input);
    case 'keyup':
      return keyUp(keymap.platform, state, input);
    case 'answer':
      return answered(state, input.offer, input.taker);
    case 'timeout':
      return input.areEndingsShown && keepsWaiting(keymap, state)
        ? { state, effects: [] }
        : settleSequence(keymap, state);
    case 'click':
      return settleSequence(keymap, joinKeys(state));
    case 'join':
      return { state: joinKeys(state), effects: [] };
    case 'text':
      return isTypingItsStep(state) ? { state, effects: [] } : settleSequence(keymap, state);
    case 'focus':
    case 'keymap':
      return dropSequence(state);
    case 'pause':
    case 'blur':
      return letGoOfAll(dropSequence(state), input.type);
  }
}
