import { setTimeout as delay } from 'node:timers/promises';
import { app, BrowserWindow, Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { commands } from '../basic/commands.ts';
import { openWindow } from '../open-window.ts';

Menu.setApplicationMenu(null);
const setUp = (): Promise<unknown> => setupShortcuts({ commands });

const orders: Record<string, () => Promise<unknown>> = {
  async 'awaited before ready'() {
    await setUp();
    // This throws unless the app is ready.
    const window = new BrowserWindow({ webPreferences: { preload: `${app.getAppPath()}/preload.js` } });
    return window.loadFile('index.html');
  },
  'not awaited, before ready': () => Promise.all([setUp(), openWindow()]),
  'not awaited, after ready': () => app.whenReady().then(() => Promise.all([openWindow(), setUp()])),
  'after the window has loaded': () => openWindow().then(() => delay(300).then(setUp)),
};
void orders[process.env.ORDER ?? '']?.();
