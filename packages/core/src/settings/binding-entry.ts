import { errorOf } from '../locale/phrase.ts';
import { type ParsedKeys, readBinding } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { nearestWord } from '../syntax/syntax-error.ts';
import { type Condition, parseWhen } from '../syntax/when.ts';
import { isRecord } from '../values.ts';
import { LIMITS } from './limits.ts';
import { settingsPhrase as phrase } from './settings-reasons.ts';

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
  /** Makes this key run in text fields too, whatever the command and its handlers say. */
  readonly inFields?: true;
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
  if (!isRecord(value)) throw errorOf(phrase('entry-not-object', { id }));
  // A field of a later release is passed over, but a misspelt `when` would make a key run everywhere.
  for (const name of Object.keys(value)) {
    const meant = !FIELDS.includes(name) && nearestWord(name, FIELDS);
    if (meant && name !== 'comment') throw errorOf(phrase('entry-field', { id, field: name, meant }));
  }
  const { args, when, platform, global, title } = value;
  if (typeof value.keys !== 'string') throw errorOf(phrase('entry-keys', { id }));
  if (
    platform != null &&
    !([platform].flat().length && [platform].flat().every((each) => PLATFORMS.includes(each as Platform)))
  ) {
    throw errorOf(phrase('entry-platform', { id, found: JSON.stringify(platform) }));
  }
  if (global != null && typeof global !== 'boolean') throw errorOf(phrase('entry-global', { id }));
  if (title != null && typeof title !== 'string') throw errorOf(phrase('entry-title', { id }));

  const { keys, steps } = readBinding(value.keys, id);
  const isSet = (it: unknown): boolean => it != null && (typeof it !== 'string' || it.trim() !== '');
  const inFields = value.inFields === true || undefined;
  const optional = Object.entries({ when, platform, global, title, inFields }).filter(([, it]) => isSet(it));
  const entry = { keys, ...(args !== undefined && { args }), ...Object.fromEntries(optional) };
  return { keys, steps, entry, when: isSet(when) ? parseWhen(when as string, id) : undefined };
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
    throw errorOf(phrase('entry-command'));
  }
  const { keys, ...more } = parseEntry(value, command).entry;
  const { args = null, title = '' } = more;
  if (!isJson(args, LIMITS.argsDepth) || JSON.stringify(args).length > LIMITS.argsLength) {
    throw errorOf(phrase('entry-args', { id: command, most: LIMITS.argsLength, levels: LIMITS.argsDepth }));
  }
  if (title.length > LIMITS.idLength) {
    throw errorOf(phrase('entry-title-length', { id: command, most: LIMITS.idLength }));
  }
  return { keys, command, ...more };
}
