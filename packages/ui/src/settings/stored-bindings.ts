// A user's file can be shared between systems, so an edit here leaves what it says of the others alone.

import {
  addedTo,
  type BindingEdit,
  type Command,
  isChanged,
  isSameData,
  type Keymap,
  lookUp,
  type Platform,
  parseKeys,
  printKeys,
  type SettingsEdit,
  type UserBinding,
} from '../../../core/src/internal.ts';
import { entryOf } from './binding-ref.ts';

const isFor = ({ platform }: Pick<UserBinding, 'platform'>, here: Platform): boolean =>
  !platform || [platform].flat().includes(here);

/** Whether the user has changed the command's keys on this platform. */
export function isChangedHere(keymap: Keymap, command: Command): boolean {
  return (
    isChanged(command, keymap.choices) &&
    (lookUp(keymap.choices.overrides, command) !== undefined ||
      keymap.unmovedBindingsOf(command.id).some(({ source }) => source === 'added'))
  );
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
    return addedTo(command, choices).flatMap(({ entry }) => {
      if (isFor(entry, platform)) return editStored(entry, undefined, platform);
      return elsewhere.some((one) => isSameData(one, { ...entry, command: command.id })) ? [{ from: entry }] : [];
    });
  });
  return { reset: commands.map(({ id }) => id), set: [], ...(bindings.length > 0 && { bindings }) };
}
