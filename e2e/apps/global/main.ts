import { app, globalShortcut, Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

Menu.setApplicationMenu(null);
app.on('window-all-closed', () => {});

void app.whenReady().then(async () => {
  if (process.env.OWN_KEY) globalShortcut.register(process.env.OWN_KEY, () => logRun('own'));
  const service = await setupShortcuts({ commands });
  service.on('app.show', () => logRun('app.show'));
  Object.assign(globalThis, { service });
  await openWindow();
});
