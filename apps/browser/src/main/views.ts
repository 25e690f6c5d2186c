import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { app, WebContentsView } from 'electron';
import type { ShortcutService } from 'keywright/main';

const inApp = (...path: string[]): string => join(app.getAppPath(), ...path);

/** A tab that loads in the background must not take the focus, and the spell checker would download dictionaries. */
const quiet = { focusOnNavigation: false, spellcheck: false };

/** A view for one of the app's own pages, which have the preload and a registry. */
export function createAppView(page: 'toolbar.html' | 'settings.html'): WebContentsView {
  const view = new WebContentsView({ webPreferences: { ...quiet, preload: inApp('out/preload.js') } });
  view.webContents.on('will-navigate', (event) => event.preventDefault());
  view.webContents.loadFile(inApp('static', page)).catch(console.error);
  return view;
}

/** A view for sites, which have a session of their own and no preload. */
export function createSiteView(service: ShortcutService, address: string): WebContentsView {
  // Electron 41 shows no PDF in a partition that is kept only in memory.
  const tab = new WebContentsView({ webPreferences: { ...quiet, partition: 'persist:sites', plugins: true } });
  service.forwardKeys(tab.webContents);
  tab.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  visit(tab, address);
  return tab;
}

/** This browser stays off the network: an address is the name of a file in `static/sites`. */
export function visit(tab: WebContentsView, address: string): void {
  const file = inApp('static/sites', basename(address));
  const isSite = /\.(html|pdf)$/.test(file) && existsSync(file);
  // A load rejects when the user stops it, goes elsewhere or closes the tab.
  tab.webContents.loadFile(isSite ? file : inApp('static/sites/missing.html')).catch(() => {});
}
