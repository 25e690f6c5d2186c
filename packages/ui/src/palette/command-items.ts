import { type Command, claimOf, hasArgs, isTrue, workingBindings } from '../../../core/src/internal.ts';
import {
  availableCommands,
  describeKeys,
  focusAround,
  handlingOf,
  type KeyDescription,
  keymapOf,
  type Shortcuts,
} from '../../../renderer/src/internal.ts';
import type { PaletteItem } from './types.ts';

/** The commands as they stood when the palette opened. Opening moves focus and pushes a layer, which changes them. */
export interface CommandSnapshot {
  readonly items: readonly PaletteItem[];
  /** Takes the titles that the same commands have now. */
  retitle(): void;
  /** Runs a command as if focus had never left, even if the app has yet to notice that it is back. */
  run(id: string, args: unknown): void;
}

/** The keys that do what choosing an item does. An item that is no command, or whose arguments no key has, has none. */
export function keysOfItem(shortcuts: Shortcuts, { command: id, args }: PaletteItem): KeyDescription | undefined {
  const keymap = keymapOf(shortcuts);
  if (id === undefined || !keymap.command(id)) return undefined;
  if (workingBindings(keymap, id, args).some((binding) => hasArgs(binding, args)))
    return describeKeys(shortcuts, id, args);
  return args === undefined ? { label: '', caps: [], spoken: '', aria: '' } : undefined;
}

/** Returns a function that takes a snapshot. The same commands give the same list, so its search index is kept. */
export function createCommandItems(shortcuts: Shortcuts): (focus: Element | null, except: string) => CommandSnapshot {
  const known = new WeakMap<object, PaletteItem>();
  let items: readonly PaletteItem[] = [];

  const itemOf = (command: Command): PaletteItem => {
    const { id, definition } = command;
    const { title, description, category: group, icon, keywords } = definition;
    const checked = command.checked && isTrue(command.checked, shortcuts.getState().context);
    const old = known.get(command);
    if (old && old.checked === checked) return old;
    const item = { id, command: id, title, description, group, icon, keywords, ...(command.checked && { checked }) };
    known.set(command, item);
    return item;
  };

  /** A binding with a title and arguments of its own is a thing to choose. */
  const titledItemsOf = (command: Command): PaletteItem[] => {
    const {
      id,
      definition: { category: group, icon },
    } = command;
    // A default stays on offer when the user takes its key away.
    const claims = [
      ...command.defaults.flatMap(({ entry }) => (entry?.title ? claimOf(command, entry) : [])),
      ...keymapOf(shortcuts).unmovedBindingsOf(id),
    ];
    const byTitle = new Map<string, PaletteItem>();
    for (const claim of claims) {
      const { entry, when } = claim;
      if (!entry?.title || hasArgs(claim) || !isTrue(when, shortcuts.getState().context)) continue;
      const { title, args } = entry;
      const item = known.get(entry) ?? { id: `${id} ${title}`, command: id, args, title, group, icon };
      known.set(entry, item);
      byTitle.set(title, item);
    }
    return [...byTitle.values()];
  };

  return (focus, except) => {
    const openedFrom = focusAround(focus);
    openedFrom.remember();
    let available = availableCommands(shortcuts, openedFrom);
    const list = (): void => {
      const next = available
        .filter(({ id, definition }) => id !== except && definition.palette !== false)
        .flatMap((command) => [itemOf(command), ...titledItemsOf(command)]);
      if (next.length !== items.length || next.some((item, index) => item !== items[index])) items = next;
    };
    list();

    const snapshot = {
      items,
      retitle() {
        available = available.map((command) => keymapOf(shortcuts).command(command.id) ?? command);
        list();
        snapshot.items = items;
      },
      run(id: string, args: unknown) {
        const command = keymapOf(shortcuts).command(id);
        if (!command) return;
        if (!available.includes(command)) shortcuts.run(id, args);
        else
          handlingOf(shortcuts).invoke({
            command,
            handlers: handlingOf(shortcuts).situationAt(openedFrom).handlers.get(id) ?? [],
            args,
          });
      },
    };
    return snapshot;
  };
}
