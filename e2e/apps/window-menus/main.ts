import { join } from 'node:path';
import { app, BaseWindow, BrowserView, BrowserWindow, Menu, type WebContents, WebContentsView } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { commands } from '../global/commands.ts';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';

const webPreferences = { preload: join(app.getAppPath(), 'preload.js'), sandbox: true };

/** Shows the app's page in a `BaseWindow`. Electron 25 has that class too, but only `BrowserView` to put in it. */
async function addView(window: BaseWindow, y: number): Promise<WebContents> {
  const view = window.contentView ? new WebContentsView({ webPreferences }) : new BrowserView({ webPreferences });
  if (view instanceof BrowserView) (window as BrowserWindow).addBrowserView(view);
  else window.contentView.addChildView(view);
  view.setBounds({ x: 0, y, width: 400, height: 200 });
  await view.webContents.loadFile(join(app.getAppPath(), 'index.html'));
  return view.webContents;
}

const ownMenu = (): Menu =>
  Menu.buildFromTemplate([
    { label: 'Own', submenu: [{ label: 'Go', accelerator: 'Ctrl+J', click: () => logRun('own') }] },
  ]);

void app.whenReady().then(async () => {
  // These are older than the service.
  const windows = {
    plain: new BrowserWindow({ webPreferences }),
    bare: new BrowserWindow({ webPreferences }),
    autoHide: new BrowserWindow({ webPreferences, autoHideMenuBar: true }),
    frameless: new BrowserWindow({ webPreferences, frame: false }),
  };
  windows.bare.removeMenu();
  for (const [name, window] of Object.entries(windows)) void window.loadFile('index.html', { hash: name });

  const service = await setupShortcuts({ commands, origins: ['file://'] });
  service.setApplicationMenu([
    {
      label: 'File',
      submenu: [{ command: 'note.save' }, { label: 'Go', accelerator: 'Ctrl+J', click: () => logRun('shared') }],
    },
  ]);
  Object.assign(globalThis, { service, windows, openWindow, ownMenu, addView, BaseWindow });
});
