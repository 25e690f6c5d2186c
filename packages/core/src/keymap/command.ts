import type { Platform } from '../keyboard/platform.ts';
import { isRecord, readBindings } from '../settings/settings.ts';
import type { ParsedKeys } from '../syntax/chord.ts';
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
  /** In text fields: always run, never run, or run in the field with this `name` or `id`. `true` also takes keys from controls. */
  inFields?: boolean | string;
  /** The keys run ahead of editors and other listeners in the page. */
  capture?: boolean;
  /** The keys also work while another app has focus. */
  global?: boolean;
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
  readonly when: Condition | undefined;
  defaults: readonly ParsedKeys[];
  /** Later commands have higher numbers. */
  order: number;
}

/** Whether users see the command in lists, and can rebind it. */
export function isListed({ kind }: Command): boolean {
  return kind === 'declared' || kind === 'fallback';
}

/** The default bindings as canonical text. */
export function defaultKeys({ defaults }: Command): string[] {
  return defaults.map(({ keys }) => keys);
}

const KEYS_FIELDS = ['mac', 'windows', 'linux', 'default'];

function refuse(id: string, problem: string): never {
  throw new Error(`Command "${id}" ${problem}.`);
}

function readDefaults(id: string, keys: CommandDefinition['keys'], platform: Platform): ParsedKeys[] {
  if (!isRecord(keys)) return readBindings(keys ?? null, id);
  // Every platform's keys are read, so that a mistake shows on the author's machine.
  const byPlatform = new Map<string, ParsedKeys[]>();
  for (const [name, value] of Object.entries(keys)) {
    if (!KEYS_FIELDS.includes(name)) refuse(id, `has keys for "${name}". Use ${KEYS_FIELDS.join(', ')}`);
    if (value !== undefined) byPlatform.set(name, readBindings(value, id));
  }
  return byPlatform.get(platform) ?? byPlatform.get('default') ?? [];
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
    const { keys, when, match } = definition;
    if (match && match !== 'typed' && match !== 'position') {
      refuse(id, `has match "${match}". Use "typed" or "position"`);
    }
    return {
      id,
      definition,
      kind,
      defaults: readDefaults(id, keys, platform),
      when: when === undefined ? undefined : parseWhen(when, id),
      order: firstOrder + index,
    };
  });
}

/** Checks a list of commands and returns it, with its ids as a union type. Throws on a bad chord or `when`. */
export function defineCommands<Id extends string>(commands: Commands<Id>): Commands<Id> {
  parseCommands(commands, 'linux');
  return commands;
}
