import { Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { openWindow } from '../open-window.ts';
import { commands, presets } from './commands.ts';

// The default menu would close the window on Ctrl+W.
Menu.setApplicationMenu(null);
void setupShortcuts({ commands, presets }).then((service) => {
  Object.assign(globalThis, { service });
  return openWindow();
});
