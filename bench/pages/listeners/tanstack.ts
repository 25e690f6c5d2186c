import { getHotkeyManager, type HotkeyChord } from '@tanstack/hotkeys';
import { spell, W3C_NAMES } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  // It prevents the default itself.
  for (const chord of chords) getHotkeyManager().register(spell(chord, W3C_NAMES) as HotkeyChord, () => run());
});
