import { keycodeOf } from './keycodes.ts';

/** Real key presses through the X server. Keys are positions joined by `+`, as in `Ctrl+Shift+Digit7`. */
export interface Keyboard {
  /** Presses and releases each chord in turn. Spaces separate chords. */
  press(chords: string): Promise<void>;
  /** Holds keys down. X repeats the last one until it is released. */
  down(keys: string): Promise<void>;
  /** Releases keys, last first. */
  up(keys: string): Promise<void>;
}

// xdotool would read Escape's keycode, "9", as the character.
const keycodesOf = (keys: string): string[] => keys.split('+').map((key) => String(keycodeOf(key)).padStart(2, '0'));
const down = (keys: string): string[] => keycodesOf(keys).flatMap((keycode) => ['keydown', keycode]);
const up = (keys: string): string[] =>
  keycodesOf(keys)
    .reverse()
    .flatMap((keycode) => ['keyup', keycode]);

/** A keyboard that sends its presses through `xdotool`. */
export function createKeyboard(xdotool: (args: string[]) => Promise<unknown>): Keyboard {
  return {
    async press(chords) {
      await xdotool(chords.split(' ').flatMap((chord) => [...down(chord), ...up(chord)]));
    },
    async down(keys) {
      await xdotool(down(keys));
    },
    async up(keys) {
      await xdotool(up(keys));
    },
  };
}
