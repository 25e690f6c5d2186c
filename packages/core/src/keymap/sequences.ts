import { judgeBinding } from '../explain/explain.ts';
import { getOrCreate } from '../get-or-create.ts';
import { type Stroke, spelledStroke } from '../keyboard/stroke.ts';
import { holds } from '../syntax/when.ts';
import { type Binding, isSameAction } from './binding.ts';
import type { Keymap } from './keymap.ts';
import { type Contender, resolve } from './resolve.ts';
import { amend, type ReadyHandler, type Situation } from './situation.ts';

/**
 * Who gets some presses, made one after the other with a pause after the last. Nobody, unless they all belong to one
 * binding: the steps that are pending, and then these.
 */
export function resolveAll<Handler extends ReadyHandler>(
  keymap: Keymap,
  situation: Situation<Handler>,
  strokes: readonly Stroke[],
): Contender<Handler> | undefined {
  let { pending } = situation;
  for (const [index, stroke] of strokes.entries()) {
    const decision = resolve(keymap, amend(situation, { pending }), stroke);
    if (decision.action === 'nothing' || decision.steps.length <= pending.length) return undefined;
    if (index === strokes.length - 1) return decision.first;
    if (decision.action === 'run') return undefined;
    pending = decision.steps;
  }
  return undefined;
}

/** The presses that a binding's label names. With no layout to find them on, strokes that mean just its chords. */
export function strokesOf(keymap: Keymap, binding: Binding): readonly Stroke[] {
  const { places } = judgeBinding(keymap, binding);
  return places.length ? places.map(({ stroke }) => stroke) : binding.steps.map(spelledStroke);
}

/** Returns a test of whether what a binding does is the first to get the presses that are left of its label. */
export function createLabelTest(keymap: Keymap, situation: Situation): (binding: Binding) => boolean {
  const winners = new Map<string, Binding | null>();
  return (binding) => {
    if (judgeBinding(keymap, binding).explanation.status === 'unreachable') return false;
    const strokes = strokesOf(keymap, binding).slice(situation.pending.length);
    const findWinner = (): Binding | null => resolveAll(keymap, situation, strokes)?.binding ?? null;
    const winner = getOrCreate(winners, JSON.stringify(strokes), findWinner);
    return winner !== null && isSameAction(winner, binding) && holds(binding.when, situation.context);
  };
}

/** The bindings that the pending sequence can still end as. */
export function endingsOf(keymap: Keymap, situation: Situation): Binding[] {
  return keymap.match(situation.pending).longer.filter(createLabelTest(keymap, situation));
}
