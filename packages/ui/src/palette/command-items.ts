import type { Command } from '../../../core/src/internal.ts';
import { availableCommands, extensionOf, focusAround, type Shortcuts } from '../../../renderer/src/internal.ts';
import type { PaletteItem } from './types.ts';

/** The commands as they stood when the palette opened. Opening moves focus and pushes a layer, which changes them. */
export interface CommandSnapshot {
  readonly items: readonly PaletteItem[];
  /** Runs a command as if focus had never left, even if the app has yet to notice that it is back. */
  run(id: string, args: unknown): void;
}

/** Returns a function that takes a snapshot. The same commands give the same list, so its search index is kept. */
export function createCommandItems(shortcuts: Shortcuts): (focus: Element | null, except: string) => CommandSnapshot {
  const extension = extensionOf(shortcuts);
  const known = new WeakMap<Command, PaletteItem>();
  let items: readonly PaletteItem[] = [];

  const itemOf = (command: Command): PaletteItem => {
    const { id, definition } = command;
    const { title, description, category: group, icon, keywords } = definition;
    const item = known.get(command) ?? { id, command: id, title, description, group, icon, keywords };
    known.set(command, item);
    return item;
  };

  return (focus, except) => {
    const place = focusAround(focus);
    place.remember();
    const available = availableCommands(extension, place);
    const next = available.filter(({ id, definition }) => id !== except && definition.palette !== false).map(itemOf);
    if (next.length !== items.length || next.some((item, index) => item !== items[index])) items = next;

    return {
      items,
      run(id, args) {
        const command = extension.keymap().command(id);
        if (!command) return;
        if (!available.includes(command)) shortcuts.run(id, args);
        else extension.invoke({ command, handlers: extension.situationAt(place).handlers.get(id) ?? [], args });
      },
    };
  };
}
