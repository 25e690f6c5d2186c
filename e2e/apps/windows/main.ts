import { join } from 'node:path';
import { app, BrowserWindow, Menu } from 'electron';
import { type SetupOptions, setupShortcuts } from 'keywright/main';
import { exposeShortcuts } from 'keywright/preload';
import { commands } from '../basic/commands.ts';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';

// Tests open the windows and make the set-up calls themselves. With LATE, even the first call is left to them.
const warnings: string[] = [];
process.on('warning', ({ name }) => warnings.push(name));
const { warn } = console;
console.warn = (...parts: unknown[]): void => {
  warnings.push(parts.join(' '));
  warn(...parts);
};

async function setUp(options?: Pick<SetupOptions<string>, 'origins'>): Promise<void> {
  const service = await setupShortcuts({ commands, ...options });
  service.on('edit.suggest', () => logRun('main: edit.suggest'));
  Object.assign(globalThis, { service });
}

/** Opens any address with a preload that lets its frames send what they like. */
function openRaw(url: string): Promise<void> {
  const preload = join(app.getAppPath(), 'raw-preload.js');
  const webPreferences = { preload, sandbox: true, nodeIntegrationInSubFrames: true, webviewTag: true };
  return new BrowserWindow({ webPreferences }).loadURL(url);
}

Object.assign(globalThis, { warnings, setUp, openWindow, openRaw, exposeShortcuts });
Menu.setApplicationMenu(null);
void (process.env.LATE ? Promise.resolve() : setUp()).then(() =>
  openWindow('index.html', process.env.NO_PRELOAD ? { preload: undefined } : {}),
);
