import * as electron from 'electron';
import type { Platform } from '../../../../core/src/internal.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { watchEchoes } from './mac-echoes.ts';
import { editingWarning } from './mac-editing.ts';
import { buildMenu, keepApplicationMenu, type MenuHost, type MenuTemplateItem } from './menu.ts';
import { itemsOf } from './menu-items.ts';
import { createIdCheck } from './unknown-commands.ts';
import { watchWindowMenus } from './window-menus.ts';

/** The service's menus. */
export interface Menus {
  setApplicationMenu(template: readonly MenuTemplateItem[] | null): void;
  buildMenu(template: readonly MenuTemplateItem[]): electron.Menu;
  dispose(): void;
}

/** macOS always shows a menu, and ignores `null`. This is the least with which an app can quit and edit text. */
const LEAST_MAC_MENU: readonly MenuTemplateItem[] = [{ role: 'appMenu' }, { role: 'editMenu' }];

/** Call it before the app opens a window, where possible: what happens to a window's menu earlier is hard to tell. */
export function createMenus(runtime: Runtime, platform: Platform): Menus {
  const isMac = platform === 'mac';
  const echoes = isMac ? watchEchoes(runtime) : undefined;
  const windows = isMac ? undefined : watchWindowMenus();
  const host: MenuHost = { runtime, echoes, show: (menu) => (windows ?? electron.Menu).setApplicationMenu(menu) };
  const ids = createIdCheck(runtime);
  let stopMenu: (() => void) | undefined;
  let warned: string | undefined;

  return {
    buildMenu(template) {
      ids.check(template);
      return buildMenu(host, template);
    },
    setApplicationMenu(wanted) {
      const template = wanted || (isMac ? LEAST_MAC_MENU : null);
      if (template) ids.check(template);
      const stopOld = stopMenu;
      stopMenu = template ? keepApplicationMenu(host, template) : undefined;
      stopOld?.();
      if (!template) host.show(null);
      const warning = isMac ? editingWarning(itemsOf(electron.Menu.getApplicationMenu())) : undefined;
      if (warning && warning !== warned) console.warn(warning);
      warned = warning;
    },
    dispose() {
      stopMenu?.();
      ids.dispose();
      echoes?.dispose();
      windows?.dispose();
    },
  };
}
