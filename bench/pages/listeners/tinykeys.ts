import { tinykeys } from 'tinykeys';
import { spell, W3C_NAMES } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  tinykeys(window, Object.fromEntries(chords.map((chord) => [spell(chord, W3C_NAMES), run])));
});
