import type { Menu, MenuItem, MenuItemConstructorOptions } from 'electron';
import * as electron from 'electron';
import { COMMAND_TOPICS, type Runtime } from '../runtime.ts';
import type { Echoes } from './mac-echoes.ts';
import { acceleratedPress, shownKeys } from './menu-keys.ts';

/** An item of Electron's menu template that may name a command. */
export interface MenuTemplateItem<Id extends string = string> extends Omit<MenuItemConstructorOptions, 'submenu'> {
  /** Supplies the label, the accelerator, the enabled state and the click. A `label` of your own wins. */
  command?: Id;
  /** What the command's handler receives from this item. */
  args?: unknown;
  submenu?: readonly MenuTemplateItem<Id>[] | Menu;
}

/** What menus are built from, and where they go. */
export interface MenuHost {
  readonly runtime: Runtime;
  /** Only on macOS. */
  readonly echoes: Echoes | undefined;
  /** Makes a menu the application's. */
  show(menu: Menu | null): void;
}

type CommandItem = MenuItem & { command?: string };

/** Every item of a menu and of its submenus. */
export function itemsOf(menu: Menu | null | undefined): CommandItem[] {
  return menu?.items.flatMap((item) => [item, ...itemsOf(item.submenu)]) ?? [];
}

function expand(host: MenuHost, template: readonly MenuTemplateItem[]): MenuItemConstructorOptions[] {
  const { runtime, echoes } = host;
  if (!Array.isArray(template))
    throw new TypeError(`A menu template is a list, as in [{ label: 'File', submenu: [] }].`);
  return template.map(({ submenu, args, ...item }: MenuTemplateItem) => {
    const { command: id } = item;
    if (id === undefined) {
      return {
        ...item,
        ...(submenu && { submenu: Array.isArray(submenu) ? expand(host, submenu) : (submenu as Menu) }),
      };
    }
    const { title } = runtime.require(id).definition;
    const clash = (['accelerator', 'click', 'role', 'enabled'] as const).find((name) => item[name] !== undefined);
    if (clash || submenu) {
      throw new Error(`The menu item for "${id}" has "${clash ?? 'submenu'}" too. Remove it, or remove "command".`);
    }

    // The key would not run the command with these arguments.
    const { accelerator, hint } = args === undefined ? shownKeys(runtime.keymap(), id) : {};
    const escaped = (text: string): string => text.replaceAll('&', '&&');
    return {
      ...item,
      label: (item.label ?? escaped(title)) + (hint ? ` [${escaped(hint)}]` : ''),
      accelerator,
      // Keys are the page's to dispatch. Only where there is none does the menu listen, for commands that main handles.
      registerAccelerator: runtime.handlers.has(id) && !runtime.pages.active(),
      click(built, _window, event) {
        const echoOf = accelerator && echoes?.pressBehind(built, event, acceleratedPress(runtime.keymap(), id));
        runtime.run(id, undefined, { args, echoOf });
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
export function buildMenu(host: MenuHost, template: readonly MenuTemplateItem[]): Menu {
  const menu = electron.Menu.buildFromTemplate(expand(host, template));
  enable(host.runtime, menu);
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
export function keepApplicationMenu(host: MenuHost, template: readonly MenuTemplateItem[]): () => void {
  const { runtime } = host;
  let menu: Menu | undefined;
  let looks: string | undefined;

  const refresh = (): void => {
    const expanded = expand(host, template);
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
    host.show(menu);
  };

  refresh();
  const unsubscribe = runtime.watch(COMMAND_TOPICS, () => {
    // The app has set another menu by itself.
    if (electron.Menu.getApplicationMenu() !== menu) unsubscribe();
    else refresh();
  });
  return unsubscribe;
}
