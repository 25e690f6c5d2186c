import { join } from 'node:path';
import { app, BrowserWindow, Menu, WebContentsView } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

/** Adds a focused view to the first window. */
async function addView(page: string, webPreferences: Electron.WebPreferences): Promise<Electron.WebContents> {
  const view = new WebContentsView({ webPreferences });
  BrowserWindow.getAllWindows().at(-1)?.contentView.addChildView(view);
  view.setBounds({ x: 0, y: 40, width: 1000, height: 720 });
  await view.webContents.loadFile(page);
  view.webContents.focus();
  return view.webContents;
}

const openSettings = (place: 'view' | 'window'): Promise<unknown> =>
  place === 'window'
    ? openWindow('settings.html')
    : addView('settings.html', { preload: join(app.getAppPath(), 'preload.js') });

Menu.setApplicationMenu(null);
void setupShortcuts<string>({ commands, origins: ['file://'] }).then((service) => {
  service.on('window.new', () => logRun('window.new'));
  service.register({ 'main.sync': { title: 'Sync Now', keys: 'mod+y' } });
  Object.assign(globalThis, { service, addView, openSettings });
  return openWindow();
});
