import { joinCaps, judgeBinding } from '../../../core/src/internal.ts';
import { topLayerFirst } from '../registry/activity.ts';
import type { Shortcuts } from '../registry/api.ts';
import { internalsOf } from '../registry/internals.ts';
import { type Readable, readable } from './readable.ts';

/** One way to finish a pending sequence. */
export interface SequenceEnding {
  readonly id: string;
  readonly title: string;
  /** What is left to press, as display text and as key caps. */
  readonly label: string;
  readonly caps: readonly (readonly string[])[];
}

/** A sequence under way. Both lists are empty when there is none. */
export interface SequenceState {
  /** Labels of the steps pressed so far. */
  readonly steps: readonly string[];
  /** Only those that would run something now. */
  readonly endings: readonly SequenceEnding[];
}

const IDLE: SequenceState = { steps: [], endings: [] };

/** Follows the pending sequence and its possible endings. */
export function watchSequence(shortcuts: Shortcuts): Readable<SequenceState> {
  const { store, catalog, dispatcher, resolver, own } = internalsOf(shortcuts);
  let sequence = IDLE;
  let madeFor: unknown;

  const compute = (): SequenceState => {
    const { pending: steps, layers } = store.getState();
    const offer = dispatcher.pending()?.offer;
    if (!offer) return IDLE;
    const keymap = catalog.keymap();
    const continuing = offer.step.nodes.flatMap((node) => [...node.continuing].sort((a, b) => b.weight - a.weight));
    // Of the bindings with one ending, only the first would run.
    const byLabel = new Map<string, SequenceEnding>();
    for (const binding of topLayerFirst(continuing, layers)) {
      const { status, caps: all } = judgeBinding(keymap, binding).explanation;
      const caps = all.slice(steps.length);
      const label = joinCaps(caps, keymap.platform);
      if (status === 'unreachable' || byLabel.has(label) || !resolver.readyFor(binding, offer.site).length) continue;
      byLabel.set(label, { id: binding.command.id, title: binding.command.definition.title, label, caps });
    }
    return { steps, endings: [...byLabel.values()].sort((a, b) => a.label.localeCompare(b.label)) };
  };

  const get = (): SequenceState => {
    if (madeFor !== store.getState()) sequence = compute();
    madeFor = store.getState();
    return sequence;
  };
  return readable(get, (notify) => own(store.subscribe(notify)));
}
