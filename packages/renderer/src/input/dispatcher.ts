import {
  type Command,
  isModifierKey,
  joinCaps,
  judgeBinding,
  type KeyEventLike,
  type Keymap,
} from '../../../core/src/internal.ts';
import type { Resolution } from '../registry/api.ts';
import type { Catalog } from '../registry/catalog.ts';
import type { Entry } from '../registry/handlers.ts';
import { callFor, createReleases } from '../registry/releases.ts';
import type { Offer, Resolver, Taker } from '../registry/resolver.ts';
import type { Store } from '../registry/state.ts';
import type { Step } from './first-steps.ts';

/** A sequence that waits for its next step. */
export interface Pending {
  readonly offer: Offer;
  readonly event: KeyEventLike;
  readonly keymap: Keymap;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** Carries out what the resolver decides, and remembers what is between two events. */
export interface Dispatcher {
  keydown(event: KeyEventLike): boolean;
  keyup(event: KeyEventLike): boolean;
  /** Forgets every key that is down: drops the pending sequence, and ends holds. */
  blur(): void;
  resolve(event: KeyEventLike): Resolution | null;
  pending(): Pending | undefined;
}

/** A timer that is set for longer, as for `Infinity`, fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function createDispatcher(store: Store, catalog: Catalog, resolver: Resolver, timeout: number): Dispatcher {
  const releases = createReleases(store.getState().platform === 'mac');
  let pending: Pending | undefined;
  /** The last press that was a step of a sequence, while its key may still be held. */
  let heldStep: KeyEventLike | undefined;

  const claim = ({ options }: Entry, event: KeyEventLike): true => {
    if (options.preventDefault !== false) event.preventDefault?.();
    if (options.stopPropagation) event.stopPropagation?.();
    return true;
  };

  /** Offers the completed bindings to their handlers. `isLate`: the key came up while a longer one was possible. */
  const run = (offer: Offer, event: KeyEventLike, isLate?: boolean): boolean => {
    let declined: Command | undefined;
    for (const binding of resolver.endsOf(offer)) {
      // One press can be two bindings of a command, as `mod+k` and `ctrl+k` are on Linux.
      if (binding.command === declined) continue;
      declined = binding.command;

      const entries = resolver.readyFor(binding, offer.site);
      const ran = entries.find((entry) => !entry.options.keyup && callFor({ binding, entry }, event));
      const onRelease = entries.filter((entry) => entry.options.keyup);
      const release = (event?: KeyEventLike): boolean => onRelease.some((entry) => callFor({ binding, entry }, event));
      if (isLate) release(event);
      else if (onRelease.length && !event.repeat) releases.arm(event, release, Boolean(ran));
      const taker = ran ?? onRelease[0];
      if (taker) return claim(taker, event);
    }
    return false;
  };

  const cancel = (): void => {
    if (!pending) return;
    clearTimeout(pending.timer);
    pending = undefined;
    store.setState({ pending: [] });
  };

  /** No further step came, so a binding that was already complete runs: `g` beside `g d`. */
  const settle = (): void => {
    const last = pending;
    cancel();
    if (last?.keymap === catalog.keymap()) run(last.offer, last.event, true);
  };

  const wait = (offer: Offer, event: KeyEventLike, longer: Taker): void => {
    const keymap = catalog.keymap();
    const done = store.getState().pending;
    const caps = judgeBinding(keymap, longer.binding).explanation.caps.slice(done.length, done.length + 1);
    clearTimeout(pending?.timer);
    // The path is gone from the event once its dispatch ends.
    offer.site.path();
    pending = { offer, event, keymap, timer: setTimeout(settle, Math.min(timeout, LONGEST_TIMER)) };
    store.setState({ pending: [...done, joinCaps(caps, keymap.platform)] });
  };

  const pendingStep = (): Step | undefined => (pending?.keymap === catalog.keymap() ? pending.offer.step : undefined);
  const isHeldStep = (event: KeyEventLike): boolean => Boolean(event.repeat) && event.code === heldStep?.code;

  const keydown = (event: KeyEventLike): boolean => {
    releases.keydown(event);
    if (heldStep) {
      if (isHeldStep(event)) {
        if (heldStep.defaultPrevented !== false) event.preventDefault?.();
        return true;
      }
      if (pending && (event.repeat || isModifierKey(event.key ?? ''))) return false;
      heldStep = undefined;
    }
    const offer = resolver.offer(event, pending && pendingStep());
    if (pending && !offer?.continues) {
      settle();
      // What just ran may have changed what this key means.
      return keydown(event);
    }
    if (!offer) return false;

    const longer = resolver.findLonger(offer);
    if (longer && !event.repeat) {
      heldStep = event;
      wait(offer, event, longer);
      return claim(longer.entry, event);
    }
    if (offer.continues) {
      heldStep = event;
      cancel();
    }
    return run(offer, event) || (longer !== undefined && claim(longer.entry, event));
  };

  return {
    keydown,
    keyup: releases.keyup,
    pending: () => pending,
    blur() {
      heldStep = undefined;
      cancel();
      releases.blur();
    },
    resolve(event) {
      if (heldStep && (isHeldStep(event) || (pending && event.repeat))) return pending ? { action: 'wait' } : null;
      const offer = resolver.offer(event, pendingStep());
      if (offer && !event.repeat && resolver.findLonger(offer)) return { action: 'wait' };
      const taker = offer && resolver.findEnd(offer);
      if (!taker || (event.repeat && !taker.entry.options.repeat)) return null;
      return { action: 'run', id: taker.binding.command.id, keys: taker.binding.keys };
    },
  };
}
