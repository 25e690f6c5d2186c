// A user's file can be shared between systems, so an edit here leaves what it says of the others alone.

import {
  type Binding,
  type BindingEdit,
  type Command,
  isSameData,
  type Keymap,
  LIST_FIELDS,
  listedFor,
  lookUp,
  type Platform,
  parseKeys,
  printKeys,
  type SettingsEdit,
  type UserBinding,
} from '../../../core/src/internal.ts';
import { declarationsOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { entryOf } from './binding-ref.ts';

const isFor = ({ platform }: Pick<UserBinding, 'platform'>, here: Platform): boolean =>
  !platform || [platform].flat().includes(here);

/** Whether the storage can hold `removed`. An app's own must say so. */
export function storesRemoved(shortcuts: Shortcuts): boolean {
  const { storage } = declarationsOf(shortcuts).options;
  return !storage || Boolean(storage.saveAll && storage.holdsRemoved);
}

/** Whether the user has changed the command's keys on this platform. */
export function isChangedHere({ choices, platform }: Keymap, command: Command): boolean {
  return (
    lookUp(choices.overrides, command) !== undefined ||
    LIST_FIELDS.some((field) => listedFor(command, choices[field]).some(({ entry }) => isFor(entry, platform)))
  );
}

/** The item of the user's `bindings` that an added binding comes from. */
export function storedAs({ choices }: Keymap, { entryIndex }: Binding): UserBinding {
  return choices.bindings?.[entryIndex - 1] as UserBinding;
}

/** Changes one of the user's bindings in its place, or removes it. Other platforms that it names keep it as it is. */
export function editStored(from: UserBinding, to: UserBinding | undefined, here: Platform): BindingEdit[] {
  const others = [from.platform ?? []].flat().filter((platform) => platform !== here);
  if (!others.length) return [{ from, ...(to && { to }) }];
  return [{ from, to: { ...from, platform: others } }, ...(to ? [{ to: { ...to, platform: here } }] : [])];
}

/** A command's default `bindings` for other platforms, as the user's. An override would take them away. */
export function defaultsElsewhere({ id, definition }: Command, here: Platform): UserBinding[] {
  return (definition.bindings ?? [])
    .filter((entry) => !isFor(entry, here))
    .map((entry) => ({ ...entryOf({ entry, keys: printKeys(parseKeys(entry.keys)) }), command: id }));
}

/** The edit that returns commands to their defaults, or the preset's, on this platform. */
export function resetHere(keymap: Keymap, commands: readonly Command[]): SettingsEdit {
  const { platform, choices } = keymap;
  const bindings = commands.flatMap((command) => {
    // With the override gone these apply again, so their copies go too.
    const elsewhere = defaultsElsewhere(command, platform);
    return listedFor(command, choices.bindings).flatMap(({ entry }) => {
      if (isFor(entry, platform)) return editStored(entry, undefined, platform);
      return elsewhere.some((one) => isSameData(one, { ...entry, command: command.id })) ? [{ from: entry }] : [];
    });
  });
  const removed = commands
    .flatMap((command) => listedFor(command, choices.removed))
    .flatMap(({ entry }) => (isFor(entry, platform) ? editStored(entry, undefined, platform) : []));
  return joinEdits([{ reset: commands.map(({ id }) => id), bindings, removed }]);
}

/** The edits of several commands as one. It names only the lists that it changes. */
export function joinEdits(edits: readonly SettingsEdit[]): SettingsEdit {
  const joined: SettingsEdit = {
    reset: edits.flatMap((edit) => edit.reset ?? []),
    set: edits.flatMap((edit) => edit.set ?? []),
  };
  for (const field of LIST_FIELDS) {
    const changes = edits.flatMap((edit) => edit[field] ?? []);
    if (changes.length) joined[field] = changes;
  }
  return joined;
}
