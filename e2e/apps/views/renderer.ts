import { createRecorder, createShortcuts, listenInFrame } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
const name = location.hash.slice(1) || 'host';
const handle = (id: keyof typeof commands) => shortcuts.on(id, () => logRun(`${name} ${id}`));

if (name === 'host') {
  for (const id of Object.keys(commands) as (keyof typeof commands)[]) if (!id.startsWith('main')) handle(id);
  shortcuts.on('page.talk', () => logRun('host quiet'), { keyup: true });
}
Object.assign(window, { shortcuts, handle, listenInFrame, recorder: createRecorder(shortcuts) });
