import { app } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

void app.whenReady().then(async () => {
  const service = await setupShortcuts({ commands, relocate: true });
  service.on('app.show', () => logRun('app.show'));
  const items = (['edit.undo', 'edit.comment', 'edit.umlaut'] as const).map((command) => ({ command }));
  service.setApplicationMenu([{ label: 'Edit', submenu: [...items, { label: 'Own', accelerator: 'Ctrl+.' }] }]);
  Object.assign(globalThis, { service });
  await openWindow();
});
