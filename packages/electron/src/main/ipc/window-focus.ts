import type { BaseWindow } from 'electron';
import * as electron from 'electron';

/** The class of every window. Electron makes `BaseWindow` public in version 30. */
export const windowClass = (): typeof BaseWindow => electron.BaseWindow ?? electron.BrowserWindow;

/** Hears every window of the app gain and lose focus. */
export interface WindowFocus {
  /** Starts to listen to each new `BaseWindow`, whose creation Electron does not announce. Returns whether one has focus. */
  discover(): boolean;
  dispose(): void;
}

export function watchWindowFocus(onFocus: () => void, onBlur: () => void): WindowFocus {
  const { app, BrowserWindow } = electron;
  const heard = new Set<BaseWindow>();
  let isDisposed = false;

  app.on('browser-window-focus', onFocus);
  app.on('browser-window-blur', onBlur);

  return {
    discover() {
      if (isDisposed) return false;
      for (const window of heard) if (window.isDestroyed()) heard.delete(window);
      const found = windowClass()
        .getAllWindows()
        .filter((window) => !(window instanceof BrowserWindow) && !heard.has(window));
      for (const window of found) heard.add(window.on('focus', onFocus).on('blur', onBlur).on('closed', onBlur));
      return found.some((window) => window.isFocused());
    },
    dispose() {
      isDisposed = true;
      app.off('browser-window-focus', onFocus);
      app.off('browser-window-blur', onBlur);
      for (const window of heard) window.off('focus', onFocus).off('blur', onBlur).off('closed', onBlur);
    },
  };
}
