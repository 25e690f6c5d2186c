import {
  addedTo,
  type BindingEdit,
  type Command,
  type Keymap,
  readBindingEdits,
  readKeys,
  type SettingsEdit,
} from '../../../core/src/internal.ts';

/** Checks an edit, and adds what follows from it: what an edited command has saved under an old id moves to its id. */
export function completeEdit(given: SettingsEdit, keymap: Keymap): SettingsEdit {
  const edit: SettingsEdit = { ...given };
  // A binding that cannot be read must never reach the keymap.
  if (given.set) edit.set = given.set.map(([id, keys]) => [id, readKeys(keys, id)]);
  if (given.bindings) edit.bindings = readBindingEdits(given.bindings);

  const { reset = [], set = [], bindings = [] } = edit;
  const replaced = new Set([...reset, ...set.map(([id]) => id)]);
  const ids = new Set([...replaced, ...bindings.flatMap(({ from, to }) => [from?.command, to?.command])]);
  const renamed = keymap.aliased().filter(({ id, aliases }) => [id, ...aliases].some((name) => ids.has(name)));
  const { overrides } = keymap.choices;
  const edited = new Set(bindings.map(({ from }) => JSON.stringify(from)));

  const move = (command: Command): void => {
    const { id, aliases } = command;
    // An edit that names the old id itself, as an import does, means it.
    const saved = aliases.filter((alias) => overrides?.has(alias) && !keymap.command(alias) && !replaced.has(alias));
    const keys = saved[0] === undefined ? undefined : overrides?.get(saved[0]);
    if (saved.length) edit.reset = [...(edit.reset ?? []), ...saved];
    if (keys && !replaced.has(id) && !overrides?.has(id)) edit.set = [...(edit.set ?? []), [id, keys]];

    const moves = addedTo(command, keymap.choices).flatMap(({ entry: from }): BindingEdit[] => {
      const stays = from.command === id || keymap.command(from.command) || edited.has(JSON.stringify(from));
      return stays ? [] : [{ from, to: { ...from, command: id } }];
    });
    if (moves.length) edit.bindings = [...(edit.bindings ?? []), ...moves];
  };
  for (const command of renamed) move(command);
  return edit;
}

/** The edit that returns commands to their defaults, and removes the bindings that the user added to them. */
export function resetEdit(keymap: Keymap, ids: readonly string[]): SettingsEdit {
  const names = new Set(ids.flatMap((id) => [id, ...(keymap.command(id)?.aliases ?? [])]));
  const added = keymap.choices.bindings?.filter(({ command }) => names.has(command)) ?? [];
  return { reset: ids, ...(added.length > 0 && { bindings: added.map((from) => ({ from })) }) };
}
