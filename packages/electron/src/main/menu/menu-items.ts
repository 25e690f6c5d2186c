import type { Menu, MenuItem } from 'electron';

/** What Keywright notes on an item. Electron copies such fields from the template. */
export interface Marks {
  command?: string;
  /** Hidden, because nothing gives it a label now. */
  isAbsent?: boolean;
  /** Its tick follows the command's `checked`. */
  isTicked?: boolean;
  /** The end of its label, which shows keys that cannot be an accelerator. */
  keysSuffix?: string;
}

type CommandItem = MenuItem & Marks;

/** The items that came from a template, each with its fields before the app could change them. */
export type AsBuilt = ReadonlyMap<MenuItem, Readonly<Record<string, unknown>>>;

/** Every item of a menu and of its submenus. */
export function itemsOf(menu: Menu | null | undefined): CommandItem[] {
  return menu?.items.flatMap((item) => [item, ...itemsOf(item.submenu)]) ?? [];
}

/** Notes how the items of a new menu stand. */
export const noteAsBuilt = (menu: Menu): AsBuilt => new Map(itemsOf(menu).map((item) => [item, { ...item }]));

/** Gives `item` every field that the app has set on the one that it replaces. */
function copyChanges(before: CommandItem, asBuilt: Readonly<Record<string, unknown>>, item: CommandItem): void {
  const { label, visible, checked, ...others } = before;
  for (const [field, value] of Object.entries(others)) {
    if (value !== asBuilt[field]) Reflect.set(item, field, value);
  }
  if (label !== asBuilt.label) item.label = label.replace(before.keysSuffix ?? '', '') + (item.keysSuffix ?? '');
  if (!before.isAbsent && !item.isAbsent) item.visible = visible;
  // Setting a radio item ticks it, whatever the value.
  if (!before.isTicked && (checked || item.type === 'checkbox')) item.checked = checked;
}

/** Gives a new menu what the app has done to the old one: its changes to the items that were built, and the items that it added. */
export function carryOver(old: Menu, next: Menu, built: AsBuilt): void {
  for (const [index, before] of old.items.entries()) {
    const asBuilt = built.get(before);
    if (!asBuilt) {
      next.insert(Math.min(index, next.items.length), before);
      continue;
    }
    const item = next.items[index];
    if (!item) continue;
    copyChanges(before, asBuilt, item);
    // A submenu that the app built itself is in both.
    if (before.submenu && item.submenu && before.submenu !== item.submenu)
      carryOver(before.submenu, item.submenu, built);
  }
}
