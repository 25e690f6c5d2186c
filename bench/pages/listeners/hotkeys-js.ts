import hotkeys from 'hotkeys-js';
import { spell } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  for (const chord of chords) hotkeys(spell(chord, { meta: 'command' }), run);
});
