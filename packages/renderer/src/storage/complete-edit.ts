import {
  type BindingEdit,
  type Command,
  type Keymap,
  LIST_FIELDS,
  listedFor,
  readBindingEdits,
  readKeys,
  type SettingsEdit,
} from '../../../core/src/internal.ts';

/** Checks an edit, and adds what follows from it: what an edited command has saved under an old id moves to its id. */
export function completeEdit(given: SettingsEdit, keymap: Keymap): SettingsEdit {
  const edit: SettingsEdit = { ...given };
  // A binding that cannot be read must never reach the keymap.
  if (given.set) edit.set = given.set.map(([id, keys]) => [id, readKeys(keys, id)]);
  for (const field of LIST_FIELDS) if (given[field]) edit[field] = readBindingEdits(given[field], field);

  const { reset = [], set = [], bindings = [], removed = [] } = edit;
  const replaced = new Set([...reset, ...set.map(([id]) => id)]);
  const ids = new Set([
    ...replaced,
    ...[...bindings, ...removed].flatMap(({ from, to }) => [from?.command, to?.command]),
  ]);
  const renamed = keymap.aliased().filter(({ id, aliases }) => [id, ...aliases].some((name) => ids.has(name)));
  const { overrides } = keymap.choices;

  const move = (command: Command): void => {
    const { id, aliases } = command;
    // An edit that names the old id itself, as an import does, means it.
    const saved = aliases.filter((alias) => overrides?.has(alias) && !replaced.has(alias));
    const keys = saved[0] === undefined ? undefined : overrides?.get(saved[0]);
    if (saved.length) edit.reset = [...(edit.reset ?? []), ...saved];
    if (keys && !replaced.has(id) && !overrides?.has(id)) edit.set = [...(edit.set ?? []), [id, keys]];

    for (const field of LIST_FIELDS) {
      const edited = new Set(edit[field]?.map(({ from }) => JSON.stringify(from)));
      const moves = listedFor(command, keymap.choices[field]).flatMap(({ entry: from }): BindingEdit[] =>
        from.command === id || edited.has(JSON.stringify(from)) ? [] : [{ from, to: { ...from, command: id } }],
      );
      if (moves.length) edit[field] = [...(edit[field] ?? []), ...moves];
    }
  };
  for (const command of renamed) move(command);
  return edit;
}

/** The edit that returns commands to their defaults, without what the user added or removed. */
export function resetEdit(keymap: Keymap, ids: readonly string[]): SettingsEdit {
  const names = new Set(ids.flatMap((id) => [id, ...(keymap.command(id)?.aliases ?? [])]));
  const edit: SettingsEdit = { reset: ids };
  for (const field of LIST_FIELDS) {
    const listed = keymap.choices[field]?.filter(({ command }) => names.has(command));
    if (listed?.length) edit[field] = listed.map((from) => ({ from }));
  }
  return edit;
}
