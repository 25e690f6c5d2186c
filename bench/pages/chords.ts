/** Modifier names, then a key. */
export type Chord = readonly string[];

/** Binds every chord to `run`, which prevents the default as an app's handler would. */
export type Install = (chords: readonly Chord[], run: (event?: Event) => void) => void;

const HELD = ['ctrl', 'alt', 'meta', 'ctrl alt', 'ctrl meta', 'alt meta', 'ctrl alt meta'];
const MODIFIERS = [...HELD, ...HELD.map((held) => `${held} shift`)].map((held) => held.split(' '));
const KEYS = 'kabcdefghijlmnopqrstuvwxyz';

/** Distinct one-step chords, Ctrl+K first. Once the letters run out, the keys are CJK characters. */
export function makeChords(count: number): Chord[] {
  return Array.from({ length: count }, (_, index) => {
    const key = Math.floor(index / MODIFIERS.length);
    return [...(MODIFIERS[index % MODIFIERS.length] ?? []), KEYS[key] ?? String.fromCodePoint(0x4e00 + key)];
  });
}

/** A chord as text, with each modifier under the name that a library knows. */
export function spell(chord: Chord, names: Record<string, string> = {}): string {
  return chord.map((part) => names[part] ?? part).join('+');
}

export const W3C_NAMES = { ctrl: 'Control', alt: 'Alt', meta: 'Meta', shift: 'Shift' };
