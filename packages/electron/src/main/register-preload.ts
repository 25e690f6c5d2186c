import type { Session } from 'electron';
// A named import would fail in the wrong process before the error below could explain why.
import * as electron from 'electron';
import { findInstalled } from './system/installed-files.ts';
import { relocatedFiles } from './system/relocated-files.ts';

const NOT_FOUND =
  'registerPreload() cannot find "keywright/preload-script". Ship node_modules/keywright with the app, or call ' +
  'exposeShortcuts() from "keywright/preload" in a bundled preload script instead.';

/**
 * Runs Keywright's ready preload script before each window's own, in the default session or the one given. Call it
 * at any time before the windows load. A second call for a session changes nothing.
 */
export function registerPreload(session?: Session): void {
  const { app } = electron;
  if (!app) throw new Error("registerPreload() must run in Electron's main process.");
  if (session !== undefined && typeof (session?.registerPreloadScript ?? session?.setPreloads) !== 'function') {
    throw new Error("registerPreload() takes a session, such as session.fromPartition('persist:app'), or nothing.");
  }
  const filePath = relocatedFiles().preload ?? findInstalled('keywright/preload-script', app.getAppPath());
  if (!filePath) throw new Error(NOT_FOUND);

  const register = (): void => addPreload(session ?? electron.session.defaultSession, filePath);
  // No session exists before `ready`.
  if (app.isReady()) register();
  else void app.whenReady().then(register);
}

function addPreload(target: Session, filePath: string): void {
  // Electron 35 brought `registerPreloadScript`, and deprecated `setPreloads`.
  if (typeof target.registerPreloadScript === 'function') {
    const isRegistered = target.getPreloadScripts().some((script) => script.filePath === filePath);
    if (!isRegistered) target.registerPreloadScript({ type: 'frame', filePath });
  } else if (!target.getPreloads().includes(filePath)) {
    target.setPreloads([...target.getPreloads(), filePath]);
  }
}
