import {
  amend,
  type Binding,
  captures,
  type Decision,
  type Focus,
  goesFirst,
  hasAltGr,
  isImePress,
  isModifierKey,
  isResentKey,
  joinCaps,
  judgeBinding,
  type KeyEventLike,
  type Keymap,
  keyIdOf,
  modsOf,
  onlyThose,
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
import { trackClaimedPresses } from './claimed-presses.ts';
import { PageFocus } from './page-focus.ts';
import { type TakenKeys, watchTakenKeys } from './taken-keys.ts';

/** Why an event is not put to the resolver at all. */
export type Unheard = 'not-keydown' | 'no-key' | 'input-method' | 'prevented' | 'not-ready';

/** What a keydown would do. */
export interface Preview {
  readonly situation: Situation<RegisteredHandler>;
  readonly decision: Decision<RegisteredHandler> | { readonly action: 'nothing'; readonly reason: Unheard };
  /** The decision as the public API gives it, and as it stands for a key that repeats. */
  readonly result: Resolution | null;
}

/** How a keydown comes to the dispatcher. */
export interface Arrival {
  /** That of a terminal which has focus. */
  readonly reserved?: Focus['reserved'];
  /** Set when the page's listeners have yet to see it. It comes again after them, unless it is stopped. */
  readonly isEarly?: boolean;
}

/** Carries out what the resolver decides, and remembers what is between two events. */
export interface Dispatcher {
  /** `event` is `reported` after the app's corrections. */
  keydown(event: KeyEventLike, reported: KeyEventLike, arrival?: Arrival): boolean;
  /** Whether the next keydown may have to be taken ahead of the page's listeners. */
  wantsEarly(): boolean;
  /** `event` is absent if the keyup was dropped on its way. The key is up all the same. */
  keyup(event: KeyEventLike | undefined, reported: KeyEventLike): boolean;
  /** Drops the pending sequence, and ends holds. */
  interrupt(): void;
  /** Forgets which presses commands took, since their keys will come up unheard. */
  forgetPresses(): void;
  /** Has no effect. `parts` replace those of the page's situation. */
  preview(event: KeyEventLike, parts?: Partial<Pick<Situation, 'paused' | 'pending' | 'focus'>>): Preview;
  /** The situation in which a sequence waits, if one does. */
  waiting(): Situation<RegisteredHandler> | undefined;
  readonly taken: TakenKeys;
}

/** What a dispatcher works with. */
export interface DispatcherParts {
  readonly store: Store;
  readonly invoker: Invoker;
  readonly layout: LayoutTracker;
  readonly sequenceTimeout: number;
  /** Where the registry listens. */
  readonly target: EventTarget | null;
  keymap(): Keymap;
  situationAt(focus: PageFocus, pending?: readonly Stroke[]): Situation<RegisteredHandler>;
}

/** A sequence that waits for its next step. */
interface Sequence {
  keymap: Keymap;
  readonly situation: Situation<RegisteredHandler>;
  readonly focus: PageFocus;
  readonly event: KeyEventLike;
  readonly timer: ReturnType<typeof setTimeout>;
  /** The last step as it was reported, while its key is down. */
  down: KeyEventLike | undefined;
}

/** A keydown that has come early. */
interface EarlyVisit {
  readonly reported: KeyEventLike;
  /** Set if it has been dealt with: whether it was taken. */
  result?: boolean;
  /** Set if the commands with `capture` have declined it. */
  wasOffered?: boolean;
}

const PLAIN_ARRIVAL: Arrival = {};

/** A timer that is set for longer, as for `Infinity`, fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

function claim({ options }: RegisteredHandler, event: KeyEventLike, isEarly?: boolean): true {
  const prevents = options.preventDefault !== false;
  if (prevents) event.preventDefault?.();
  // Some editors act on a key even if it has been prevented.
  if (options.stopPropagation || (isEarly && prevents)) event.stopPropagation?.();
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
  target,
  keymap,
  situationAt,
}: DispatcherParts): Dispatcher {
  const { platform } = store.get();
  let sequence: Sequence | undefined;
  /** The last press that was a step of a sequence. Its repeats are not steps, nor presses of their own. */
  let lastStep: KeyEventLike | undefined;
  let early: EarlyVisit | undefined;
  const taken = watchTakenKeys(keymap, situationAt, target);
  const claimed = trackClaimedPresses(platform, target);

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

  // A sequence that can no longer go on must not be shown as waiting. The layout is left out, as a step may teach it.
  store.watch(['overrides', 'bindings', 'preset', 'matchByTypedKey', 'locale'], () => {
    if (sequence && !waiting()) cancel();
  });

  /** No further step came, so a binding that was already complete runs: `g` beside `g d`. */
  const settle = (): void => {
    const situation = waiting();
    const { event, down, focus } = sequence ?? {};
    cancel();
    if (situation) invokeInTurn(invoker.invoke, resolvePending(keymap(), situation), event, down, focus);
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
    sequence = { keymap: keymap(), situation: situationAt(focus, steps), focus, event, timer, down };
    store.set({ pending: [...store.get().pending, joinCaps(caps, platform)] });
  };

  /** Claims a keydown, and remembers that for the rest of its press. */
  const take = (
    handler: RegisteredHandler,
    event: KeyEventLike,
    stroke: Stroke,
    focus: PageFocus,
    isEarly?: boolean,
  ): true => {
    if (handler.options.preventDefault !== false && !event.repeat) claimed.add(stroke, focus);
    return claim(handler, event, isEarly);
  };

  /** Carries out the resolver's decision. `visit` is set for a key that comes early, or has come early before. */
  const dispatch = (
    event: KeyEventLike,
    reported: KeyEventLike,
    stroke: Stroke,
    arrival: Arrival,
    visit?: EarlyVisit,
  ): boolean => {
    const { reserved, isEarly } = arrival;
    const focus = new PageFocus(event, target, reserved);
    const situation = situationAt(focus, sequence && waiting()?.pending);
    // The key that has ended a composition runs nothing. If it is bound, it does not edit either, unless it is text.
    const isOnlyKept = isResentKey(event) && stroke.key.length > 1;
    const decision = whyUnheard(event, stroke.key) && !isOnlyKept ? undefined : resolve(keymap(), situation, stroke);
    if (decision?.action === 'nothing' && decision.reason === 'between-steps') {
      if (visit) visit.result = false;
      return false;
    }
    const isNothing = !decision || decision.action === 'nothing';
    if (sequence && (isNothing || decision.steps.length === 1)) {
      if (sequence.down && keyIdOf(sequence.down) === keyIdOf(reported)) sequence.down = undefined;
      lastStep = undefined;
      settle();
      // What just ran may have changed what this key means.
      return dispatch(event, reported, stroke, arrival, visit);
    }
    if (!decision && !isEarly) taken.lost(event, reported, focus);
    if (isNothing || (isEarly && !goesFirst(keymap(), situation, decision))) return false;

    const ending = decision.action === 'wait' ? decision.ending : undefined;
    if (isOnlyKept) return claim((ending ?? decision.first)?.handlers[0] as RegisteredHandler, event, isEarly);
    if (ending && !event.repeat) {
      lastStep = event;
      wait(decision.steps, ending.binding, focus, event, reported);
      return take(ending.handlers[0] as RegisteredHandler, event, stroke, focus, isEarly);
    }
    let { first } = decision;
    if (sequence) {
      lastStep = event;
      cancel();
      if (visit) visit.result = false;
    } else if (visit && (isEarly || visit.wasOffered)) {
      // The commands with `capture` have their turn before the page's listeners, and the others after.
      first = onlyThose(first, (binding) => captures(binding) === Boolean(isEarly));
      visit.wasOffered = true;
    }
    const taker = invokeInTurn(invoker.invoke, first, event, reported, focus) ?? ending?.handlers[0];
    return taker !== undefined && take(taker, event, stroke, focus, isEarly);
  };

  const hear = (event: KeyEventLike, reported: KeyEventLike, arrival: Arrival, visit?: EarlyVisit): boolean => {
    const isNew = !visit || arrival.isEarly;
    if (isNew) invoker.keydown(reported);
    if (lastStep) {
      if (repeatsLastStep(event)) {
        if (lastStep.defaultPrevented === false) return true;
        event.preventDefault?.();
        if (arrival.isEarly) event.stopPropagation?.();
        return true;
      }
      if (sequence && (event.repeat || isModifierKey(event.key ?? ''))) return false;
      if (!sequence) lastStep = undefined;
    }

    const key = event.key ?? '';
    const code = event.code ?? '';
    const mods = modsOf(event);
    if (!arrival.isEarly) taken.arrived(reported, code || key);
    const isWaiting = sequence && waiting();
    if (isNew) layout.hear(event, key, code, mods);
    const current = keymap();
    // What a step teaches of the layout does not end its own sequence.
    if (sequence && isWaiting) sequence.keymap = current;
    if (!sequence && current.match().rulesOut(key, code, mods)) return false;
    return dispatch(event, reported, { key, code, mods, altGr: hasAltGr(event) }, arrival, visit);
  };

  /** A repeat that the page is not to get. Commands have their whole turn at once, since it will not come again. */
  const withhold = (event: KeyEventLike, reported: KeyEventLike, { reserved, isEarly }: Arrival): true => {
    hear(event, reported, { reserved });
    event.preventDefault?.();
    if (isEarly) event.stopPropagation?.();
    return true;
  };

  const keydown: Dispatcher['keydown'] = (event, reported, arrival = PLAIN_ARRIVAL) => {
    const visit: EarlyVisit | undefined = arrival.isEarly
      ? { reported }
      : early?.reported === reported
        ? early
        : undefined;
    early = arrival.isEarly ? visit : undefined;
    const isClaimed =
      visit?.result ??
      (claimed.keydown(event) ? withhold(event, reported, arrival) : hear(event, reported, arrival, visit));
    if (visit && isClaimed) visit.result = true;
    if (arrival.isEarly && visit?.result !== undefined) taken.arrived(reported, keyIdOf(event) ?? '');
    return isClaimed;
  };

  const whyNotAsked = (event: KeyEventLike): Unheard | undefined => {
    if ((event.type ?? 'keydown') !== 'keydown') return 'not-keydown';
    if (!event.key && !event.code) return 'no-key';
    return whyUnheard(event) ?? (store.get().ready ? undefined : 'not-ready');
  };

  return {
    keydown,
    waiting,
    taken,
    wantsEarly: () => lastStep !== undefined || claimed.wantsEarly || keymap().capturing.size > 0,
    forgetPresses: claimed.clear,
    keyup(event, reported) {
      if (sequence?.down && isReleaseOf(reported, sequence.down, platform)) sequence.down = undefined;
      taken.keyup(event, reported);
      claimed.keyup(event ?? reported);
      return invoker.keyup(reported, event);
    },
    interrupt() {
      lastStep = undefined;
      cancel();
      taken.interrupt();
      invoker.interrupt();
    },
    preview(event, parts) {
      const own = situationAt(new PageFocus(event, target), waiting()?.pending);
      const situation = parts ? amend(own, parts) : own;
      const reason = whyNotAsked(event);
      if (reason) return { situation, decision: { action: 'nothing', reason }, result: null };
      const decision = resolve(keymap(), situation, strokeOf(event));
      if (sequence && event.repeat) return { situation, decision, result: { action: 'wait' } };
      return { situation, decision, result: repeatsLastStep(event) ? null : resultOf(decision, event.repeat) };
    },
  };
}
