import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

void setupShortcuts({ commands }).then((service) => {
  for (const id of ['main.tools', 'main.window', 'main.greedy'] as const) service.on(id, () => logRun(id));
  service.setApplicationMenu([
    {
      label: 'File',
      submenu: [
        { id: 'tab.new', command: 'tab.new' },
        { id: 'pane.find', command: 'pane.find' },
        { command: 'main.tools' },
        { label: 'Wrap', accelerator: 'Ctrl+U', click: () => logRun('wrap') },
      ],
    },
  ]);
  Object.assign(globalThis, { service });
  return openWindow('index.html', { sandbox: process.env.SANDBOX !== 'off' });
});
