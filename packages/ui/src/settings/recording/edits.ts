import type { Override, SettingsEdit } from '../../../../core/src/internal.ts';
import { internalsOf, type Shortcuts } from '../../../../renderer/src/internal.ts';

/** The canonical bindings that a command has now. */
export function keysOf(shortcuts: Shortcuts, id: string): string[] {
  return internalsOf(shortcuts)
    .catalog.keymap()
    .bindingsOf(id)
    .map(({ keys }) => keys);
}

/** One edit that gives commands these bindings. A command that ends at its defaults is reset, so it follows later ones. */
export function editFor(shortcuts: Shortcuts, changes: readonly Override[]): SettingsEdit {
  const { catalog } = internalsOf(shortcuts);
  const reset: string[] = [];
  const set: Override[] = [];
  for (const [id, list] of new Map(changes)) {
    const keys = [...new Set(list)];
    const defaults = catalog.get(id)?.defaults;
    if (defaults?.length === keys.length && defaults.every((one, index) => one === keys[index])) reset.push(id);
    else set.push([id, keys]);
  }
  return { reset, set };
}
