import {
  type Binding,
  type BindingEdit,
  type BindingEntry,
  bindingsAt,
  bindingsFor,
  byPrecedence,
  type Command,
  getOrCreate,
  isSameAction,
  isSameData,
  judgeBinding,
  type Keymap,
  type Override,
  rivalsOf,
  type SettingsEdit,
  sharesPress,
  tryKeys,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf, isPlain } from '../binding-ref.ts';
import { defaultsElsewhere, editStored, resetHere } from '../stored-bindings.ts';
import { draftAfter } from './draft.ts';
import { editFor } from './edits.ts';
import { type Copy, keepAhead } from './standing.ts';

/** Adds a binding to a command (`to`), removes one (`from`), or changes one (both). Its keys are canonical. */
export interface BindingChange {
  readonly command: Command;
  readonly from?: Binding;
  readonly to?: BindingEntry;
}

/** A binding that a command is to have, and the one that it comes from. */
interface Wanted {
  readonly entry: BindingEntry;
  readonly was?: Binding;
  readonly isChosen?: boolean;
}

const isAdded = (binding: Binding | undefined): boolean => binding?.source === 'added';
const isSameEntry = (a: BindingEntry) => (b: BindingEntry) => isSameData(a, b);

/** One edit that makes these changes, and keeps every other binding as it is. */
export function changeBindings(shortcuts: Shortcuts, changes: readonly BindingChange[]): SettingsEdit {
  const keymap = keymapOf(shortcuts);
  const byCommand = new Map<Command, BindingChange[]>();
  for (const change of changes) getOrCreate(byCommand, change.command, () => []).push(change);

  const plain: Override[] = [];
  const edits: SettingsEdit[] = [];
  for (const [command, ofCommand] of byCommand) {
    const wanted = wantedBy(keymap, command, ofCommand);
    const defaults = bindingsFor(command, { presetKeys: keymap.choices.presetKeys }, keymap);
    const all = [...defaults, ...keymap.unmovedBindingsOf(command.id)];
    const isPlainCommand =
      !defaultsElsewhere(command, keymap.platform).length &&
      all.every(({ entry }) => !entry) &&
      wanted.every(({ entry }) => isPlain(entry)) &&
      !overtakes(keymap, wanted, changes);
    if (isPlainCommand) plain.push([command.id, wanted.map(({ entry }) => entry.keys)]);
    else if (canReset(shortcuts, command, wanted, defaults, changes)) edits.push(resetHere(keymap, [command]));
    else edits.push(store(keymap, command, wanted, defaults, changes));
  }

  edits.push(editFor(shortcuts, plain));
  const bindings = edits.flatMap((edit) => edit.bindings ?? []);
  return {
    reset: edits.flatMap((edit) => edit.reset ?? []),
    set: edits.flatMap((edit) => edit.set ?? []),
    ...(bindings.length > 0 && { bindings }),
  };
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

/** Those that were defaults, or the preset's, and that the user has not touched. */
function copiesOf(wanted: readonly Wanted[], source: Copy['source']): Copy[] {
  return wanted.flatMap(({ was, isChosen }) => (was && !was.isOverride && !isChosen ? { binding: was, source } : []));
}

const leavingIn = (changes: readonly BindingChange[]): Set<Binding | undefined> =>
  new Set(changes.map(({ from }) => from));

/** Whether an override with these keys would take a press that another command has now. */
function overtakes(keymap: Keymap, wanted: readonly Wanted[], changes: readonly BindingChange[]): boolean {
  return keepAhead(keymap, copiesOf(wanted, 'override'), leavingIn(changes)).length > 0;
}

/** Whether a command ends at its defaults, and would lose no press by being reset. */
function canReset(
  shortcuts: Shortcuts,
  command: Command,
  wanted: readonly Wanted[],
  defaults: readonly Binding[],
  changes: readonly BindingChange[],
): boolean {
  const entries = defaults.map((binding) => entryOf(binding));
  const isAtDefaults =
    wanted.every(({ entry }) => entries.some(isSameEntry(entry))) &&
    entries.every((entry) => wanted.some((one) => isSameData(one.entry, entry)));
  if (!isAtDefaults) return false;

  const keymap = keymapOf(shortcuts);
  const others = defaults
    .flatMap(({ keys }) => bindingsAt(keymap, tryKeys(keymap, keys, command).chordPresses))
    .filter((other) => other.command !== command && !changes.some(({ from }) => from === other));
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

/** Plain keys go into the override and the rest into the user's `bindings`. Defaults that all stay are not copied. */
function store(
  keymap: Keymap,
  command: Command,
  wanted: readonly Wanted[],
  defaults: readonly Binding[],
  changes: readonly BindingChange[],
): SettingsEdit {
  const { id } = command;
  const { platform } = keymap;
  const ofCommand = keymap.unmovedBindingsOf(id);
  const base = ofCommand.filter((binding) => !isAdded(binding));
  const isIntact = base.every((binding) => wanted.some(({ entry }) => isSameData(entry, entryOf(binding))));
  const keepsDefaults = isIntact && (base.some(({ entry }) => entry) || overtakes(keymap, wanted, changes));
  const hasPlainDefaults = defaults.every(({ entry }) => !entry);

  const goesInOverride = ({ entry, was }: Wanted): boolean => {
    if (!isPlain(entry) || keepsDefaults) return false;
    // One that the user wrote among their `bindings` stays there, unless it has just become plain.
    return !was || !isAdded(was) || (hasPlainDefaults && !isPlain(entryOf(was)));
  };
  const keys = wanted.filter(goesInOverride).map(({ entry }) => entry.keys);
  const plainBase = base.flatMap((binding) => (binding.entry ? [] : binding.keys));
  const setsOverride = !keepsDefaults && (!isIntact || !isSameData(keys, plainBase));
  const listed = wanted.filter((one) => !goesInOverride(one));

  const bindings: BindingEdit[] = ofCommand.filter(isAdded).flatMap((binding) => {
    const from = binding.entry as UserBinding;
    const entry = listed.find(({ was }) => was === binding)?.entry;
    if (entry && isSameData(entry, entryOf(binding))) return [];
    // Equal items are edited together, so the twin that stays must not be removed with this one.
    if (
      !entry &&
      listed.some(({ was, entry }) => isAdded(was) && isSameData({ ...entry, command: from.command }, from))
    )
      return [];
    return editStored(from, entry && { ...entry, command: id }, platform);
  });

  const fresh = listed.filter(({ was }) => !isAdded(was));
  const isUntouched = ({ was, entry }: Wanted): boolean =>
    base.includes(was as Binding) && isSameData(entry, entryOf(was));
  const copies = keepsDefaults ? [] : fresh.flatMap((one) => (isUntouched(one) ? (one.was as Binding) : []));
  const isContested = ({ entry }: Wanted): boolean =>
    rivalsOf(keymap, entry.keys, command, entry).some((rival) => !changes.some(({ from }) => from === rival));
  // Of the user's bindings the later wins: a chosen key goes last if it must, and copies keep their standing.
  const last = fresh.filter((one) => one.isChosen && isContested(one));
  const rest = fresh.filter((one) => !last.includes(one) && !(keepsDefaults && isUntouched(one)));
  if (copies.some((binding) => sharesPress(keymap, binding))) {
    rest.sort((a, b) => (a.was && b.was ? byPrecedence(b.was, a.was) : Number(!a.was) - Number(!b.was)));
  }

  const add = ({ entry }: Wanted): BindingEdit => ({ to: { ...entry, command: id } });
  const replacesDefaults = setsOverride && !keymap.choices.overrides?.has(id) && base[0]?.source !== 'override';
  const elsewhere = replacesDefaults && base[0]?.source !== 'preset' ? defaultsElsewhere(command, platform) : [];
  const risen = [
    ...copiesOf(setsOverride ? wanted.filter(goesInOverride) : [], 'override'),
    ...copies.map((binding): Copy => ({ binding, source: 'added' })),
  ];
  bindings.push(
    ...rest.map(add),
    ...elsewhere.map((to) => ({ to })),
    ...keepAhead(keymap, risen, leavingIn(changes)).map((to) => ({ to })),
    ...last.map(add),
  );
  return { set: setsOverride ? [[id, keys]] : [], bindings };
}
