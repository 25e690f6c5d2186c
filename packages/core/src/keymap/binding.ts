import type { Keyboard } from '../keyboard/meanings.ts';
import { isSameData } from '../same-data.ts';
import { type BindingEntry, isForPlatform, type ParsedBinding, parseEntry } from '../settings/binding-entry.ts';
import { type Chord, parseKeys, resolveMod } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { onPlatform } from '../syntax/platform-names.ts';
import type { Condition } from '../syntax/when.ts';
import { type Choices, listedFor, lookUp } from './choices.ts';
import type { Command } from './command.ts';

/** What a binding asks for, whatever its keys: a command, with some arguments, under some condition. */
export interface Claim {
  readonly command: Command;
  /** Absent for plain keys. For one of the user's `bindings`, it is that `UserBinding`, perhaps with a default's title. */
  readonly entry: BindingEntry | undefined;
  /** The command's condition and the entry's, together. */
  readonly when: Condition | undefined;
}

/** Where a binding comes from: the command, a preset, the user's `overrides`, or the user's `bindings`. */
export type BindingSource = 'default' | 'preset' | 'override' | 'added';

/** One binding of a command. */
export interface Binding extends Claim {
  /** Canonical text. */
  readonly keys: string;
  /** With `mod` resolved. */
  readonly steps: readonly Chord[];
  /** Whether it goes by typed key. */
  readonly typed: boolean;
  readonly source: BindingSource;
  /** Whether it is in the user's settings. */
  readonly isOverride: boolean;
  /** Whether the user chose its keys: it is in their settings, and neither a default nor the preset has them. */
  readonly isChosen: boolean;
  /** Its place among the command's entries or the user's, where the later one wins; 0 for plain keys. */
  readonly entryIndex: number;
  /** Set on a binding that stands in for a dead default: the label of that default. */
  readonly movedFrom?: string;
}

const both = (a: Condition | undefined, b: Condition | undefined): Condition | undefined =>
  a && b ? { op: 'and', operands: [a, b] } : (a ?? b);

/** What a binding of a command would ask for. Throws if the entry is bad. */
export function claimOf(command: Command, entry?: BindingEntry): Claim {
  return {
    command,
    entry,
    when: both(command.when, onPlatform(entry && parseEntry(entry, command.id).when, command.platform)),
  };
}

const resolveSteps = (steps: readonly Chord[], platform: Platform): Chord[] =>
  steps.map((step) => resolveMod(step, platform));

const isAmong = (resolved: readonly Chord[], given: readonly ParsedBinding[], platform: Platform): boolean =>
  given.some(({ steps }) => isSameData(resolveSteps(steps, platform), resolved));

/**
 * Those of a command's defaults that an entry of `removed` takes away: the one that it spells out, or else all that
 * have its keys and whatever `args` and `when` it names.
 */
export function takenBy(removal: ParsedBinding, defaults: readonly Binding[], platform: Platform): Binding[] {
  if (!isForPlatform(removal, platform)) return [];
  const { args, when } = removal.entry ?? {};
  const named = defaults.filter(
    (binding) =>
      isAmong(binding.steps, [removal], platform) &&
      (args === undefined || hasArgs(binding, args)) &&
      (when === undefined || when === binding.entry?.when),
  );
  const exact = named.filter(
    (binding) => binding.keys === removal.keys && hasArgs(binding, args) && when === binding.entry?.when,
  );
  return exact.length ? exact : named;
}

/** The title of the default that does what `entry` does. A key that replaces a default shows it, in today's language. */
export function defaultTitle(command: Command, { args, when }: BindingEntry): string | undefined {
  const alike = command.defaults.filter(({ entry }) => hasArgs({ command, entry, when: undefined }, args));
  return (alike.find(({ entry }) => entry?.when === when) ?? alike[0])?.entry?.title;
}

/**
 * A command's bindings on a keyboard: its override, or else the preset's or its own defaults less the removed ones;
 * then those that the user added.
 */
export function bindingsFor(command: Command, choices: Choices, keyboard: Keyboard): Binding[] {
  const { platform } = keyboard;
  const { match } = command.definition;
  const typed = match ? match === 'typed' : keyboard.matchByTypedKey;
  const preset = lookUp(choices.presetKeys, command);
  const bind = ({ keys, steps, entry, when }: ParsedBinding, source: BindingSource, index: number): Binding => {
    const isOverride = source === 'override' || source === 'added';
    const resolved = resolveSteps(steps, platform);
    return {
      command,
      entry,
      when: both(command.when, onPlatform(when, platform)),
      keys,
      steps: resolved,
      typed,
      source,
      isOverride,
      isChosen: isOverride && !isAmong(resolved, [...command.defaults, ...(preset ?? [])], platform),
      entryIndex: entry ? index + 1 : 0,
    };
  };

  const override = lookUp(choices.overrides, command)?.map((keys) => ({ keys, steps: parseKeys(keys) }));
  const source = override ? 'override' : preset ? 'preset' : 'default';
  const bindings = (override ?? preset ?? command.defaults).map((parsed, index) => bind(parsed, source, index));
  const removals = listedFor(command, choices.removed);
  const taken = new Set(override ? [] : removals.flatMap((removal) => takenBy(removal, bindings, platform)));
  for (const added of listedFor(command, choices.bindings)) {
    if (!isForPlatform(added, platform)) continue;
    const title = removals.length && !added.entry.title && defaultTitle(command, added.entry);
    const binding = bind(title ? { ...added, entry: { ...added.entry, title } } : added, 'added', added.entryIndex);
    // Labels and menus show a command's first key, so a key that replaces a default takes its place.
    const replaced = [...taken].find((gone) => isSameAction(gone, binding));
    if (replaced) taken.delete(replaced);
    bindings[replaced ? bindings.indexOf(replaced) : bindings.length] = binding;
  }
  return taken.size ? bindings.filter((binding) => !taken.has(binding)) : bindings;
}

/** What the handler gets. */
export function argsOf({ command, entry }: Claim): unknown {
  return entry?.args === undefined ? command.definition.args : entry.args;
}

/** Whether two bindings do the same: one command, with equal arguments. */
export function isSameAction(a: Claim, b: Claim): boolean {
  return a.command.id === b.command.id && isSameData(argsOf(a), argsOf(b));
}

/** Whether a binding runs its command with `args`; by default, with the command's own. */
export function hasArgs(claim: Claim, args: unknown = claim.command.definition.args): boolean {
  return isSameData(argsOf(claim), args);
}

export function titleOf({ command, entry }: Claim): string {
  return entry?.title ?? command.definition.title;
}

/** The text of a binding's whole condition. */
export function conditionOf({ command, entry }: Claim): string | undefined {
  const parts = [command.definition.when, entry?.when].filter((text) => text !== undefined);
  return parts.length > 1 ? parts.map((text) => (text.includes('||') ? `(${text})` : text)).join(' && ') : parts[0];
}

/** Whether the user may make a key of this command global. */
export function allowsGlobal({ definition }: Command): boolean {
  return Boolean(definition.global || definition.allowGlobal);
}

/** Whether a binding also works while another app has focus. */
export function isGlobal(binding: Binding): boolean {
  const { command, entry, source } = binding;
  if (!(entry?.global ?? command.definition.global)) return false;
  // What the app has made global stays so when the user moves its key.
  const isGlobalDefault = (one: ParsedBinding): boolean =>
    Boolean(one.entry?.global) && isSameAction(binding, { command, entry: one.entry, when: undefined });
  return source !== 'added' || allowsGlobal(command) || command.defaults.some(isGlobalDefault);
}

/** The name under which a condition says which command's part of the page has focus. No app can write it. */
const FOCUS = '(focus)';

/** Every situation in which a binding can take a press: its condition, and focus in its handlers' `within`. */
export function reachOf({ command, when }: Claim): Condition | undefined {
  return command.isScoped ? both(when, { op: 'name', name: FOCUS, equals: command.id }) : when;
}
