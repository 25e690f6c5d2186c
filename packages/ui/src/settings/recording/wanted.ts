import {
  type Binding,
  type BindingEntry,
  bindingsAt,
  bindingsFor,
  type Command,
  isSameData,
  judgeBinding,
  type Keymap,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf } from '../binding-ref.ts';
import { resetHere } from '../stored-bindings.ts';
import { draftAfter } from './draft.ts';

/** A binding that a command is to have. */
export interface Wanted {
  /** Its keys are canonical. */
  readonly entry: BindingEntry;
  /** The binding that it is, or that it replaces. */
  readonly was?: Binding;
  /** Set if the user has just asked for it, so that it is to go before others on its keys. */
  readonly isChosen?: boolean;
}

/** The bindings, of any command, that an edit changes or removes. */
export type Leaving = ReadonlySet<Binding | undefined>;

/** Whether a binding is one of the user's `bindings`. */
export const isAdded = (binding: Binding | undefined): boolean => binding?.source === 'added';

const isSameEntry = (a: BindingEntry) => (b: BindingEntry) => isSameData(a, b);

/** What a command has if the user changes nothing: the preset's keys, or else its own. */
export const defaultsOf = (keymap: Keymap, command: Command): Binding[] =>
  bindingsFor(command, { presetKeys: keymap.choices.presetKeys }, keymap);

/** Whether a command ends at its defaults, and would lose no press by being reset. */
export function canReset(
  shortcuts: Shortcuts,
  command: Command,
  wanted: readonly Wanted[],
  defaults: readonly Binding[],
  leaving: Leaving,
): boolean {
  const entries = defaults.map((binding) => entryOf(binding));
  const isAtDefaults =
    wanted.every(({ entry }) => entries.some(isSameEntry(entry))) &&
    entries.every((entry) => wanted.some((one) => isSameData(one.entry, entry)));
  if (!isAtDefaults) return false;

  const keymap = keymapOf(shortcuts);
  const others = defaults
    .flatMap(({ keys }) => bindingsAt(keymap, tryKeys(keymap, keys, command).chordPresses))
    .filter((other) => other.command !== command && !leaving.has(other));
  const after = draftAfter(shortcuts, resetHere(keymap, [command]), [command, ...others.map((one) => one.command)]);
  return after.bindingsOf(command.id).every((binding) => {
    const { rival } = judgeBinding(after, binding);
    if (!rival) return true;
    const isThis = isSameEntry(entryOf(binding));
    if (wanted.some(({ entry, isChosen }) => isChosen && isThis(entry))) return rival.command === command;
    // A key can be there twice, and then the user's entry is what puts it first.
    const before = keymap.unmovedBindingsOf(command.id).filter((one) => isThis(entryOf(one)));
    return before.every((one) => judgeBinding(keymap, one).rival);
  });
}
