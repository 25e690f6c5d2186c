// A named import would fail in the wrong process before the error below could explain why.
import * as electron from 'electron';
import { BRIDGE_NAME, type Bridge, type LayoutReport } from '../../../core/src/bridge.ts';
import type { SavedSettings } from '../../../core/src/settings.ts';
import { CHANNELS } from '../channels.ts';
import { createFeed } from './feed.ts';

let exposed = false;

/** Gives the page its saved shortcuts and the keyboard layout, and nothing else. Call it once, in the preload script. */
export function exposeShortcuts(): void {
  const { contextBridge, ipcRenderer } = electron;
  if (!ipcRenderer) {
    throw new Error(
      'exposeShortcuts() must run in a preload script. In the main process, call setupShortcuts() from "keywright/main".',
    );
  }
  if (exposed) throw new Error('exposeShortcuts() was called twice. Call it once in each preload script.');
  exposed = true;

  const layout = createFeed<LayoutReport>(ipcRenderer, CHANNELS.layout);
  const settings = createFeed<SavedSettings>(ipcRenderer, CHANNELS.settings, (message) => {
    console.error(`Keywright: ${message}`);
    return { overrides: [], problems: [{ kind: 'file', message }] };
  });
  const bridge: Bridge = {
    settings: { subscribe: settings.subscribe, save: (edit) => settings.request(CHANNELS.save, edit) },
    onLayout: layout.subscribe,
  };
  if (process.contextIsolated) contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
  else Object.assign(globalThis, { [BRIDGE_NAME]: bridge });
}
