import type { App, BrowserWindow } from 'electron';

/** How long after its page has loaded a window may take to create its registry. */
const PATIENCE_MS = 3000;

const WARNING =
  'Keywright: a window has loaded, but no page has connected. Call exposeShortcuts() from "keywright/preload" in its ' +
  'preload script (or registerPreload() in main), and createShortcuts() in the page. Without the preload, shortcuts ' +
  'are saved in localStorage, and neither the keyboard layout nor the menu reaches the page.';

/** Warns once if a window loads and no page connects. Call the result when one has, to stop. */
export function warnOfMissingPreload(app: App): () => void {
  let isOver = false;
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    isOver = true;
    clearTimeout(timer);
    app.off('browser-window-created', onWindow);
  };
  const warn = (): void => {
    stop();
    console.warn(WARNING);
  };
  const onWindow = (_event: unknown, window: BrowserWindow): void => {
    window.webContents.once('did-finish-load', () => {
      clearTimeout(timer);
      if (!isOver) timer = setTimeout(warn, PATIENCE_MS).unref();
    });
  };
  app.on('browser-window-created', onWindow);
  return stop;
}
