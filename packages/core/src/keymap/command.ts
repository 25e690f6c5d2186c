import type { Platform } from '../keyboard/platform.ts';
import { isRecord, readKeys } from '../settings/settings.ts';
import { type Condition, parseWhen } from '../syntax/when.ts';

/** One binding, several, or `null` for none. */
export type Keys = string | readonly string[] | null;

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
  /** A condition over context, such as `editorFocus && !readOnly`. */
  when?: string;
  /** The command is active only while a layer of this name is pushed. */
  layer?: string;
  /** Overrides the user's `matchByTypedKey` preference. */
  match?: MatchMode;
  /** What handlers receive when `run` gives no arguments, or a key runs the command. */
  args?: unknown;
  /** In text fields: always run, never run, or run in the field with this `name` or `id`. */
  inFields?: boolean | string;
  /** The keys also work while another app has focus. */
  global?: boolean;
  /** `false` keeps the command out of the palette. */
  palette?: boolean;
}

/** Commands by id. */
export type Commands<Id extends string = string> = { readonly [K in Id]: CommandDefinition };

/** A definition, checked and parsed for one platform. */
export interface Command {
  id: string;
  definition: CommandDefinition;
  /** Canonical default bindings. */
  defaults: string[];
  when: Condition | undefined;
  /** Later commands have higher numbers. */
  order: number;
  /**
   * No list shows it, and nobody can rebind it. `true`: a one-off binding, which goes ahead of commands.
   * `'menu'`: an accelerator of the native menu, which gets only the keys that the page leaves.
   */
  local?: boolean | 'menu';
}

const KEYS_FIELDS = ['mac', 'windows', 'linux', 'default'];

function parseCommand(id: string, definition: CommandDefinition, platform: Platform, order: number): Command {
  const fail = (problem: string): never => {
    throw new Error(`Command "${id}" ${problem}.`);
  };
  if (typeof definition?.title !== 'string') fail(`needs a title, as in { title: 'Save', keys: 'mod+s' }`);
  const { keys = null, when, match } = definition;
  if (match && match !== 'typed' && match !== 'position') fail(`has match "${match}". Use "typed" or "position"`);

  // Every platform's keys are read, so that a mistake shows on the author's machine.
  const byPlatform = new Map<string, string[]>();
  for (const [name, value] of Object.entries(isRecord(keys) ? keys : { default: keys })) {
    if (!KEYS_FIELDS.includes(name)) fail(`has keys for "${name}". Use ${KEYS_FIELDS.join(', ')}`);
    if (value !== undefined) byPlatform.set(name, readKeys(value, id));
  }
  const defaults = byPlatform.get(platform) ?? byPlatform.get('default') ?? [];
  return { id, definition, defaults, order, when: when === undefined ? undefined : parseWhen(when, id) };
}

export function parseCommands(commands: Commands, platform: Platform, firstOrder = 0): Command[] {
  if (!isRecord(commands)) {
    throw new Error(`Commands must be an object by id, as in { 'file.save': { title: 'Save', keys: 'mod+s' } }.`);
  }
  return Object.entries(commands).map(([id, definition], index) =>
    parseCommand(id, definition, platform, firstOrder + index),
  );
}

/** Checks a list of commands and returns it, with its ids as a union type. Throws on a bad chord or `when`. */
export function defineCommands<Id extends string>(commands: Commands<Id>): Commands<Id> {
  parseCommands(commands, 'linux');
  return commands;
}
