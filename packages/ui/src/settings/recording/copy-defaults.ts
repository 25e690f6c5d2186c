// An app's own storage may not hold `removed`. Only an override can then take a default away, so the others are copied.

import {
  type Binding,
  type BindingEdit,
  byPrecedence,
  type Command,
  isSameData,
  type Keymap,
  type Override,
  rivalsOf,
  type SettingsEdit,
  sharesPress,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf, isPlain } from '../binding-ref.ts';
import { defaultsElsewhere, editStored, joinEdits, resetHere } from '../stored-bindings.ts';
import { editFor } from './edits.ts';
import { type Copy, keepAhead } from './standing.ts';
import { canReset, defaultsOf, isAdded, type Leaving, type Wanted } from './wanted.ts';

/** One edit that gives commands these bindings, and has no `removed`. */
export function editByCopying(
  shortcuts: Shortcuts,
  byCommand: ReadonlyMap<Command, readonly Wanted[]>,
  leaving: Leaving,
): SettingsEdit {
  const keymap = keymapOf(shortcuts);
  const plain: Override[] = [];
  const edits: SettingsEdit[] = [];
  for (const [command, wanted] of byCommand) {
    const defaults = defaultsOf(keymap, command);
    const all = [...defaults, ...keymap.unmovedBindingsOf(command.id)];
    const isPlainCommand =
      !defaultsElsewhere(command, keymap.platform).length &&
      all.every(({ entry }) => !entry) &&
      wanted.every(({ entry }) => isPlain(entry)) &&
      !overtakes(keymap, wanted, leaving);
    if (isPlainCommand) plain.push([command.id, wanted.map(({ entry }) => entry.keys)]);
    else if (canReset(shortcuts, command, wanted, defaults, leaving)) edits.push(resetHere(keymap, [command]));
    else edits.push(store(keymap, command, wanted, defaults, leaving));
  }

  return joinEdits([...edits, editFor(shortcuts, plain)]);
}

/** Those that were defaults, or the preset's, and that the user has not touched. */
function copiesOf(wanted: readonly Wanted[], source: Copy['source']): Copy[] {
  return wanted.flatMap(({ was, isChosen }) => (was && !was.isOverride && !isChosen ? { binding: was, source } : []));
}

/** Whether an override with these keys would take a press that another command has now. */
function overtakes(keymap: Keymap, wanted: readonly Wanted[], leaving: Leaving): boolean {
  return keepAhead(keymap, copiesOf(wanted, 'override'), leaving).length > 0;
}

/** Plain keys go into the override and the rest into the user's `bindings`. Defaults that all stay are not copied. */
function store(
  keymap: Keymap,
  command: Command,
  wanted: readonly Wanted[],
  defaults: readonly Binding[],
  leaving: Leaving,
): SettingsEdit {
  const { id } = command;
  const { platform } = keymap;
  const ofCommand = keymap.unmovedBindingsOf(id);
  const base = ofCommand.filter((binding) => !isAdded(binding));
  const isIntact = base.every((binding) => wanted.some(({ entry }) => isSameData(entry, entryOf(binding))));
  const keepsDefaults = isIntact && (base.some(({ entry }) => entry) || overtakes(keymap, wanted, leaving));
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
    rivalsOf(keymap, entry.keys, command, entry).some((rival) => !leaving.has(rival));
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
    ...keepAhead(keymap, risen, leaving).map((to) => ({ to })),
    ...last.map(add),
  );
  return { set: setsOverride ? [[id, keys]] : [], bindings };
}
