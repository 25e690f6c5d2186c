import {
  bindingsFor,
  compileKeymap,
  type Keymap,
  type Override,
  type SettingsEdit,
  sharesPress,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';

/**
 * One edit that gives commands these plain keys. A command that ends at its defaults, or the preset's, is reset, so that
 * it follows later ones, unless it shares a press: an override is what puts it first there.
 */
export function editFor(shortcuts: Shortcuts, changes: readonly Override[]): SettingsEdit {
  const keymap = keymapOf(shortcuts);
  const wanted = new Map(changes.map(([id, keys]) => [id, [...new Set(keys)]]));
  let draft: Keymap | undefined;

  const canReset = (id: string, keys: readonly string[]): boolean => {
    const command = keymap.command(id);
    const defaults = command && bindingsFor(command, { presetKeys: keymap.choices.presetKeys }, keymap);
    if (JSON.stringify(defaults?.map((binding) => binding.keys)) !== JSON.stringify(keys)) return false;
    const after =
      draft ??
      compileKeymap(keymap, keymap.listed(), {
        ...keymap.choices,
        overrides: new Map([...shortcuts.getState().overrides, ...wanted]),
      });
    draft = after;
    return !after.bindingsOf(id).some((binding) => sharesPress(after, binding));
  };

  const reset: string[] = [];
  const set: Override[] = [];
  for (const [id, keys] of wanted) {
    if (canReset(id, keys)) reset.push(id);
    else set.push([id, keys]);
  }
  return { reset, set };
}
