import { join } from 'node:path';
import { app, BrowserView, BrowserWindow, Menu, session, WebContentsView, type WebPreferences } from 'electron';
import { registerPreload, type SetupOptions, setupShortcuts } from 'keywright/main';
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

/** Opens any address in a view. The session `shared` has the ready preload script, and `bare` has none. */
function openView(url: string, webPreferences: WebPreferences): Promise<void> {
  if (webPreferences.partition === 'shared') registerPreload(session.fromPartition('shared'));
  const [window] = BrowserWindow.getAllWindows().slice(-1);
  // Electron 30 brought `contentView`.
  const view = window?.contentView ? new WebContentsView({ webPreferences }) : new BrowserView({ webPreferences });
  if (view instanceof BrowserView) window?.addBrowserView(view);
  else window?.contentView.addChildView(view);
  view.setBounds({ x: 0, y: 0, width: 1000, height: 700 });
  return view.webContents.loadURL(url);
}

Object.assign(globalThis, { warnings, setUp, openWindow, openRaw, openView, exposeShortcuts });
Menu.setApplicationMenu(null);
void (process.env.LATE ? Promise.resolve() : setUp()).then(() =>
  openWindow('index.html', process.env.NO_PRELOAD ? { preload: undefined } : {}),
);
