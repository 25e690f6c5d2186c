import { join } from 'node:path';
import { app, BrowserWindow, WebContentsView } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

/** Adds a focused view to the window: one of the app's pages, or a site in another session. */
async function addView(url: string, isOwn: boolean): Promise<Electron.WebContents> {
  const webPreferences = isOwn ? { preload: join(app.getAppPath(), 'preload.js') } : { partition: 'sites' };
  const view = new WebContentsView({ webPreferences });
  const window = BrowserWindow.getAllWindows()[0] as BrowserWindow;
  window.contentView.addChildView(view);
  view.setBounds({ x: 500, y: 0, width: 500, height: 700 });
  await view.webContents.loadURL(new URL(url, window.webContents.getURL()).href);
  view.webContents.focus();
  return view.webContents;
}

void setupShortcuts({ commands, origins: ['file://'] }).then((service) => {
  for (const id of ['main.window', 'main.quiet'] as const) service.on(id, () => logRun(id));
  const items = (['tab.close', 'tab.pin', 'page.back', 'page.bold', 'main.window'] as const).map((id) => ({
    id,
    command: id,
  }));
  const reload = { label: 'Reload All', accelerator: 'Ctrl+R', click: () => logRun('menu') };
  service.setApplicationMenu([{ label: 'File', submenu: [...items, reload] }]);
  Object.assign(globalThis, { service, addView });
  return openWindow('index.html', { webviewTag: true });
});
