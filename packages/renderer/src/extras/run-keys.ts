import { judgeBinding, parseKeys, resolveAll, resolveMod, spelledStroke, tryKeys } from '../../../core/src/internal.ts';
import { focusAround } from '../focus/page-focus.ts';
import { callOf } from '../handlers/invoke.ts';
import type { Shortcuts } from '../registry/api.ts';
import { handlingOf, keymapOf, listeningOf } from '../registry/parts.ts';

/** Runs what is bound to `keys`, with no event, as an on-screen key would. Returns whether a handler took it. */
export function runKeys(shortcuts: Shortcuts, keys: string): boolean {
  const keymap = keymapOf(shortcuts);
  const situation = handlingOf(shortcuts).situationAt(focusAround(undefined, listeningOf(shortcuts).target));
  const spelled = parseKeys(keys).map((step) => spelledStroke(resolveMod(step, keymap.platform)));
  const named = resolveAll(keymap, situation, spelled);

  // `keys` stands for a press: that of the binding which is spelled so, or else the one that such a binding would have.
  const { chordPresses } = named ? judgeBinding(keymap, named.binding) : tryKeys(keymap, keys);
  const strokes = chordPresses.map(({ stroke }) => stroke);
  const first = chordPresses.length ? resolveAll(keymap, situation, strokes) : named;
  for (let contender = first; contender; contender = contender.next()) {
    if (handlingOf(shortcuts).invoke(callOf(contender))) return true;
  }
  return false;
}
