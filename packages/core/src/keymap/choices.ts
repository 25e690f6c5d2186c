import { getOrCreate } from '../get-or-create.ts';
import { LIST_FIELDS } from '../settings/binding-edits.ts';
import { type ParsedBinding, parseEntry, type UserBinding } from '../settings/binding-entry.ts';
import { LIMITS } from '../settings/limits.ts';
import { type PhrasedProblem, problemOf } from '../settings/problems.ts';
import type { Settings } from '../settings/settings.ts';
import { settingsPhrase } from '../settings/settings-reasons.ts';
import type { ParsedKeys } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { isRecord } from '../values.ts';
import { type Command, type DefaultKeys, readDefaults } from './command.ts';
import { shareBudget } from './condition-budget.ts';

/** A named set of defaults. A command that it leaves out keeps its own. */
export interface Preset {
  readonly title: string;
  readonly description?: string;
  readonly keys: Readonly<Record<string, DefaultKeys>>;
}

/** Presets by name. */
export type Presets = Readonly<Record<string, Preset>>;

/** A preset's keys on one platform, by command id. */
export type PresetKeys = ReadonlyMap<string, readonly ParsedKeys[]>;

/** What the user has chosen, as a keymap needs it. */
export interface Choices {
  readonly overrides?: ReadonlyMap<string, readonly string[]>;
  readonly bindings?: readonly UserBinding[];
  readonly removed?: readonly UserBinding[];
  readonly presetKeys?: PresetKeys;
}

/** One of the user's bindings, parsed, and its place in their list. */
export interface AddedBinding extends ParsedBinding {
  readonly entry: UserBinding;
  readonly entryIndex: number;
}

/** Checks an app's presets, and parses them for one platform. */
export function parsePresets(presets: Presets = {}, platform: Platform): ReadonlyMap<string, PresetKeys> {
  if (!isRecord(presets)) throw new Error('"presets" must be an object by name.');
  const parse = ([name, preset]: [string, Preset]): [string, PresetKeys] => {
    if (typeof preset?.title !== 'string' || !isRecord(preset.keys)) {
      throw new Error(
        `Preset "${name}" needs a title and keys, as in { title: 'Emacs', keys: { 'file.save': 'ctrl+x ctrl+s' } }.`,
      );
    }
    const given = Object.entries(preset.keys).filter(([, keys]) => keys !== undefined);
    const forPlatform = given.filter(([, keys]) => !isRecord(keys) || platform in keys || 'default' in keys);
    // Every platform's keys are read, so that a mistake shows on the author's machine.
    const parsed = new Map(given.map(([id, keys]) => [id, readDefaults(id, keys, platform)]));
    return [name, new Map(forPlatform.map(([id]) => [id, parsed.get(id) ?? []]))];
  };
  return new Map(Object.entries(presets).map(parse));
}

/** The choices that some settings stand for. A preset that the app does not have counts as none. */
export function choicesOf(
  { overrides, bindings, removed, preset }: Settings,
  presets: ReadonlyMap<string, PresetKeys>,
): Choices {
  return {
    overrides: new Map(overrides),
    bindings,
    removed,
    presetKeys: preset === undefined ? undefined : presets.get(preset),
  };
}

/** What a map has for a command: under its id, or else under an old one. */
export function lookUp<T>(byId: ReadonlyMap<string, T> | undefined, { id, aliases }: Command): T | undefined {
  if (!byId?.size) return undefined;
  return byId.get(id) ?? aliases.map((alias) => byId.get(alias)).find(Boolean);
}

/** A list of the user's bindings, parsed. */
interface Index {
  readonly byId: Map<string, AddedBinding[]>;
  /** Those whose conditions have run out of steps. */
  readonly costly: Set<UserBinding>;
  onCostly?: () => void;
}

const indexes = /* @__PURE__ */ new WeakMap<readonly UserBinding[], Index>();

function indexOf(bindings: readonly UserBinding[]): Index {
  const known = indexes.get(bindings);
  if (known) return known;
  const index: Index = { byId: new Map(), costly: new Set() };
  const added = bindings.map((entry, entryIndex) => ({ ...parseEntry(entry, entry.command), entry, entryIndex }));
  for (const binding of added) getOrCreate(index.byId, binding.entry.command, () => []).push(binding);
  shareBudget(added, ({ entry }) => {
    if (index.costly.has(entry) || index.costly.size >= LIMITS.problems) return;
    index.costly.add(entry);
    index.onCostly?.();
  });
  indexes.set(bindings, index);
  return index;
}

/** A problem for each of the user's bindings whose condition has run out of steps. `onMore` hears of the next ones. */
export function costProblems(bindings: readonly UserBinding[], onMore: () => void): PhrasedProblem[] {
  const index = indexOf(bindings);
  index.onCostly = onMore;
  return Array.from(index.costly, ({ command: id, keys, when = '' }) =>
    problemOf('entry', settingsPhrase('entry-costly', { id, keys, when: when.replace(/(?<=^.{60}).+/su, '…') })),
  );
}

/** What one of the user's lists has for a command, for any platform, in its order. */
export function listedFor(
  { id, aliases }: Command,
  bindings: readonly UserBinding[] | undefined,
): readonly AddedBinding[] {
  if (!bindings?.length) return [];
  const { byId } = indexOf(bindings);
  return [id, ...aliases].flatMap((name) => byId.get(name) ?? []).sort((a, b) => a.entryIndex - b.entryIndex);
}

/** Whether the user has replaced a command's keys, added to them or removed one. */
export function isChanged(command: Command, choices: Choices): boolean {
  return (
    lookUp(choices.overrides, command) !== undefined ||
    LIST_FIELDS.some((field) => listedFor(command, choices[field]).length)
  );
}

/** The ids, old or new, that two sets of choices may give different bindings. */
export function idsThatDiffer(a: Choices, b: Choices): Set<string> {
  const differing = (one?: ReadonlyMap<string, unknown>, other?: ReadonlyMap<string, unknown>): string[] => {
    const ids = one === other ? [] : [...(one?.keys() ?? []), ...(other?.keys() ?? [])];
    return ids.filter((id) => JSON.stringify(one?.get(id)) !== JSON.stringify(other?.get(id)));
  };
  const listed = LIST_FIELDS.flatMap((field) =>
    a[field] === b[field] ? [] : [...(a[field] ?? []), ...(b[field] ?? [])],
  );
  return new Set([
    ...differing(a.overrides, b.overrides),
    ...differing(a.presetKeys, b.presetKeys),
    ...listed.map(({ command }) => command),
  ]);
}
