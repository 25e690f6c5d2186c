// An app without Keywright, for testing the harness itself.
import { Menu } from 'electron';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';

const item = { label: 'Item', accelerator: 'Ctrl+M', click: () => logRun('menu') };
Menu.setApplicationMenu(Menu.buildFromTemplate([{ label: 'Menu', submenu: [item] }]));
Object.assign(globalThis, { openWindow });
void openWindow();
