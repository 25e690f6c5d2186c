import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import { app, BrowserWindow, Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { commands } from '../basic/commands.ts';
import { openWindow } from '../open-window.ts';

Menu.setApplicationMenu(null);
const setUp = (): Promise<unknown> => setupShortcuts({ commands });
/** Throws unless the app is ready. */
const open = (): Promise<void> =>
  new BrowserWindow({ webPreferences: { preload: `${app.getAppPath()}/preload.js` } }).loadFile('index.html');

const orders: Record<string, () => Promise<unknown>> = {
  async 'awaited before ready'() {
    await setUp();
    return open();
  },
  'not awaited, before ready': () => Promise.all([setUp(), openWindow()]),
  'not awaited, after ready': () => app.whenReady().then(() => Promise.all([openWindow(), setUp()])),
  async 'in an app that is activated as it starts'() {
    const ensureWindow = (): unknown => BrowserWindow.getAllWindows().length || open();
    app.on('activate', ensureWindow).on('second-instance', ensureWindow);
    const service = setUp();
    await app.whenReady();
    // The system's events come in a later turn of the event loop, while the settings are still being read.
    const activated = nextTurn().then(() => app.emit('activate') && app.emit('second-instance'));
    await Promise.all([open(), service, activated]);
    Object.assign(globalThis, { isStarted: true });
  },
  'after the window has loaded': () => openWindow().then(() => delay(300).then(setUp)),
};
void orders[process.env.ORDER ?? '']?.();
