import {
  amend,
  type Binding,
  type Decision,
  type Focus,
  hasAltGr,
  isImePress,
  isModifierKey,
  joinCaps,
  judgeBinding,
  type KeyEventLike,
  type Keymap,
  keyIdOf,
  modsOf,
  resolve,
  resolvePending,
  type Situation,
  type Stroke,
  strokeOf,
} from '../../../core/src/internal.ts';
import type { LayoutTracker } from '../layout/layout-tracker.ts';
import type { Resolution } from '../registry/api.ts';
import type { RegisteredHandler } from '../registry/handlers.ts';
import { type Invoker, invokeInTurn, isReleaseOf } from '../registry/invoke.ts';
import type { Store } from '../registry/state.ts';
import { PageFocus } from './page-focus.ts';

/** Why an event is not put to the resolver at all. */
export type Unheard = 'not-keydown' | 'no-key' | 'input-method' | 'prevented' | 'not-ready';

/** What a keydown would do. */
export interface Preview {
  readonly situation: Situation<RegisteredHandler>;
  readonly decision: Decision<RegisteredHandler> | { readonly action: 'nothing'; readonly reason: Unheard };
  /** The decision as the public API gives it, and as it stands for a key that repeats. */
  readonly result: Resolution | null;
}

/** Carries out what the resolver decides, and remembers what is between two events. */
export interface Dispatcher {
  /** `event` is `reported` after the app's corrections. `reserved` is that of a terminal which has focus. */
  keydown(event: KeyEventLike, reported: KeyEventLike, reserved?: Focus['reserved']): boolean;
  /** `event` is absent if the keyup was dropped on its way. The key is up all the same. */
  keyup(event: KeyEventLike | undefined, reported: KeyEventLike): boolean;
  /** Forgets every key that is down: drops the pending sequence, and ends holds. */
  interrupt(): void;
  /** Has no effect. `parts` replace those of the page's situation. */
  preview(event: KeyEventLike, parts?: Pick<Situation, 'paused' | 'pending'>): Preview;
  /** The situation in which a sequence waits, if one does. */
  waiting(): Situation<RegisteredHandler> | undefined;
}

/** What a dispatcher works with. */
export interface DispatcherParts {
  readonly store: Store;
  readonly invoker: Invoker;
  readonly layout: LayoutTracker;
  readonly sequenceTimeout: number;
  keymap(): Keymap;
  situationAt(focus: PageFocus, pending?: readonly Stroke[]): Situation<RegisteredHandler>;
}

/** A sequence that waits for its next step. */
interface Sequence {
  keymap: Keymap;
  readonly situation: Situation<RegisteredHandler>;
  readonly event: KeyEventLike;
  readonly timer: ReturnType<typeof setTimeout>;
  /** The last step as it was reported, while its key is down. */
  down: KeyEventLike | undefined;
}

/** A timer that is set for longer, as for `Infinity`, fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

function claim({ options }: RegisteredHandler, event: KeyEventLike): true {
  if (options.preventDefault !== false) event.preventDefault?.();
  if (options.stopPropagation) event.stopPropagation?.();
  return true;
}

function whyUnheard(event: KeyEventLike, key?: string): Unheard | undefined {
  if (isImePress(event, key)) return 'input-method';
  return event.defaultPrevented ? 'prevented' : undefined;
}

function resultOf(decision: Preview['decision'], isRepeat: boolean | undefined): Resolution | null {
  if (decision.action === 'nothing') return null;
  if (decision.action === 'wait' && !isRepeat) return { action: 'wait' };
  const { first } = decision;
  if (!first || (isRepeat && !first.handlers[0]?.options.repeat)) return null;
  return { action: 'run', id: first.binding.command.id, keys: first.binding.keys };
}

export function createDispatcher({
  store,
  invoker,
  layout,
  sequenceTimeout,
  keymap,
  situationAt,
}: DispatcherParts): Dispatcher {
  const { platform } = store.get();
  let sequence: Sequence | undefined;
  /** The last press that was a step of a sequence. Its repeats are not steps, nor presses of their own. */
  let lastStep: KeyEventLike | undefined;

  /** Steps that were pressed on another keymap may mean something else on this one. */
  const waiting: Dispatcher['waiting'] = () => (sequence?.keymap === keymap() ? sequence.situation : undefined);
  const repeatsLastStep = (event: KeyEventLike): boolean =>
    lastStep !== undefined && Boolean(event.repeat) && event.code === lastStep.code;

  const cancel = (): void => {
    if (!sequence) return;
    clearTimeout(sequence.timer);
    sequence = undefined;
    store.set({ pending: [] });
  };

  /** No further step came, so a binding that was already complete runs: `g` beside `g d`. */
  const settle = (): void => {
    const situation = waiting();
    const { event, down } = sequence ?? {};
    cancel();
    if (situation) invokeInTurn(invoker.invoke, resolvePending(keymap(), situation), event, down);
  };

  const wait = (
    steps: readonly Stroke[],
    ending: Binding,
    focus: PageFocus,
    event: KeyEventLike,
    down: KeyEventLike,
  ): void => {
    const caps = judgeBinding(keymap(), ending).explanation.caps.slice(steps.length - 1, steps.length);
    clearTimeout(sequence?.timer);
    focus.remember();
    const timer = setTimeout(settle, Math.min(sequenceTimeout, LONGEST_TIMER));
    sequence = { keymap: keymap(), situation: situationAt(focus, steps), event, timer, down };
    store.set({ pending: [...store.get().pending, joinCaps(caps, platform)] });
  };

  const keydown: Dispatcher['keydown'] = (event, reported, reserved) => {
    invoker.keydown(reported);
    if (lastStep) {
      if (repeatsLastStep(event)) {
        if (lastStep.defaultPrevented !== false) event.preventDefault?.();
        return true;
      }
      if (sequence && (event.repeat || isModifierKey(event.key ?? ''))) return false;
      lastStep = undefined;
    }

    const key = event.key ?? '';
    const code = event.code ?? '';
    const mods = modsOf(event);
    const isWaiting = sequence && waiting();
    layout.hear(event, key, code, mods);
    const current = keymap();
    // What a step teaches of the layout does not end its own sequence.
    if (sequence && isWaiting) sequence.keymap = current;
    if (!sequence && current.match().rulesOut(key, code, mods)) return false;

    const stroke = { key, code, mods, altGr: hasAltGr(event) };
    const focus = new PageFocus(event, reserved);
    const situation = situationAt(focus, sequence && waiting()?.pending);
    const decision = whyUnheard(event, key) ? undefined : resolve(current, situation, stroke);
    const isNothing = !decision || decision.action === 'nothing';
    if (sequence && (isNothing || decision.steps.length === 1)) {
      if (sequence.down && keyIdOf(sequence.down) === keyIdOf(reported)) sequence.down = undefined;
      settle();
      // What just ran may have changed what this key means.
      return keydown(event, reported, reserved);
    }
    if (isNothing) return false;

    const ending = decision.action === 'wait' ? decision.ending : undefined;
    if (ending && !event.repeat) {
      lastStep = event;
      wait(decision.steps, ending.binding, focus, event, reported);
      return claim(ending.handlers[0] as RegisteredHandler, event);
    }
    if (sequence) {
      lastStep = event;
      cancel();
    }
    const taker = invokeInTurn(invoker.invoke, decision.first, event, reported) ?? ending?.handlers[0];
    return taker !== undefined && claim(taker, event);
  };

  const whyNotAsked = (event: KeyEventLike): Unheard | undefined => {
    if ((event.type ?? 'keydown') !== 'keydown') return 'not-keydown';
    if (!event.key && !event.code) return 'no-key';
    return whyUnheard(event) ?? (store.get().ready ? undefined : 'not-ready');
  };

  return {
    keydown,
    waiting,
    keyup(event, reported) {
      if (sequence?.down && isReleaseOf(reported, sequence.down, platform)) sequence.down = undefined;
      return invoker.keyup(reported, event);
    },
    interrupt() {
      lastStep = undefined;
      cancel();
      invoker.interrupt();
    },
    preview(event, parts) {
      const own = situationAt(new PageFocus(event), waiting()?.pending);
      const situation = parts ? amend(own, parts) : own;
      const reason = whyNotAsked(event);
      if (reason) return { situation, decision: { action: 'nothing', reason }, result: null };
      const decision = resolve(keymap(), situation, strokeOf(event));
      if (sequence && event.repeat) return { situation, decision, result: { action: 'wait' } };
      return { situation, decision, result: repeatsLastStep(event) ? null : resultOf(decision, event.repeat) };
    },
  };
}
