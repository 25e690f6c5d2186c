import {
  type BindingEntry,
  isForPlatform,
  type ParsedBinding,
  PLATFORMS,
  parseEntry,
} from '../settings/binding-entry.ts';
import { LIMITS } from '../settings/limits.ts';
import { readBindings } from '../settings/settings.ts';
import type { ParsedKeys } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { onPlatform } from '../syntax/platform-names.ts';
import { type Condition, parseWhen } from '../syntax/when.ts';
import { isRecord } from '../values.ts';

/** One binding, several, or `null` for none. */
export type Keys = string | readonly string[] | null;

/** Bindings for all platforms, or for each. */
export type DefaultKeys = Keys | { readonly [P in Platform | 'default']?: Keys };

/** Whether a binding follows what a key types or where it sits. */
export type MatchMode = 'typed' | 'position';

/** A command as an app declares it. Add fields of your own by augmenting this interface. */
export interface CommandDefinition {
  title: string;
  description?: string;
  category?: string;
  /** More words that find the command in a search. */
  keywords?: readonly string[];
  /** A name or character for the UI to draw. */
  icon?: string;
  /** The default bindings, for all platforms or for each. */
  keys?: Keys | { readonly [P in Platform | 'default']?: Keys };
  /** More default bindings, each with its own `args`, `when`, `platform`, `global` or `title`. */
  bindings?: readonly BindingEntry[];
  /** Earlier ids. What users saved under them applies, and moves at its next edit. */
  aliases?: readonly string[];
  /** A condition that ticks the command's menu item and palette row. */
  checked?: string;
  /** A condition over context, such as `editorFocus && !readOnly`. */
  when?: string;
  /** The command is active only while a layer of this name is pushed. */
  layer?: string;
  /** Overrides the user's `matchByTypedKey` preference. */
  match?: MatchMode;
  /** What handlers receive when `run` gives no arguments, or a key runs the command. */
  args?: unknown;
  /** In text fields: always run, never run, or run in the field with this `name` or `id`. `true` also takes keys from controls. */
  inFields?: boolean | string;
  /**
   * In a view, a webview or a frame: take the key from the embedded page (`'first'`), run only if that page has left the
   * key alone (`'after'`), or never run (`false`). Default: `'first'` where keys are forwarded.
   */
  inEmbedded?: 'first' | 'after' | false;
  /** The keys run ahead of editors and other listeners in the page. */
  capture?: boolean;
  /** The keys also work while another app has focus. */
  global?: boolean;
  /** The user may make a key of it global. */
  allowGlobal?: boolean;
  /** `false` keeps the command out of the palette. */
  palette?: boolean;
}

/** Commands by id. */
export type Commands<Id extends string = string> = { readonly [K in Id]: CommandDefinition };

/**
 * `declared`: the app's own. `fallback`: an element's, until the app declares that id.
 * `one-off`: from `bindKeys`. `menu`: an accelerator of the native menu, which gets only the keys that the page leaves.
 */
export type CommandKind = 'declared' | 'fallback' | 'one-off' | 'menu';

/** A definition, checked and parsed for one platform. */
export interface Command {
  readonly id: string;
  readonly definition: CommandDefinition;
  readonly kind: CommandKind;
  readonly platform: Platform;
  readonly when: Condition | undefined;
  readonly checked: Condition | undefined;
  /** The old ids that apply: see `freeAliases`. */
  aliases: readonly string[];
  defaults: readonly ParsedBinding[];
  /** Whether every handler has a `within`, so that the command takes keys only in a part of the page. */
  isScoped: boolean;
  /** Later commands have higher numbers. */
  order: number;
}

/** Whether users see the command in lists, and can rebind it. */
export function isListed({ kind }: Command): boolean {
  return kind === 'declared' || kind === 'fallback';
}

/** The aliases that a command declares, less those that are some command's id now. What is saved under one is that command's. */
export function freeAliases({ definition }: Command, isCommand: (id: string) => unknown): string[] {
  return [definition.aliases ?? []].flat().filter((alias) => !isCommand(alias));
}

/** The default bindings as canonical text. */
export function defaultKeys({ defaults }: Command): string[] {
  return defaults.map(({ keys }) => keys);
}

const KEYS_FIELDS = [...PLATFORMS, 'default'];
const NO_ALIASES: readonly string[] = [];

function refuse(id: string, problem: string): never {
  throw new Error(`Command "${id}" ${problem}.`);
}

export function readDefaults(id: string, keys: DefaultKeys | undefined, platform: Platform): ParsedKeys[] {
  if (!isRecord(keys)) return readBindings(keys ?? null, id);
  // Every platform's keys are read, so that a mistake shows on the author's machine.
  const byPlatform = new Map<string, ParsedKeys[]>();
  for (const [name, value] of Object.entries(keys)) {
    if (!KEYS_FIELDS.includes(name)) refuse(id, `has keys for "${name}". Use ${KEYS_FIELDS.join(', ')}`);
    if (value !== undefined) byPlatform.set(name, readBindings(value, id));
  }
  return byPlatform.get(platform) ?? byPlatform.get('default') ?? [];
}

function readEntries(id: string, entries: unknown, platform: Platform): ParsedBinding[] {
  if (!Array.isArray(entries)) refuse(id, `must have a list for "bindings", as in [{ keys: 'mod+1', args: 0 }]`);
  if (entries.length > LIMITS.bindings) refuse(id, `has more than ${LIMITS.bindings} bindings`);
  return entries.map((entry) => parseEntry(entry, id)).filter((parsed) => isForPlatform(parsed, platform));
}

function readAliases(id: string, aliases: unknown, commands: Commands): string[] {
  const names: unknown[] = [aliases].flat();
  return names.map((name) => {
    if (typeof name !== 'string') refuse(id, `must have a list of old ids for "aliases"`);
    return Object.hasOwn(commands, name) ? refuse(id, `has the alias "${name}", which is still a command`) : name;
  });
}

export function parseCommands(
  commands: Commands,
  platform: Platform,
  kind: CommandKind = 'declared',
  firstOrder = 0,
): Command[] {
  if (!isRecord(commands)) {
    throw new Error(`Commands must be an object by id, as in { 'file.save': { title: 'Save', keys: 'mod+s' } }.`);
  }
  return Object.keys(commands).map((id, index) => {
    const definition = commands[id];
    if (typeof definition?.title !== 'string') refuse(id, `needs a title, as in { title: 'Save', keys: 'mod+s' }`);
    const { keys, bindings, aliases, checked, when, match, inEmbedded } = definition;
    if (inEmbedded && inEmbedded !== 'first' && inEmbedded !== 'after') {
      refuse(id, `has inEmbedded ${JSON.stringify(inEmbedded)}. Use "first", "after" or false`);
    }
    if (match && match !== 'typed' && match !== 'position') {
      refuse(id, `has match "${match}". Use "typed" or "position"`);
    }
    const plain = readDefaults(id, keys, platform);
    return {
      id,
      definition,
      kind,
      platform,
      defaults: bindings == null ? plain : [...plain, ...readEntries(id, bindings, platform)],
      aliases: aliases == null ? NO_ALIASES : readAliases(id, aliases, commands),
      // Apps may have had a `checked` of their own before this field existed.
      checked: typeof checked === 'string' ? onPlatform(parseWhen(checked, id), platform) : undefined,
      isScoped: false,
      when: when === undefined ? undefined : onPlatform(parseWhen(when, id), platform),
      order: firstOrder + index,
    };
  });
}

/** The error of `defineCommands` has the list under this key, so that `keywright check` can name its other mistakes. */
export const REFUSED_COMMANDS: unique symbol = /* @__PURE__ */ Symbol.for('keywright.commands');

/** Checks a list of commands and returns it, with its ids as a union type. Throws on a bad chord or `when`. */
export function defineCommands<Id extends string>(commands: Commands<Id>): Commands<Id> {
  try {
    parseCommands(commands, 'linux');
  } catch (error) {
    throw Object.defineProperty(error, REFUSED_COMMANDS, { value: commands });
  }
  return commands;
}
