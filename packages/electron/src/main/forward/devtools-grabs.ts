import {
  type Binding,
  forecast,
  IDLE,
  type InputState,
  type KeyDown,
  type Keymap,
  keyDownOf,
  type ReadyHandler,
  type Situation,
  type Stroke,
  strokesOf,
} from '../../../../core/src/internal.ts';
import type { Grab } from './devtools-script.ts';

const ESCAPE: Stroke = { key: 'Escape', code: 'Escape', mods: 0, altGr: false };

/** A press of which only the stroke is known. */
export const keyDownAt = (stroke: Stroke, situation: Situation): KeyDown<ReadyHandler> =>
  keyDownOf({}, situation, { stroke });

/** Asks the input machine which presses it would keep from DevTools, along the labels of some bindings. */
export function grabsFor(keymap: Keymap, situation: Situation, bindings: readonly Binding[]): Grab[] {
  const after = (state: InputState<ReadyHandler>, paths: readonly (readonly Stroke[])[]): Grab[] => {
    const strokes = [...paths.flatMap((path) => path.slice(0, 1)), ...(state.sequence ? [ESCAPE] : [])];
    const distinct = new Map(strokes.map((stroke) => [JSON.stringify(stroke), stroke]));
    return [...distinct].flatMap(([name, stroke]) => {
      const outcome = forecast(keymap, state, keyDownAt(stroke, situation));
      if (!outcome.prevents) return [];
      const rests = paths.filter(([head]) => JSON.stringify(head) === name).map((path) => path.slice(1));
      return { stroke, next: outcome.state.sequence ? after(outcome.state, rests) : [] };
    });
  };
  return after(
    IDLE,
    bindings.map((binding) => strokesOf(keymap, binding)),
  );
}
