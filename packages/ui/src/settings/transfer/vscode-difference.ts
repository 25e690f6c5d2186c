import {
  type Command,
  defaultTitle,
  getOrCreate,
  type Override,
  readUserBinding,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf } from '../binding-ref.ts';
import { smallestEdit } from '../recording/smallest-edit.ts';
import type { Wanted } from '../recording/wanted.ts';
import { userBindings } from './import-edit.ts';
import type { Outcome } from './vscode-draft.ts';

/** What a draft comes to in the stored settings. Its lists are whole. */
export interface Difference {
  readonly overrides: Override[];
  readonly bindings: UserBinding[];
  readonly removed: UserBinding[];
}

/**
 * Stores the defaults that a draft takes away as an edit on the page would. The order of `bindings` stays the draft's,
 * since it decides between commands.
 */
export function differenceOf(shortcuts: Shortcuts, { overrides, moved, added, gone, left }: Outcome): Difference {
  const keymap = keymapOf(shortcuts);
  const wanted = new Map<Command, Wanted[]>();
  for (const { command } of gone) getOrCreate(wanted, command, () => []);
  for (const binding of left) wanted.get(binding.command)?.push({ entry: entryOf(binding), was: binding });
  // A default that is only narrowed has not lost its key, so it gets no override.
  for (const binding of moved) {
    if (binding.when)
      wanted.get(keymap.require(binding.command))?.push({ entry: entryOf({ keys: binding.keys, entry: binding }) });
  }
  const edit = smallestEdit(shortcuts, wanted);
  const removed = [...userBindings(keymap, 'removed'), ...(edit.removed ?? []).flatMap(({ to }) => to ?? [])];

  const platforms = new Map(removed.map(({ command, platform }) => [command, platform]));
  /** What stands for a removed default has its title anyway, and is for the platform that lost it. */
  const inPlaceOfDefault = (binding: UserBinding): UserBinding => {
    const { command: id, title } = binding;
    if (!platforms.has(id)) return binding;
    const platform = platforms.get(id) ?? binding.platform;
    const isInherited = title === defaultTitle(keymap.require(id), binding);
    return readUserBinding({ ...binding, platform, title: isInherited ? undefined : title });
  };
  return {
    overrides: [...overrides, ...(edit.set ?? [])],
    bindings: [...moved.map(inPlaceOfDefault), ...added],
    removed,
  };
}
