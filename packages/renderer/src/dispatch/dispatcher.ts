import {
  createMachine,
  type Fate,
  type Focus,
  hasAltGr,
  isModifierKey,
  type KeyDown,
  type KeyEventLike,
  type Keymap,
  keyDownOf,
  keyIdOf,
  lacksKeyDown,
  modsOf,
  type Situation,
} from '../../../core/src/internal.ts';
import { withFields } from '../events.ts';
import { PageFocus } from '../focus/page-focus.ts';
import { watchTap } from '../gestures/watch-tap.ts';
import type { RegisteredHandler } from '../handlers/handlers.ts';
import { callOf, type Invoker } from '../handlers/invoke.ts';
import { refuseComposition } from '../input-method/suspend-ime.ts';
import type { LayoutTracker } from '../layout/layout-tracker.ts';
import type { Store } from '../state/state.ts';
import { type LostKeys, watchLostKeys } from './lost-keys.ts';
import { type Preview, type PreviewParts, previewOf } from './preview.ts';
import { followSequence, type SequenceView } from './sequence-in-page.ts';

/** How a keydown comes to the dispatcher. */
export interface Arrival {
  /** That of a terminal which has focus. */
  readonly reserved?: Focus['reserved'];
  /** Set when the page's listeners have yet to see it. It comes again after them, unless it is stopped. */
  readonly isEarly?: boolean;
}

/** The page's adapter of the input machine: it turns events into inputs, and carries out the effects. */
export interface Dispatcher {
  /** `event` is `reported` after the app's corrections. Returns whether a command took it. */
  keydown(event: KeyEventLike, reported: KeyEventLike, arrival?: Arrival): boolean;
  /** `event` is absent if the keyup was dropped on its way. The key is up all the same. */
  keyup(event: KeyEventLike | undefined, reported: KeyEventLike): boolean;
  /** Drops the pending sequence, and ends holds. */
  interrupt(cause: 'pause' | 'blur'): void;
  /** Whether the next keydown may have to be taken ahead of the page's listeners. */
  wantsEarly(): boolean;
  /** What a keydown would do. It has no effect. */
  preview(event: KeyEventLike, parts?: PreviewParts): Preview;
  readonly sequence: SequenceView;
  readonly lostKeys: LostKeys;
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
  situationAt(focus: PageFocus): Situation<RegisteredHandler>;
}

function apply({ isTaken, prevents, stops }: Fate, event: KeyEventLike): boolean {
  if (prevents) event.preventDefault?.();
  if (stops) event.stopPropagation?.();
  return isTaken;
}

export function createDispatcher(parts: DispatcherParts): Dispatcher {
  const { store, invoker, layout, target, keymap, situationAt } = parts;
  const lostKeys = watchLostKeys(keymap, situationAt, target);
  /** The modifier that is down alone, and what stops watching for whatever joins it. */
  let tap: { key: KeyDown<RegisteredHandler>; stop(): void } | undefined;
  let allowComposition: (() => void) | undefined;
  /** The last keydown that came early, and what became of it. */
  let early: { reported: KeyEventLike; wasOffered: boolean; fate?: Fate } | undefined;

  const machine = createMachine<RegisteredHandler>({
    keymap,
    offer({ contender, press, key, isDelayed }) {
      if (early && !isDelayed) early.wasOffered = true;
      allowComposition?.();
      return invoker.invoke(callOf(contender, press.event, key, press.situation.focus as PageFocus));
    },
    obey: (order) =>
      order.type === 'release' ? invoker.release(order.key, order.event, order.wasAlone) : sequence.obey(order),
  });
  const sequence = followSequence(machine, parts);

  const join = (): unknown => hear({ type: 'join' });
  const hear: typeof machine.hear = (input) => {
    const fate = machine.hear(input);
    const key = machine.state.down.find(({ key, isAlone }) => isAlone && isModifierKey(key.stroke.key))?.key;
    if (key === tap?.key) return fate;
    tap?.stop();
    tap = key && {
      key,
      stop: watchTap(key.event, (other) => other.repeat || keyIdOf(other) === key.keyId || join(), join),
    };
    return fate;
  };

  const keydown: Dispatcher['keydown'] = (event, reported, arrival) => {
    const isEarly = arrival?.isEarly;
    const before = !isEarly && early?.reported === reported ? early : undefined;
    const visit = isEarly ? { reported, wasOffered: false, fate: undefined as Fate | undefined } : undefined;
    early = visit;
    if (before?.fate) return before.fate.isTaken;

    const key = event.key ?? '';
    const code = event.code ?? '';
    const mods = modsOf(event);
    if (!isEarly) lostKeys.arrived(reported, code || key);
    if (!before) layout.hear(event, key, code, mods);
    const { state } = machine;
    // Most typing ends here.
    if (!state.sequence && !state.down.length && keymap().match().rulesOut(key, code, mods)) return false;

    const focus = new PageFocus(event, target, arrival?.reserved);
    const stroke = { key, code, mods, altGr: hasAltGr(event) };
    const turn = isEarly ? 'early' : before?.wasOffered ? 'late' : undefined;
    const press = keyDownOf(event, situationAt(focus), { reported, stroke, turn });
    const fate = hear(press);
    if (press.prior === 'page' && !isEarly) lostKeys.lost(event, reported, focus);
    if (press.prior === 'input-method' && fate.prevents) {
      allowComposition?.();
      allowComposition = refuseComposition();
    }
    if (visit && (fate.isTaken || fate.stops)) {
      visit.fate = fate;
      lostKeys.arrived(reported, code || key);
    }
    return apply(fate, event);
  };

  return {
    keydown,
    sequence,
    lostKeys,
    keyup(event, reported) {
      const down = event && lacksKeyDown(keymap(), event, machine.state) && withFields(event, { type: 'keydown' });
      const isTaken = down ? keydown(down, reported) : false;
      lostKeys.keyup(event, reported);
      if (!machine.state.down.length) return isTaken;
      const heard = event ?? reported;
      return apply(hear({ type: 'keyup', reported, event, focus: new PageFocus(heard, target) }), heard) || isTaken;
    },
    interrupt(cause) {
      early = undefined;
      lostKeys.interrupt();
      sequence.forgetRefusal();
      allowComposition?.();
      hear({ type: cause });
    },
    wantsEarly() {
      const { state } = machine;
      return (
        Boolean(state.sequence) || state.down.some((key) => key.isStep || key.owner) || keymap().capturing.size > 0
      );
    },
    preview(event, { state = machine.state, ...others } = {}) {
      const situation = situationAt(new PageFocus(event, target));
      return previewOf(event, { keymap: keymap(), state, situation, isReady: store.get().ready }, others);
    },
  };
}
