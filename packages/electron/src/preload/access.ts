import type { IpcRenderer } from 'electron';
import { NO_BRIDGE } from '../../../core/src/internal.ts';
import { ACCESS } from '../access.ts';

/** The parts of `window` that are used here; this project is compiled without the DOM's types. */
declare const window: {
  readonly top: unknown;
  readonly location: { readonly href: string };
  addEventListener(type: string, listener: () => void, options: { once: boolean }): void;
};

/** Whether this page may see the bridge. If it may not, main hears when it makes a registry all the same. */
export function hasAccess(ipc: IpcRenderer): boolean {
  const folder = process.env[ACCESS.variable];
  const isMainListening = folder !== undefined && process.execPath.startsWith(folder);
  const isMainFrame = window.top === window;
  const { href } = window.location;
  // With nobody to ask, the page may be the app's own, and has to catch up when main is set up.
  if (isMainFrame && (!isMainListening || ipc.sendSync(ACCESS.ask, href) === true)) return true;
  window.addEventListener(NO_BRIDGE.question, () => ipc.send(ACCESS.missed, href, isMainFrame), { once: true });
  return false;
}
