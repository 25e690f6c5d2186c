import type { Menu, MenuItem, MenuItemConstructorOptions } from 'electron';
import * as electron from 'electron';
import { COMMAND_TOPICS, type Runtime } from '../runtime.ts';
import { shownKeys } from './menu-keys.ts';

/** An item of Electron's menu template that may name a command. */
export interface MenuTemplateItem<Id extends string = string> extends Omit<MenuItemConstructorOptions, 'submenu'> {
  /** Supplies the label, the accelerator, the enabled state and the click. A `label` of your own wins. */
  command?: Id;
  /** What the command's handler receives from this item. */
  args?: unknown;
  submenu?: readonly MenuTemplateItem<Id>[] | Menu;
}

type CommandItem = MenuItem & { command?: string };

/** Every item of a menu and of its submenus. */
export function itemsOf(menu: Menu | null | undefined): CommandItem[] {
  return menu?.items.flatMap((item) => [item, ...itemsOf(item.submenu)]) ?? [];
}

function expand(runtime: Runtime, template: readonly MenuTemplateItem[]): MenuItemConstructorOptions[] {
  if (!Array.isArray(template))
    throw new TypeError(`A menu template is a list, as in [{ label: 'File', submenu: [] }].`);
  return template.map(({ submenu, args, ...item }: MenuTemplateItem) => {
    const { command: id } = item;
    if (id === undefined) {
      return {
        ...item,
        ...(submenu && { submenu: Array.isArray(submenu) ? expand(runtime, submenu) : (submenu as Menu) }),
      };
    }
    const { title } = runtime.require(id).definition;
    const clash = (['accelerator', 'click', 'role', 'enabled'] as const).find((name) => item[name] !== undefined);
    if (clash || submenu) {
      throw new Error(`The menu item for "${id}" has "${clash ?? 'submenu'}" too. Remove it, or remove "command".`);
    }

    const keymap = runtime.keymap();
    // The key would not run the command with these arguments.
    const { accelerator, hint } = args === undefined ? shownKeys(keymap, id) : {};
    const escaped = (text: string): string => text.replaceAll('&', '&&');
    return {
      ...item,
      label: (item.label ?? escaped(title)) + (hint ? ` [${escaped(hint)}]` : ''),
      accelerator,
      // Keys are the page's to dispatch. Only where there is none does the menu listen, for commands that main handles.
      registerAccelerator: runtime.handlers.has(id) && !runtime.pages.active(),
      click(_item, _window, event) {
        const mayBeEcho = keymap.platform === 'mac' && event?.triggeredByAccelerator;
        runtime.run(id, undefined, { args, mayBeEcho });
      },
    };
  });
}

function enable(runtime: Runtime, menu: Menu): void {
  const page = runtime.pages.active();
  for (const item of itemsOf(menu)) {
    if (item.command !== undefined) item.enabled = runtime.isAvailable(item.command, page);
  }
}

/** A menu as things stand now. */
export function buildMenu(runtime: Runtime, template: readonly MenuTemplateItem[]): Menu {
  const menu = electron.Menu.buildFromTemplate(expand(runtime, template));
  enable(runtime, menu);
  return menu;
}

const looksOf = (items: readonly MenuItemConstructorOptions[]): unknown[] =>
  items.map(({ label, accelerator, registerAccelerator, submenu }) => [
    label,
    accelerator,
    registerAccelerator,
    Array.isArray(submenu) && looksOf(submenu),
  ]);

/** Sets the application menu, and keeps it in step with the keymap and the active page until undone. */
export function keepApplicationMenu(runtime: Runtime, template: readonly MenuTemplateItem[]): () => void {
  let menu: Menu | undefined;
  let looks: string | undefined;

  const refresh = (): void => {
    const expanded = expand(runtime, template);
    const nextLooks = JSON.stringify(looksOf(expanded));
    // Electron cannot change an accelerator in place. A new menu closes the open one, so it is built only for that.
    if (menu && nextLooks === looks) {
      enable(runtime, menu);
      return;
    }
    const before = itemsOf(menu);
    menu = electron.Menu.buildFromTemplate(expanded);
    looks = nextLooks;
    for (const [index, item] of itemsOf(menu).entries()) {
      const { checked, visible, enabled } = before[index] ?? item;
      Object.assign(item, { visible, enabled }, (checked || item.type === 'checkbox') && { checked });
    }
    enable(runtime, menu);
    electron.Menu.setApplicationMenu(menu);
  };

  refresh();
  const unsubscribe = runtime.watch(COMMAND_TOPICS, () => {
    // The app has set another menu by itself.
    if (electron.Menu.getApplicationMenu() !== menu) unsubscribe();
    else refresh();
  });
  return unsubscribe;
}
