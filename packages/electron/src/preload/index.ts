// A named import would fail in the wrong process before the error below could explain why.
import * as electron from 'electron';
import {
  BRIDGE_NAME,
  type Bridge,
  type LayoutReport,
  problemOf,
  type SavedSettings,
} from '../../../core/src/internal.ts';
import { CHANNELS, type HostState } from '../channels.ts';
import { hasAccess } from './access.ts';
import { createConnections } from './connections.ts';
import { createFeed } from './feed.ts';
import { followLayout } from './layout-feed.ts';

/** Set where a window's preload scripts share it, since each may have its own copy of this module. */
const EXPOSED = Symbol.for('keywright.exposed');
let exposed = false;

/**
 * Gives one of the app's own pages its saved shortcuts, the keyboard layout and the menu, and nothing general. Any other
 * page gets nothing. Call it once, in the preload script.
 */
export function exposeShortcuts(): void {
  const { contextBridge, ipcRenderer } = electron;
  if (!ipcRenderer) {
    throw new Error(
      'exposeShortcuts() must run in a preload script. In the main process, call setupShortcuts() from "keywright/main".',
    );
  }
  if (exposed) throw new Error('exposeShortcuts() was called twice. Call it once in each preload script.');
  exposed = true;
  if (EXPOSED in globalThis || !hasAccess(ipcRenderer)) return;
  Object.defineProperty(globalThis, EXPOSED, { value: true });

  const layout = createFeed<LayoutReport>(ipcRenderer, CHANNELS.layout);
  const settings = createFeed<SavedSettings>(ipcRenderer, CHANNELS.settings, (cause) => {
    const problem = problemOf('file', cause);
    console.error(`Keywright: ${problem.message}`);
    return { overrides: [], problems: [problem] };
  });
  const host = createFeed<HostState>(ipcRenderer, CHANNELS.host);
  const bridge: Bridge = {
    settings: {
      subscribe: settings.subscribe,
      save: (edit) => settings.request(CHANNELS.save, edit),
      revert: (changes) => settings.request(CHANNELS.revert, changes),
    },
    onLayout: followLayout(layout),
    onGlobals: (listener) => host.subscribe(({ globals }) => listener(globals)),
    connect: createConnections(ipcRenderer, host),
    openSettingsFile: async () => void (await settings.request(CHANNELS.open)),
  };
  if (process.contextIsolated) contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
  else Object.assign(globalThis, { [BRIDGE_NAME]: bridge });
}
