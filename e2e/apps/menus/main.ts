import { app } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

app.on('window-all-closed', () => {});

void setupShortcuts({ commands }).then((service) => {
  service.on('window.new', (args) => logRun(args ? `main ${args}` : 'main'));
  service.setApplicationMenu([
    {
      label: '&File',
      submenu: [
        { command: 'tab.new' },
        { command: 'file.save' },
        { command: 'file.saveAll' },
        { command: 'edit.comment' },
        { command: 'window.new' },
        { command: 'window.new', label: 'New Private Window', args: 'private' },
        { role: 'reload' },
        { id: 'wrap', label: 'Wrap', type: 'checkbox', accelerator: 'Ctrl+J', click: () => logRun('wrap') },
      ],
    },
  ]);
  Object.assign(globalThis, { service, openWindow });
  return openWindow();
});
