import type { BaseWindow, Menu } from 'electron';
import * as electron from 'electron';
import { windowClass } from '../ipc/window-focus.ts';

/** On Linux and Windows, Electron gives an application menu to every window, whatever the app gave it before. */
export interface WindowMenus {
  /** Sets the application menu, and leaves alone each window that has a menu of its own, or none. */
  setApplicationMenu(menu: Menu | null): void;
  dispose(): void;
}

/** Whether the app chose each window's menu. This outlasts a service. */
const hasOwnMenu = new WeakMap<BaseWindow, boolean>();

/** A window can show a menu bar only if it has a menu and a frame. */
function canShowBar(window: BaseWindow): boolean {
  if (window.isMenuBarVisible()) return true;
  window.setMenuBarVisibility(true);
  const canShow = window.isMenuBarVisible();
  window.setMenuBarVisibility(false);
  return canShow;
}

/** Electron has neither a getter nor an event for a window's menu, so this wraps the two methods that set it. */
export function watchWindowMenus(): WindowMenus {
  const { Menu } = electron;
  const { prototype } = windowClass();
  const { setMenu, removeMenu } = prototype;
  let isSpreading = false;
  let isDisposed = false;

  const wrappers = {
    setMenu(this: BaseWindow, menu: Menu | null): void {
      if (isSpreading && hasOwnMenu.get(this)) return;
      setMenu.call(this, menu);
      if (!isDisposed) hasOwnMenu.set(this, menu !== Menu.getApplicationMenu());
    },
    removeMenu(this: BaseWindow): void {
      removeMenu.call(this);
      if (!isDisposed) hasOwnMenu.set(this, true);
    },
  };
  Object.assign(prototype, wrappers);

  /** For a window that is older than the wrappers, only its bar tells whether it differs from the others. */
  const differs = (window: BaseWindow): boolean => {
    const shared = Menu.getApplicationMenu();
    if (!shared?.items.length) return canShowBar(window);
    if (canShowBar(window)) return false;
    // A frameless window has no bar with a menu either, and needs the menu for its accelerators.
    setMenu.call(window, shared);
    if (!canShowBar(window)) return false;
    removeMenu.call(window);
    return true;
  };

  return {
    setApplicationMenu(menu) {
      for (const window of windowClass().getAllWindows()) {
        if (!hasOwnMenu.has(window)) hasOwnMenu.set(window, differs(window));
      }
      isSpreading = true;
      try {
        Menu.setApplicationMenu(menu);
      } finally {
        isSpreading = false;
      }
    },
    dispose() {
      isDisposed = true;
      // Another library may have wrapped them since.
      if (prototype.setMenu === wrappers.setMenu) prototype.setMenu = setMenu;
      if (prototype.removeMenu === wrappers.removeMenu) prototype.removeMenu = removeMenu;
    },
  };
}
