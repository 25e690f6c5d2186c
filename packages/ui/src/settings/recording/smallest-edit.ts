// The settings hold the difference from the defaults, so that a new default, another platform's and a preset show through.

import {
  type Binding,
  type BindingEdit,
  type BindingEntry,
  byPrecedence,
  type Command,
  defaultTitle,
  isRecord,
  isSameData,
  type Keymap,
  listedFor,
  lookUp,
  PLATFORMS,
  rivalsOf,
  type SettingsEdit,
  takenBy,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { declarationsOf, keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf, isPlain } from '../binding-ref.ts';
import { editStored, joinEdits, resetHere, storedAs, storesRemoved } from '../stored-bindings.ts';
import { editByCopying } from './copy-defaults.ts';
import { canReset, defaultsOf, isAdded, type Leaving, type Wanted } from './wanted.ts';

/** What an edit does about a command's defaults or its override, and the bindings that these then give. */
interface Base {
  readonly edit: SettingsEdit;
  readonly gives: readonly Pick<Binding, 'keys' | 'entry'>[];
}

const isEntry = (binding: Pick<Binding, 'keys' | 'entry'>, entry: BindingEntry): boolean =>
  isSameData(entryOf(binding), entry);

/** The smallest edit after which each of these commands has exactly these bindings on this platform. */
export function smallestEdit(
  shortcuts: Shortcuts,
  byCommand: ReadonlyMap<Command, readonly Wanted[]>,
  leaving: Leaving = new Set(),
): SettingsEdit {
  if (!storesRemoved(shortcuts)) return editByCopying(shortcuts, byCommand, leaving);
  return joinEdits([...byCommand].flatMap(([command, wanted]) => editsOf(shortcuts, command, wanted, leaving)));
}

function editsOf(shortcuts: Shortcuts, command: Command, wanted: readonly Wanted[], leaving: Leaving): SettingsEdit[] {
  const keymap = keymapOf(shortcuts);
  const defaults = defaultsOf(keymap, command);
  const present = keymap.unmovedBindingsOf(command.id);
  const hasOverride = lookUp(keymap.choices.overrides, command) !== undefined;
  if (hasOverride && canReset(shortcuts, command, wanted, defaults, leaving)) return [resetHere(keymap, [command])];

  const varies = variesByPlatform(shortcuts, command);
  const [only] = defaults.length === 1 && present.length === 1 && !varies ? present : [];
  const replacesOnlyKey =
    only && !only.entry && wanted.length < 2 && wanted.every(({ entry }) => isPlain(entry) && !isEntry(only, entry));
  if (replacesOnlyKey) return [{ set: [[command.id, wanted.map(({ entry }) => entry.keys)]] }];

  const base = hasOverride
    ? inOverride(command, present, wanted)
    : inRemoved(keymap, command, defaults, wanted, varies);
  return [base.edit, { bindings: inBindings(keymap, command, wanted, base, leaving) }];
}

/** Whether another platform has other defaults, which an override would take away. */
function variesByPlatform(shortcuts: Shortcuts, command: Command): boolean {
  const { presets } = declarationsOf(shortcuts).options;
  const preset = presets?.[shortcuts.getState().preset ?? ''];
  const { keys, bindings } = command.definition;
  const differ = (given: unknown): boolean =>
    isRecord(given) && new Set(PLATFORMS.map((name) => String(name in given ? given[name] : given.default))).size > 1;
  return (
    differ(keys) ||
    differ(lookUp(new Map(Object.entries(preset?.keys ?? {})), command)) ||
    Boolean(bindings?.some(({ platform }) => platform))
  );
}

/** An override that is there keeps its keys in their places. It gains none. */
function inOverride({ id }: Command, present: readonly Binding[], wanted: readonly Wanted[]): Base {
  const before = present.filter((binding) => !isAdded(binding));
  const after = before.flatMap((binding) => {
    const one = wanted.find(({ entry }) => isEntry(binding, entry)) ?? wanted.find(({ was }) => was === binding);
    return one && isPlain(one.entry) ? one.entry.keys : [];
  });
  const isSame = isSameData(
    after,
    before.map(({ keys }) => keys),
  );
  return { edit: isSame ? {} : { set: [[id, after]] }, gives: after.map((keys) => ({ keys, entry: undefined })) };
}

/** Entries that name none of the present defaults stay: they are about another preset, platform or release. */
function inRemoved(
  { choices, platform }: Keymap,
  command: Command,
  defaults: readonly Binding[],
  wanted: readonly Wanted[],
  varies: boolean,
): Base {
  const removed: BindingEdit[] = [];
  const gone = new Set<Binding>();
  // One that the user's own entry stands for is not asked back.
  const isAskedBack = (binding: Binding): boolean =>
    wanted.some(({ entry, was, isChosen }) => (isChosen || !isAdded(was)) && isEntry(binding, entry));
  for (const removal of listedFor(command, choices.removed)) {
    const taken = takenBy(removal, defaults, platform);
    if (taken.some(isAskedBack)) removed.push(...editStored(removal.entry, undefined, platform));
    else for (const binding of taken) gone.add(binding);
  }
  for (const binding of defaults) {
    if (gone.has(binding) || wanted.some(({ entry }) => isEntry(binding, entry))) continue;
    // The keys alone still name it after the app has changed its condition.
    const hasTwin = defaults.some((other) => other !== binding && isSameData(other.steps, binding.steps));
    const { args, when } = (hasTwin && binding.entry) || {};
    const entry = entryOf({
      keys: binding.keys,
      entry: { keys: binding.keys, args, when, ...(varies && { platform }) },
    });
    removed.push({ to: { ...entry, command: command.id } });
    for (const taken of takenBy({ ...binding, entry }, defaults, platform)) gone.add(taken);
  }
  return { edit: { removed }, gives: defaults.filter((binding) => !gone.has(binding)) };
}

/** The user's `bindings` hold whatever the base does not give. Those that stay keep their places. */
function inBindings(
  keymap: Keymap,
  command: Command,
  wanted: readonly Wanted[],
  { edit, gives }: Base,
  leaving: Leaving,
): BindingEdit[] {
  const added = keymap.unmovedBindingsOf(command.id).filter(isAdded);
  const hasRemovals =
    edit.removed?.some(({ to }) => to) ||
    listedFor(command, keymap.choices.removed).length > (edit.removed?.length ?? 0);
  const toStore = ({ title, ...entry }: BindingEntry): UserBinding => {
    const isInherited = hasRemovals && title === defaultTitle(command, entry);
    return { ...entry, ...(title && !isInherited && { title }), command: command.id };
  };
  const isGiven = ({ entry, isChosen }: Wanted): boolean =>
    gives.some(
      (one) => isEntry(one, entry) && !(isChosen && 'source' in one && isBehind(keymap, one as Binding, leaving)),
    );

  const fresh = wanted.filter((one) => !added.some((binding) => isEntry(binding, one.entry)) && !isGiven(one));
  const edits = added.flatMap((binding) => {
    if (wanted.some(({ entry }) => isEntry(binding, entry))) return [];
    const changed = fresh.find(({ was }) => was === binding);
    return editStored(storedAs(keymap, binding), changed && toStore(changed.entry), keymap.platform);
  });
  return [...edits, ...fresh.filter(({ was }) => !isAdded(was)).map(({ entry }) => ({ to: toStore(entry) }))];
}

/** Whether another binding would take a default's press. An entry in `bindings` then puts the default first. */
function isBehind(keymap: Keymap, binding: Binding, leaving: Leaving): boolean {
  return rivalsOf(keymap, binding.keys, binding.command, binding.entry).some(
    (rival) => !leaving.has(rival) && byPrecedence(rival, binding) < 0,
  );
}
