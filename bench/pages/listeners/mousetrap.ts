import Mousetrap from 'mousetrap';
import { spell } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  for (const chord of chords) Mousetrap.bind(spell(chord), run);
});
