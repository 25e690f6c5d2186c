import { setupShortcuts } from 'keywright/main';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

void setupShortcuts({ commands }).then((service) => {
  service.setApplicationMenu([{ label: 'File', submenu: [{ id: 'save', command: 'note.save' }] }]);
  Object.assign(globalThis, { service });
  return openWindow();
});
