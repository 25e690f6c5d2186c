import { judgeBinding } from '../explain/explain.ts';
import { getOrCreate } from '../get-or-create.ts';
import { type Stroke, spelledStroke } from '../keyboard/stroke.ts';
import { holds } from '../syntax/when.ts';
import { type Binding, isSameAction } from './binding.ts';
import type { Keymap } from './keymap.ts';
import { resolveAll } from './resolve.ts';
import type { Situation } from './situation.ts';

/** The presses that a binding's label names. With no layout to find them on, strokes that mean just its chords. */
export function strokesOf(keymap: Keymap, binding: Binding): readonly Stroke[] {
  const { places } = judgeBinding(keymap, binding);
  return places.length ? places.map(({ stroke }) => stroke) : binding.steps.map(spelledStroke);
}

/** Returns a test of whether what a binding does is the first to get the presses that are left of its label. */
export function createLabelTest(
  keymap: Keymap,
  situation: Situation,
  pending: readonly Stroke[] = [],
): (binding: Binding) => boolean {
  const winners = new Map<string, Binding | null>();
  return (binding) => {
    if (judgeBinding(keymap, binding).explanation.status === 'unreachable') return false;
    const strokes = strokesOf(keymap, binding).slice(pending.length);
    const findWinner = (): Binding | null => resolveAll(keymap, situation, strokes, pending)?.binding ?? null;
    const winner = getOrCreate(winners, JSON.stringify(strokes), findWinner);
    return winner !== null && isSameAction(winner, binding) && holds(binding.when, situation.context);
  };
}

/** The bindings that the pending sequence can still end as. */
export function endingsOf(keymap: Keymap, situation: Situation, pending: readonly Stroke[]): Binding[] {
  return keymap.match(pending).longer.filter(createLabelTest(keymap, situation, pending));
}
