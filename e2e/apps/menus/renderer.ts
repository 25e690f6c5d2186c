import { createRecorder, createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
for (const id of ['tab.new', 'file.save', 'file.saveAll', 'edit.comment'] as const) {
  // Nothing is prevented, so a menu that listened too would run the command a second time.
  shortcuts.on(id, () => logRun(id), { preventDefault: false });
}
Object.assign(window, { shortcuts, recorder: createRecorder(shortcuts) });
