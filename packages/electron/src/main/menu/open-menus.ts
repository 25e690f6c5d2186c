import * as electron from 'electron';
import type { Runtime } from '../runtime/runtime.ts';

/**
 * Calls `onOpen` whenever a native menu opens, until undone. Electron tells only the menu itself, and the app may have
 * built that without Keywright, so this listens in on the events of all menus.
 */
function watchOpenMenus(onOpen: () => void): () => void {
  const { Menu, systemPreferences } = electron;
  const prototype: NodeJS.EventEmitter = Menu.prototype;
  const { emit } = prototype;
  let isStopped = false;

  function wrapper(this: NodeJS.EventEmitter, name: string | symbol, ...args: unknown[]): boolean {
    if (name === 'menu-will-show' && !isStopped) onOpen();
    return emit.call(this, name, ...args);
  }
  prototype.emit = wrapper;
  // Most releases of Electron emit `menu-will-show` on macOS only for pop-ups.
  const subscription =
    process.platform === 'darwin'
      ? systemPreferences.subscribeLocalNotification('NSMenuDidBeginTrackingNotification', onOpen)
      : undefined;

  return () => {
    isStopped = true;
    if (subscription !== undefined) systemPreferences.unsubscribeLocalNotification(subscription);
    // Another library may have wrapped it since.
    if (prototype.emit === wrapper) prototype.emit = emit;
  };
}

/** An open menu takes the keyboard without a blur, so a key that is down comes up unheard. Pages are told as of a blur. */
export function interruptKeysAtMenus(runtime: Runtime): () => void {
  return watchOpenMenus(() => {
    for (const page of runtime.pages.all()) runtime.sendKey(page, { type: 'blur' }, 'global');
    runtime.announce('blur');
  });
}
