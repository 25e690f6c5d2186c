import type { Platform } from '../keyboard/platform.ts';
import { type ParsedKeys, readBinding } from '../syntax/chord.ts';
import { didYouMean } from '../syntax/syntax-error.ts';
import { type Condition, parseWhen } from '../syntax/when.ts';
import { LIMITS } from './limits.ts';
import { isRecord } from './values.ts';

/** A binding with more than keys. A plain string is one with nothing more. */
export interface BindingEntry {
  readonly keys: string;
  /** What the handler gets from this key, in place of the command's `args`. */
  readonly args?: unknown;
  /** Must hold as well as the command's, and limits only this key. */
  readonly when?: string;
  /** The systems that have this binding. Default: all. */
  readonly platform?: Platform | readonly Platform[];
  /** Whether the key also works while another app has focus. Default: as the command says. */
  readonly global?: boolean;
  /** What users read for this key, such as "Select First Tab". */
  readonly title?: string;
}

/** One of the `bindings` in the user's settings. Its `args` are JSON. */
export interface UserBinding extends BindingEntry {
  readonly command: string;
}

/** A binding as it is declared or stored, parsed. */
export interface ParsedBinding extends ParsedKeys {
  /** Absent for plain keys. Its `keys` are canonical, and it has only the fields that are set. */
  readonly entry?: BindingEntry;
  readonly when?: Condition;
}

export const PLATFORMS: readonly Platform[] = ['mac', 'windows', 'linux'];

const FIELDS = ['keys', 'command', 'args', 'when', 'platform', 'global', 'title'];

export function isForPlatform({ entry }: ParsedBinding, platform: Platform): boolean {
  return !entry?.platform || [entry.platform].flat().includes(platform);
}

/** Checks and parses an entry of the command `id`. Throws an error that names the cause. */
export function parseEntry(value: unknown, id: string): ParsedBinding & { entry: BindingEntry } {
  const refuse = (problem: string): never => {
    throw new Error(`A binding of "${id}" ${problem}`);
  };
  if (!isRecord(value)) return refuse('must be an object such as { "keys": "mod+1", "args": 0 }.');
  // A field of a later release is passed over, but a misspelt `when` would make a key run everywhere.
  for (const name of Object.keys(value)) {
    const fix = !FIELDS.includes(name) && didYouMean(name, FIELDS);
    if (fix && name !== 'comment') refuse(`has the field "${name}". ${fix}`);
  }
  const { args, when, platform, global, title } = value;
  if (typeof value.keys !== 'string') refuse('needs "keys", as one string such as "mod+1".');
  if (
    platform != null &&
    !([platform].flat().length && [platform].flat().every((each) => PLATFORMS.includes(each as Platform)))
  ) {
    refuse(`has the platform ${JSON.stringify(platform)}. Use ${PLATFORMS.join(', ')}.`);
  }
  if (global != null && typeof global !== 'boolean') refuse('must have true or false for "global", without quotes.');
  if (title != null && typeof title !== 'string') refuse('must have text for "title".');

  const { keys, steps } = readBinding(value.keys, id);
  const isBlank = when == null || (typeof when === 'string' && !when.trim());
  const optional = Object.entries({ when: isBlank ? null : when, platform, global, title }).filter(
    ([, it]) => it != null,
  );
  const entry = { keys, ...(args !== undefined && { args }), ...Object.fromEntries(optional) };
  return { keys, steps, entry, when: isBlank ? undefined : parseWhen(when as string, id) };
}

function isJson(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) {
    return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  }
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return isPlain && depth > 0 && Object.values(value).every((each) => isJson(each, depth - 1));
}

/** Checks one of the user's bindings, and returns it in canonical form. Throws an error that names the cause. */
export function readUserBinding(value: unknown): UserBinding {
  const command = isRecord(value) ? value.command : undefined;
  if (typeof command !== 'string' || !command || command.length > LIMITS.idLength) {
    throw new Error('A binding needs a "command", as in { "keys": "mod+9", "command": "tab.select" }.');
  }
  const { keys, ...more } = parseEntry(value, command).entry;
  const { args = null, title = '' } = more;
  if (!isJson(args, LIMITS.argsDepth) || JSON.stringify(args).length > LIMITS.argsLength) {
    throw new Error(
      `The "args" of a binding of "${command}" must be JSON of at most ${LIMITS.argsLength} characters and ${LIMITS.argsDepth} levels.`,
    );
  }
  if (title.length > LIMITS.idLength) {
    throw new Error(`The "title" of a binding of "${command}" has more than ${LIMITS.idLength} characters.`);
  }
  return { keys, command, ...more };
}
