import { createRecorder, createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
for (const id of ['note.capture', 'note.save'] as const) shortcuts.on(id, () => logRun(id));
Object.assign(window, { shortcuts, logRun, recorder: createRecorder(shortcuts) });
