import { getOrCreate } from '../get-or-create.ts';
import { type Stroke, spelledStroke } from '../keyboard/stroke.ts';
import { type Binding, isSameAction } from '../keymap/binding.ts';
import type { Keymap } from '../keymap/keymap.ts';
import { topLayerFirst } from '../keymap/precedence.ts';
import { admit, resolveAll } from '../keymap/resolve.ts';
import type { Situation } from '../keymap/situation.ts';
import { isTrue } from '../syntax/when.ts';
import { judgeBinding } from './explain.ts';

/** The presses that a binding's label names. With no layout to find them on, strokes that mean just its chords. */
export function strokesOf(keymap: Keymap, binding: Binding): readonly Stroke[] {
  const { chordPresses } = judgeBinding(keymap, binding);
  return chordPresses.length ? chordPresses.map(({ stroke }) => stroke) : binding.steps.map(spelledStroke);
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
    return winner !== null && isSameAction(winner, binding) && isTrue(binding.when, situation.context);
  };
}

/** Working out a label is dear, and nobody reads a longer list. */
const MAX_ENDINGS = 300;

/** The bindings that the pending sequence can still end as. Of too many, those that go first on their keys. */
export function endingsOf(keymap: Keymap, situation: Situation, pending: readonly Stroke[]): Binding[] {
  const { longer, firstPress } = keymap.match(pending);
  const isEnding = createLabelTest(keymap, situation, pending);
  if (longer.length <= MAX_ENDINGS) return longer.filter(isEnding);
  const byKeys = new Map<string, Binding>();
  for (const binding of topLayerFirst(longer, situation.layers)) {
    if (byKeys.has(binding.keys) || typeof admit(binding, situation, firstPress) === 'string') continue;
    if (byKeys.set(binding.keys, binding).size === MAX_ENDINGS) break;
  }
  return [...byKeys.values()].filter(isEnding);
}
