import {
  type Decision,
  decide,
  forecast,
  type InputState,
  type KeyDown,
  type KeyEventLike,
  type Keymap,
  keyDownOf,
  type Situation,
  situationWith,
} from '../../../core/src/internal.ts';
import type { RegisteredHandler } from '../handlers/handlers.ts';

/** What a press would do. */
export type Resolution<Id extends string = string> =
  /** Run this command, by this binding. */
  | { action: 'run'; id: Id; keys: string }
  /** Wait for the next step of a sequence. */
  | { action: 'wait' };

/** Why an event is not put to the resolver at all. */
export type Unheard = 'not-keydown' | 'no-key' | 'input-method' | 'prevented' | 'not-ready';

/** What a keydown would do. */
export interface Preview {
  readonly situation: Situation<RegisteredHandler>;
  readonly decision: Decision<RegisteredHandler> | { readonly action: 'nothing'; readonly reason: Unheard };
  /** What the machine would do, as the public API gives it. */
  readonly result: Resolution | null;
  /** The machine's state afterwards. */
  readonly state: InputState<RegisteredHandler>;
}

/** What a preview takes in place of the page's own. */
export type PreviewParts = Partial<Situation<RegisteredHandler> & Pick<Preview, 'state'>>;

interface Page extends Pick<Preview, 'situation' | 'state'> {
  readonly keymap: Keymap;
  readonly isReady: boolean;
}

function whyUnheard({ event, stroke, prior }: KeyDown<unknown>, isReady: boolean): Unheard | undefined {
  if ((event.type ?? 'keydown') !== 'keydown') return 'not-keydown';
  if (!stroke.key && !stroke.code) return 'no-key';
  if (prior) return prior === 'page' ? 'prevented' : 'input-method';
  return isReady ? undefined : 'not-ready';
}

export function previewOf(event: KeyEventLike, page: Page, parts: Omit<PreviewParts, 'state'>): Preview {
  const { keymap, state: before, isReady } = page;
  const situation = situationWith(page.situation, parts);
  const press = keyDownOf(event, situation);
  const reason = whyUnheard(press, isReady);
  // A key that an input method takes can still be the next step of a sequence.
  const decision = !reason || reason === 'input-method' ? decide(keymap, before, press) : undefined;
  if (!decision) {
    return {
      situation,
      decision: { action: 'nothing', reason: reason ?? 'input-method' },
      result: null,
      state: before,
    };
  }

  const { state, first, isTaken } = forecast(keymap, before, press);
  const runs = first && (!press.isRepeat || first.handlers[0]?.options.repeat);
  if (runs)
    return {
      situation,
      decision,
      state,
      result: { action: 'run', id: first.binding.command.id, keys: first.binding.keys },
    };
  return { situation, decision, state, result: isTaken && state.sequence?.isActive ? { action: 'wait' } : null };
}
