import { createShortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { spell } from '../chords.ts';
import { timerFor } from '../press-timer.ts';

/** Every key that is typed is also bound, so that each press has to ask what has focus. */
export const startWith = (more: object): ReturnType<typeof timerFor> =>
  timerFor(
    (chords, run) => {
      const ids = [...chords.map((chord) => spell(chord)), ...'abcdefghijklmnopqrstuvwxyz', 'space'];
      const commands = Object.fromEntries(ids.map((id) => [id, { title: id, keys: id, ...(id === 'ctrl+k' && more) }]));
      const shortcuts = createShortcuts({ commands, layout: getLayout('us'), matchByTypedKey: true, storage: null });
      for (const id of ids) shortcuts.on(id, () => run());
    },
    true,
    'textarea',
  );

export const start = startWith({});
