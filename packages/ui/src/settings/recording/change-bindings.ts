import {
  type Binding,
  type BindingEntry,
  type Command,
  getOrCreate,
  isSameAction,
  isSameData,
  type Keymap,
  type SettingsEdit,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf } from '../binding-ref.ts';
import { smallestEdit } from './smallest-edit.ts';
import { isAdded, type Wanted } from './wanted.ts';

/** Adds a binding to a command (`to`), removes one (`from`), or changes one (both). Its keys are canonical. */
export interface BindingChange {
  readonly command: Command;
  readonly from?: Binding;
  readonly to?: BindingEntry;
}

/** One edit that makes these changes, and keeps every other binding as it is. */
export function changeBindings(shortcuts: Shortcuts, changes: readonly BindingChange[]): SettingsEdit {
  const keymap = keymapOf(shortcuts);
  const byCommand = new Map<Command, BindingChange[]>();
  for (const change of changes) getOrCreate(byCommand, change.command, () => []).push(change);

  const wanted = new Map([...byCommand].map(([command, own]) => [command, wantedBy(keymap, command, own)]));
  return smallestEdit(shortcuts, wanted, new Set(changes.map(({ from }) => from)));
}

function wantedBy(keymap: Keymap, command: Command, changes: readonly BindingChange[]): Wanted[] {
  let wanted: Wanted[] = keymap.unmovedBindingsOf(command.id).map((was) => ({ entry: entryOf(was), was }));
  for (const { from, to } of changes) {
    // A key that stands in for dead defaults is not stored. To be rid of it is to be rid of them.
    if (from?.movedFrom && !to) wanted = wanted.filter(({ was }) => !was || !isSameAction(was, from));
    else if (from && !from.movedFrom) {
      const old = entryOf(from);
      wanted = wanted.flatMap((one) => {
        if (one.was === from) return to ? { entry: to, was: from, isChosen: true } : [];
        return isSameData(one.entry, old) ? [] : one;
      });
    } else if (to) wanted[from ? 'unshift' : 'push']({ entry: to, isChosen: true });
  }
  return wanted.flatMap((one) => {
    const twins = wanted.filter(({ entry }) => isSameData(entry, one.entry));
    // Of a key that is there twice, the user's entry is the one in force.
    const kept = twins.find(({ was }) => isAdded(was)) ?? twins[0];
    return kept === one ? { ...one, isChosen: twins.some(({ isChosen }) => isChosen) } : [];
  });
}
