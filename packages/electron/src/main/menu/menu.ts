import type { Menu, MenuItemConstructorOptions, WebContents } from 'electron';
import * as electron from 'electron';
import { type Binding, type Command, hasArgs, isTrue, type Keymap } from '../../../../core/src/internal.ts';
import { COMMAND_TOPICS, type Runtime } from '../runtime/runtime.ts';
import type { Echoes } from './mac-echoes.ts';
import { type AsBuilt, carryOver, itemsOf, type Marks, noteAsBuilt } from './menu-items.ts';
import { acceleratedPress, shownKeys } from './menu-keys.ts';

/** An item of Electron's menu template that may name a command. */
export interface MenuTemplateItem<Id extends string = string> extends Omit<MenuItemConstructorOptions, 'submenu'> {
  /** Supplies the label, the accelerator, the enabled state, the tick and the click. A `label` of your own wins. */
  command?: Id;
  /** What the command's handler receives from this item. */
  args?: unknown;
  /** The command may never be registered, so its id is not taken for a misspelling. */
  optional?: boolean;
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

type ExpandedItem = MenuItemConstructorOptions & Marks;

/** The title of the binding with these arguments. A default's title outlasts the user's change of its key. */
function titleFor(keymap: Keymap, command: Command, args: unknown): string {
  const entries = [...keymap.bindingsOf(command.id), ...command.defaults].map(({ entry }) => entry);
  const titled = entries.find((entry) => entry?.title && hasArgs({ command, entry, when: undefined }, args));
  return (args !== undefined && titled?.title) || command.definition.title;
}

const escaped = (text: string): string => text.replaceAll('&', '&&');

/** The page whose keys and tick an item shows: the one that would run it, or else the nearest that has a handler of any kind. */
function pageOf({ choose, pages, statusOf }: Runtime, id: string): WebContents | undefined {
  const hasHandlers = (page: WebContents): boolean => statusOf(page)?.available.size !== statusOf(page)?.relayed.size;
  return choose(id)?.page ?? pages.inTurn().find(hasHandlers) ?? pages.active();
}

function isChecked(runtime: Runtime, id: string): boolean {
  const page = pageOf(runtime, id);
  const checked = runtime.keymap(page).command(id)?.checked;
  return checked !== undefined && isTrue(checked, runtime.situationIn(page).context);
}

function commandItem({ runtime, echoes }: MenuHost, id: string, args: unknown, item: ExpandedItem): ExpandedItem {
  runtime.inMenus.add(id);
  const page = pageOf(runtime, id);
  const keymap = runtime.keymap(page);
  // The command of another window keeps its place and its title, so that the menu holds still.
  const home = keymap.command(id) ? keymap : runtime.keymap('all');
  const command = home.command(id);
  // Keys are the page's to dispatch. Only where there is none does the menu listen, for commands that main handles.
  const listens = runtime.handlers.has(id) && !page;
  const admits = ({ entry, when }: Binding): boolean =>
    !listens || !entry?.when || isTrue(when, runtime.situationIn(undefined).context);
  const action = { id, args, admits };
  const { accelerator, hint } = shownKeys(keymap, action);
  const suffix = hint ? ` [${escaped(hint)}]` : '';
  const type = item.type ?? (command?.checked && 'checkbox');
  const isTicked = command?.checked !== undefined && (type === 'checkbox' || type === 'radio');
  return {
    ...item,
    ...(isTicked && { type, isTicked, checked: isChecked(runtime, id) }),
    ...(!command && item.label === undefined && { isAbsent: true, visible: false }),
    label: (item.label ?? escaped(command ? titleFor(home, command, args) : id)) + suffix,
    keysSuffix: suffix,
    accelerator,
    registerAccelerator: listens,
    click(built, _window, event) {
      const press = (): ReturnType<typeof acceleratedPress> =>
        acceleratedPress(runtime.keymap(pageOf(runtime, id)), action);
      runtime.run(id, { args, echoOf: accelerator && echoes?.pressBehind(built, event, press()) });
    },
  };
}

function expand(host: MenuHost, template: readonly MenuTemplateItem[]): ExpandedItem[] {
  if (!Array.isArray(template))
    throw new TypeError(`A menu template is a list, as in [{ label: 'File', submenu: [] }].`);
  return template.map(({ submenu, args, optional: _, ...item }: MenuTemplateItem) => {
    const { command: id } = item;
    if (id === undefined) {
      return {
        ...item,
        ...(submenu && { submenu: Array.isArray(submenu) ? expand(host, submenu) : (submenu as Menu) }),
      };
    }
    const clash = (['accelerator', 'click', 'role', 'enabled'] as const).find((name) => item[name] !== undefined);
    if (clash || submenu) {
      throw new Error(`The menu item for "${id}" has "${clash ?? 'submenu'}" too. Remove it, or remove "command".`);
    }
    return commandItem(host, id, args, item);
  });
}

/**
 * Electron flips a tick at each click, whether or not the command runs, and cannot clear a radio item. It reads `checked`
 * when it draws the menu, so a tick that is worked out on demand is always right, in a menu that the app keeps too.
 */
function build(runtime: Runtime, expanded: ExpandedItem[]): Menu {
  const menu = electron.Menu.buildFromTemplate(expanded);
  for (const item of itemsOf(menu)) {
    const { command, isTicked } = item;
    if (command === undefined || !isTicked) continue;
    Reflect.defineProperty(item, 'checked', { get: () => isChecked(runtime, command), set() {} });
  }
  return menu;
}

function enable(runtime: Runtime, menu: Menu): void {
  for (const item of itemsOf(menu)) {
    if (item.command !== undefined) item.enabled = runtime.choose(item.command) !== undefined;
  }
}

/** A menu as things stand now. */
export function buildMenu(host: MenuHost, template: readonly MenuTemplateItem[]): Menu {
  const menu = build(host.runtime, expand(host, template));
  enable(host.runtime, menu);
  return menu;
}

const looksOf = (items: readonly ExpandedItem[]): unknown[] =>
  items.map(({ label, accelerator, registerAccelerator, isAbsent, isTicked, submenu }) => [
    isAbsent,
    isTicked,
    label,
    accelerator,
    registerAccelerator,
    Array.isArray(submenu) && looksOf(submenu),
  ]);

/** Sets the application menu, and keeps it in step with the keymap and the active page until undone. */
export function keepApplicationMenu(host: MenuHost, template: readonly MenuTemplateItem[]): () => void {
  const { runtime } = host;
  let menu: Menu | undefined;
  let built: AsBuilt = new Map();
  let looks: string | undefined;

  const refresh = (): void => {
    const expanded = expand(host, template);
    const nextLooks = JSON.stringify(looksOf(expanded));
    // Electron cannot change an accelerator in place. A new menu closes the open one, so it is built only for that.
    if (menu && nextLooks === looks) {
      enable(runtime, menu);
      return;
    }
    const next = build(runtime, expanded);
    const nextBuilt = noteAsBuilt(next);
    if (menu) carryOver(menu, next, built);
    [menu, built, looks] = [next, nextBuilt, nextLooks];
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
