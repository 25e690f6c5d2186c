import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
// A named import would fail in the wrong process before the error below could explain why.
import * as electron from 'electron';
import type { LayoutReport } from '../../../core/src/bridge.ts';
import { type Commands, parseCommands } from '../../../core/src/command.ts';
import type { SavedSettings } from '../../../core/src/settings.ts';
import { serveIpc } from './ipc.ts';
import { hostPlatform, watchLayout } from './layout-service.ts';
import { openSettingsFile, type SettingsFile } from './settings-file.ts';
import { createTrust } from './trust.ts';

/** Options of `setupShortcuts`. */
export interface SetupOptions<Id extends string = string> {
  /** The same list that the renderer gives to `createShortcuts`. */
  commands: Commands<Id>;
  /** The preference until the user chooses. Give `createShortcuts` the same value. Default: `false`. */
  matchByTypedKey?: boolean;
  /**
   * The only origins whose top frames may read and change the settings, such as `https://app.example.com`.
   * Default: windows on `file:`, on a custom protocol, or on localhost while the app is not packaged.
   */
  origins?: readonly string[];
}

/** The settings in force and the OS layout, as the main process knows them. */
export interface ServiceState extends SavedSettings {
  /** The user's choice, or else the app's default. */
  matchByTypedKey: boolean;
  layout: LayoutReport;
}

/** The main process's part of Keywright. */
export interface ShortcutService {
  /** The path of `keybindings.json`, which exists from the first edit on. */
  readonly settingsPath: string;
  getState(): ServiceState;
  /** Calls `listener` after every change of the settings or the layout. Returns its undo. */
  subscribe(listener: (state: ServiceState) => void): () => void;
  /** Removes every handler, listener and watcher. Resolves once edits under way are saved. */
  dispose(): Promise<void>;
}

/** How long a stalled disk may hold up start-up, and quitting. */
const START_MS = 1000;
const QUIT_MS = 5000;

const atMost = (ms: number, work: Promise<void>): Promise<void> =>
  Promise.race([work, delay(ms, undefined, { ref: false })]);

/** Keeps the app from quitting in the middle of an edit. Returns its undo. */
function saveBeforeQuit(app: electron.App, file: SettingsFile): () => void {
  let waited = false;
  const onQuit = (event: electron.Event): void => {
    const saving = waited || event.defaultPrevented ? undefined : file.saving();
    waited = saving !== undefined;
    if (!saving) return;
    event.preventDefault();
    void atMost(QUIT_MS, saving).then(() => app.quit());
  };
  app.on('will-quit', onQuit);
  return () => void app.off('will-quit', onQuit);
}

/** Serves the saved shortcuts and the keyboard layout to the app's windows. Call it once, before or after `ready`. */
export async function setupShortcuts<Id extends string>(options: SetupOptions<Id>): Promise<ShortcutService> {
  const { app } = electron;
  if (!app) {
    throw new Error(
      `setupShortcuts() must run in Electron's main process. In a preload script, call exposeShortcuts() from "keywright/preload"; in a page, createShortcuts() from "keywright".`,
    );
  }
  if (!options?.commands) throw new Error('setupShortcuts() needs the commands, as in setupShortcuts({ commands }).');
  const { commands, origins, matchByTypedKey: byDefault = false } = options;
  if (typeof byDefault !== 'boolean') throw new Error('The "matchByTypedKey" option must be true or false.');
  parseCommands(commands, hostPlatform());
  const trust = createTrust({ origins, packaged: app.isPackaged, fileHost: pathToFileURL(app.getAppPath()).host });

  const listeners = new Set<(state: ServiceState) => void>();
  let state: ServiceState = {
    overrides: [],
    problems: [],
    matchByTypedKey: byDefault,
    layout: { status: 'empty', reason: 'The layout has not been read yet.' },
  };
  function update(change: Partial<ServiceState>): void {
    state = { ...state, ...change };
    for (const listener of [...listeners]) {
      try {
        listener(state);
      } catch (error) {
        // The edit is saved, and an app's faulty listener must not make it look otherwise.
        console.error(error);
      }
    }
  }

  // No window exists before `ready`, so no edit can arrive before the file is open.
  const ipc = serveIpc(trust, (edit) => file.save(edit));
  await app.whenReady();

  // An app may move `userData` at any time before `ready`.
  const settingsPath = join(app.getPath('userData'), 'keybindings.json');
  const file = openSettingsFile(settingsPath, (saved) => {
    ipc.settings.publish(saved);
    update({ ...saved, matchByTypedKey: saved.matchByTypedKey ?? byDefault });
  });
  const stopLayout = watchLayout(app, (layout) => {
    ipc.layout.publish(layout);
    update({ layout });
  });
  const stopQuitGuard = saveBeforeQuit(app, file);
  await atMost(START_MS, file.ready);

  let disposal: Promise<void> | undefined;
  async function dispose(): Promise<void> {
    listeners.clear();
    ipc.close();
    stopLayout();
    file.close();
    await file.saving();
    stopQuitGuard();
  }

  return {
    settingsPath,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    // Only once, because the channels may belong to a new service by the second call.
    dispose: () => (disposal ??= dispose()),
  };
}
