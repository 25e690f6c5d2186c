import { type Binding, isImePress, isModifierKey, type KeyEventLike, strokeOf } from '../../../core/src/internal.ts';
import { createFirstSteps, type Step } from '../input/first-steps.ts';
import { pathOf } from '../input/text-field.ts';
import { heightOf, isActive, topLayerFirst } from './activity.ts';
import type { Catalog } from './catalog.ts';
import type { Entry, Handlers, Site } from './handlers.ts';
import type { Store } from './state.ts';

/** What an event reaches, and where it was pressed. */
export interface Offer {
  readonly step: Step;
  readonly site: Site;
  /** Whether it continues the pending sequence. */
  readonly continues: boolean;
}

/** A binding, and a handler that is ready to take it. */
export interface Taker {
  readonly binding: Binding;
  readonly entry: Entry;
}

/** Decides what a press means. Nothing here has an effect. */
export interface Resolver {
  /** What the event reaches: after the pending steps if it continues them, else as a first step. */
  offer(event: KeyEventLike, pending?: Step): Offer | null;
  /** The completed bindings, in the order to try them. */
  endsOf(offer: Offer): readonly Binding[];
  /** The handlers that would take a binding at this site, in the order to try them. */
  readyFor(binding: Binding, site: Site): readonly Entry[];
  /** The completed binding that would be tried first. */
  findEnd(offer: Offer): Taker | undefined;
  /** A longer binding that is worth waiting for. */
  findLonger(offer: Offer): Taker | undefined;
}

export function createResolver(store: Store, catalog: Catalog, handlers: Handlers): Resolver {
  const firstStep = createFirstSteps();

  const endsOf: Resolver['endsOf'] = ({ step }) => topLayerFirst(step.ends, store.getState().layers);

  const readyFor: Resolver['readyFor'] = ({ command }, site) =>
    // A pending sequence can outlast its command.
    catalog.get(command.id) === command && isActive(command, store.getState())
      ? handlers.of(command.id).filter((entry) => entry.isEnabled() && entry.reaches(command, site))
      : [];

  const findEnd: Resolver['findEnd'] = (offer) => {
    for (const binding of endsOf(offer)) {
      const [entry] = readyFor(binding, offer.site);
      if (entry) return { binding, entry };
    }
  };

  const findLonger: Resolver['findLonger'] = (offer) => {
    if (!offer.step.nodes.length) return undefined;
    const { layers } = store.getState();
    // A sequence in a lower layer does not hold up a complete binding above it.
    const complete = findEnd(offer);
    const floor = complete ? heightOf(complete.binding.command, layers) : 0;
    for (const { continuing } of offer.step.nodes) {
      for (const binding of continuing) {
        const [entry] = heightOf(binding.command, layers) >= floor ? readyFor(binding, offer.site) : [];
        if (entry) return { binding, entry };
      }
    }
  };

  const offerAt = (event: KeyEventLike, step: Step, continues: boolean): Offer => {
    let path: readonly unknown[] | undefined;
    const site: Site = {
      edits: step.edits,
      path() {
        path ??= event.composedPath?.();
        if (!path?.length) path = pathOf(event.target);
        return path;
      },
    };
    return { step, site, continues };
  };

  return {
    endsOf,
    readyFor,
    findEnd,
    findLonger,
    offer(event, pending) {
      const keymap = catalog.keymap();
      const first = firstStep(event, keymap);
      if (!first && !pending) return null;
      const { ready, paused } = store.getState();
      if (!ready || paused || event.defaultPrevented || isImePress(event)) return null;
      if (pending) {
        const stroke = strokeOf(event);
        if (isModifierKey(stroke.key)) return null;
        // The first step decides whether a sequence is typing: in a field `mod+k s` runs, and `g d` does not.
        const next = offerAt(event, { ...pending, ...keymap.match(stroke, pending.nodes), stroke }, true);
        if (findEnd(next) || findLonger(next)) return next;
      }
      return first && offerAt(event, first, false);
    },
  };
}
