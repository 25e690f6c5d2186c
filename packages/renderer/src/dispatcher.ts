import { isModifierKey } from '../../core/src/candidates.ts';
import { judgeBinding } from '../../core/src/explain.ts';
import type { Keymap, KeyNode } from '../../core/src/keymap.ts';
import { joinCaps } from '../../core/src/label.ts';
import type { KeyEventLike } from '../../core/src/stroke.ts';
import type { Resolution } from './api.ts';
import type { Catalog } from './catalog.ts';
import { callFor, createReleases } from './releases.ts';
import type { Offer, Resolver, Taker } from './resolver.ts';
import type { Store } from './state.ts';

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
  blur(): void;
  resolve(event: KeyEventLike): Resolution | null;
  /** Drops the pending sequence, and runs nothing. */
  cancel(): void;
  pending(): Pending | undefined;
}

export function createDispatcher(store: Store, catalog: Catalog, resolver: Resolver, timeout: number): Dispatcher {
  const releases = createReleases(store.getState().platform === 'mac');
  let pending: Pending | undefined;
  /** The last press that was a step of a sequence, while its key may still be held. */
  let heldStep: KeyEventLike | undefined;

  const claim = ({ entry: { options } }: Taker, event: KeyEventLike): true => {
    if (options.preventDefault !== false) event.preventDefault?.();
    if (options.stopPropagation) event.stopPropagation?.();
    return true;
  };

  /** Offers the completed bindings to their handlers. `isLate`: the key came up while a longer one was possible. */
  const run = (offer: Offer, event: KeyEventLike, isLate?: boolean): boolean => {
    for (const binding of resolver.endsOf(offer)) {
      let ran: Taker | undefined;
      const onRelease: Taker[] = [];
      for (const entry of resolver.readyFor(binding, offer.site)) {
        const taker = { binding, entry };
        const { keyup, repeat } = entry.options;
        if (keyup && !isLate) onRelease.push(taker);
        else if (!ran && ((event.repeat && !repeat) || callFor(taker, event))) ran = taker;
      }
      if (onRelease.length && !event.repeat) releases.arm(event, onRelease, Boolean(ran));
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
    pending = { offer, event, keymap, timer: setTimeout(settle, timeout) };
    store.setState({ pending: [...done, joinCaps(caps, keymap.platform)] });
  };

  const pendingNodes = (): readonly KeyNode[] | undefined =>
    pending?.keymap === catalog.keymap() ? pending.offer.step.nodes : undefined;
  const isHeldStep = (event: KeyEventLike): boolean => Boolean(event.repeat) && event.code === heldStep?.code;

  const keydown = (event: KeyEventLike): boolean => {
    if (heldStep) {
      if (isHeldStep(event)) {
        if (heldStep.defaultPrevented !== false) event.preventDefault?.();
        return true;
      }
      if (pending && (event.repeat || isModifierKey(event.key ?? ''))) return false;
      heldStep = undefined;
    }
    const offer = resolver.offer(event, pending && pendingNodes());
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
      return claim(longer, event);
    }
    if (offer.continues) {
      heldStep = event;
      cancel();
    }
    return run(offer, event) || (longer !== undefined && claim(longer, event));
  };

  return {
    keydown,
    keyup: releases.keyup,
    cancel,
    pending: () => pending,
    blur() {
      cancel();
      releases.blur();
    },
    resolve(event) {
      if (heldStep && (isHeldStep(event) || (pending && event.repeat))) return pending ? { action: 'wait' } : null;
      const offer = resolver.offer(event, pendingNodes());
      if (offer && !event.repeat && resolver.findLonger(offer)) return { action: 'wait' };
      const taker = offer && resolver.findEnd(offer);
      if (!taker || (event.repeat && !taker.entry.options.repeat)) return null;
      return { action: 'run', id: taker.binding.command.id, keys: taker.binding.keys };
    },
  };
}
