import { Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

void setupShortcuts({ commands }).then((service) => {
  Object.assign(globalThis, { service });
  // The menu hears a key that neither side has used.
  const submenu = [{ label: 'New Tab', accelerator: 'Ctrl+T', click: () => logRun('menu') }];
  Menu.setApplicationMenu(process.env.WITH_MENU ? Menu.buildFromTemplate([{ label: 'File', submenu }]) : null);
  return openWindow('index.html', { webviewTag: true });
});
