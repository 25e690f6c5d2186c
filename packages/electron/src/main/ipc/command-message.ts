import { isRecord, LIMITS, type SharedPreset } from '../../../../core/src/internal.ts';
import type { CommandChanges, CommandNote } from '../../channels.ts';
import { isId, isList } from './shapes.ts';

/** More than a page may keep in main. The catalog leaves out, and names, what is over its own limits. */
const MAX_ITEMS = 200_000;
const MAX_PRESET_KEYS = 100;

const isNote = (value: unknown): value is CommandNote =>
  isRecord(value) &&
  isId(value.id) &&
  Number.isSafeInteger(value.order) &&
  typeof value.isScoped === 'boolean' &&
  (value.definition === undefined || typeof value.definition === 'string');

const isPresetEntry = (value: unknown): value is SharedPreset['keys'][number] =>
  Array.isArray(value) && isId(value[0]) && isList(value[1], MAX_PRESET_KEYS, isId);

const isPreset = (value: unknown): value is SharedPreset =>
  isRecord(value) &&
  isId(value.name) &&
  isList(value.keys, LIMITS.commands, isPresetEntry) &&
  value.keys.reduce((size, [id, keys]) => size + id.length + keys.join().length, 0) <= LIMITS.bytes;

/** Checks the shape of what a page's status says of its commands. Their definitions are still text. */
export function readCommandChanges(status: unknown): CommandChanges | undefined {
  const message = isRecord(status) ? status.commands : undefined;
  if (message === undefined) return undefined;
  const { set, removed, preset }: Record<string, unknown> = isRecord(message) ? message : {};
  if (!isList(set, MAX_ITEMS, isNote) || !isList(removed, MAX_ITEMS, isId)) {
    throw new Error('The list of commands is not valid.');
  }
  if (preset !== undefined && !isPreset(preset)) throw new Error('The preset is not valid.');
  return { set, removed, preset };
}
