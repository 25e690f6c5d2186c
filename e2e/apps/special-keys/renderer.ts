import { createRecorder, createShortcuts, watchHeldKeys } from 'keywright';
import { logRun } from '../log-run.ts';

const taps = ['shift', 'ctrl'];
const ids = [...taps, 'mod+k mod+s', 'capslock', 'f19', 'browserrefresh', 'help', 'clear', 'undo'];
const commands = Object.fromEntries(ids.map((keys) => [keys, { title: keys, keys }]));
const shortcuts = createShortcuts({ commands, storage: null, sequenceTimeout: Number.POSITIVE_INFINITY });
for (const id of ids) shortcuts.on(id, () => logRun(id), { keyup: taps.includes(id) });

const list = document.getElementById('list') as HTMLElement;
list.addEventListener('keydown', (event) => event.key === 'ArrowUp' && event.stopPropagation());
const pointed: string[] = [];
for (const type of ['pointerdown', 'pointerup', 'wheel']) {
  list.addEventListener(type, (event) => {
    event.stopPropagation();
    pointed.push(type);
  });
}
list.focus();

Object.assign(window, { shortcuts, pointed, recorder: createRecorder(shortcuts), held: watchHeldKeys(shortcuts) });
