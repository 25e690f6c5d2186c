import { join } from 'node:path';
import { app, BrowserWindow, type WebPreferences } from 'electron';

/** Opens a page of the fixture app in a sandboxed, isolated window. */
export async function openWindow(page = 'index.html', preferences: WebPreferences = {}): Promise<BrowserWindow> {
  await app.whenReady();
  const folder = app.getAppPath();
  const window = new BrowserWindow({
    width: 1000,
    height: 760,
    webPreferences: { preload: join(folder, 'preload.js'), sandbox: true, contextIsolation: true, ...preferences },
  });
  await window.loadFile(join(folder, page));
  return window;
}
