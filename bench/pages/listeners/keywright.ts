import { createShortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { spell } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

export const start = timerFor((chords, run) => {
  const ids = chords.map((chord) => spell(chord));
  const commands = Object.fromEntries(ids.map((id) => [id, { title: id, keys: id }]));
  const shortcuts = createShortcuts({ commands, layout: getLayout('us'), matchByTypedKey: true, storage: null });
  // Keywright prevents the default itself.
  for (const id of ids) shortcuts.on(id, () => run());
});
