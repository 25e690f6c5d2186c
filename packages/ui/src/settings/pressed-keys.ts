import {
  ALT,
  CTRL,
  type Keymap,
  META,
  modelStroke,
  type Press,
  pressOf,
  recordedChord,
  recordedTap,
  SHIFT,
  type Stroke,
  spokenForm,
  tryKeys,
} from '../../../core/src/internal.ts';

/** The keys that the list is filtered by. */
export interface PressedKeys {
  /** The first step. */
  readonly press: Press;
  readonly caps: readonly (readonly string[])[];
  readonly spoken: string;
}

/** What the platform would report for a press. */
export function strokeFor({ code, ctrl, shift, alt, meta, altGr }: Press, { layout, platform }: Keymap): Stroke {
  const mods = (ctrl ? CTRL : 0) | (shift ? SHIFT : 0) | (alt ? ALT : 0) | (meta ? META : 0);
  return modelStroke({ code, mods, altGr }, layout, platform);
}

/** The ids of the commands with a binding that these strokes complete or begin, in any context. */
export function commandsAt(keymap: Keymap, strokes: readonly Stroke[]): Set<string> {
  const { ends, longer } = keymap.match(strokes);
  const bindings = [...ends, ...longer];
  return new Set(bindings.map(({ command }) => command.id));
}

export function describePressed(keymap: Keymap, strokes: readonly Stroke[]): PressedKeys | null {
  const [first] = strokes;
  if (!first) return null;
  const steps = strokes.map((stroke) => {
    const chord = recordedChord(stroke, keymap) ?? recordedTap(stroke, keymap);
    const verdict = chord ? tryKeys(keymap, chord) : undefined;
    return { caps: verdict?.explanation.caps ?? [[stroke.code]], names: verdict?.names ?? [[stroke.code]] };
  });
  const names = steps.flatMap((step) => step.names);
  return {
    press: pressOf(first.code, first.mods, first.altGr),
    caps: steps.flatMap(({ caps }) => caps),
    spoken: spokenForm(names, keymap),
  };
}
