import { join } from 'node:path';
import { BrowserWindow, nativeTheme, shell } from 'electron';

function createWindow(): void {
  const window = new BrowserWindow({
    title: 'Notes',
    width: 1180,
    height: 780,
    minWidth: 760,
    minHeight: 480,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1d21' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      // On Linux the spell checker downloads its dictionaries, and this app stays off the network.
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(({ url }) => {
    if (/^(https?|mailto):/.test(url)) shell.openExternal(url).catch(console.error);
    return { action: 'deny' };
  });
  window.loadFile(join(__dirname, '../renderer/index.html')).catch(console.error);
}

/** Brings the app's window to the front, and opens it if there is none. */
export function showWindow(): void {
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  if (window) window.focus();
  else createWindow();
}
