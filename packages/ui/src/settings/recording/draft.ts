import {
  type Command,
  choicesOf,
  compileKeymap,
  entriesOf,
  entryReaderOf,
  type Keymap,
  relocateDeadKeys,
  type SettingsEdit,
  withEntries,
} from '../../../../core/src/internal.ts';
import { backendOf, completeEdit, declarationsOf, type Shortcuts } from '../../../../renderer/src/internal.ts';

/** The keymap that some commands would have after an edit. Changes nothing. Throws if the edit is bad. */
export function draftAfter(
  shortcuts: Shortcuts,
  edit: SettingsEdit,
  commands: Iterable<Command>,
  options?: { readonly relocate?: boolean },
): Keymap {
  const { keymap, presets } = declarationsOf(shortcuts);
  const { settings } = backendOf(shortcuts);
  const chosen = settings.chosen();
  const after = withEntries(chosen, entriesOf(completeEdit(edit, keymap()), entryReaderOf(chosen)));
  return compileKeymap(keymap(), new Set(commands), choicesOf(after, presets), {
    relocate: options?.relocate && relocateDeadKeys,
  });
}
