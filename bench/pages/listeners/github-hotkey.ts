import { install } from '@github/hotkey';
import { spell, W3C_NAMES } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  for (const chord of chords) {
    const button = document.createElement('button');
    // Preventing this event spares the click that would follow.
    button.addEventListener('hotkey-fire', run);
    install(button, spell(chord, W3C_NAMES));
  }
});
