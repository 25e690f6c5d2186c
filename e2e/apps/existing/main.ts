import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

const migrate = (): object => ({
  version: 1,
  overrides: JSON.parse(readFileSync(join(app.getPath('userData'), 'keybindings.json'), 'utf8')),
});

setupShortcuts({ commands, migrate }).then((service) => {
  const unmoved = { label: 'New Window', accelerator: 'CmdOrCtrl+N', click: (): void => logRun('menu n') };
  service.setApplicationMenu([{ label: 'File', submenu: [{ command: 'save' }, unmoved] }]);
  Object.assign(globalThis, { service });
  openWindow();
});
