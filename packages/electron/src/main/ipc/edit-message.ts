import {
  isRecord,
  LIMITS,
  MAX_SIZE,
  type Override,
  readKeys,
  type SettingsEdit,
} from '../../../../core/src/internal.ts';

const FIELDS = ['reset', 'set', 'matchByTypedKey'];

function refuse(reason: string): never {
  throw new Error(`The edit is not valid: ${reason}.`);
}

function readList(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) refuse(`${what} must be a list`);
  if (value.length > LIMITS.commands) refuse(`${what} has more than ${LIMITS.commands} items`);
  // Spreading turns the holes of a sparse array into values that are checked.
  return [...value];
}

/** Checks an edit that came over IPC, and returns a clean copy with canonical keys. Throws on anything else. */
export function readEdit(message: unknown): SettingsEdit {
  if (!isRecord(message) || Object.getPrototypeOf(message) !== Object.prototype) refuse('an edit must be an object');
  if (Object.keys(message).some((name) => !FIELDS.includes(name))) refuse(`an edit has only ${FIELDS.join(', ')}`);
  const { reset = [], set = [], matchByTypedKey } = message;
  if (matchByTypedKey !== undefined && typeof matchByTypedKey !== 'boolean') {
    refuse('"matchByTypedKey" must be true or false');
  }

  let values = 0;
  let characters = 0;
  const readText = (value: unknown, what: string): string => {
    if (typeof value !== 'string') refuse(`${what} must be a string`);
    if (value.length > LIMITS.idLength) refuse(`${what} has more than ${LIMITS.idLength} characters`);
    characters += value.length;
    if (characters > LIMITS.bytes) refuse(`it is larger than ${MAX_SIZE}`);
    if (++values > LIMITS.values) refuse(`it has more than ${LIMITS.values} values`);
    return value;
  };
  const readOverride = (entry: unknown): Override => {
    if (!Array.isArray(entry) || entry.length !== 2) refuse('each item of "set" must be [id, keys]');
    const id = readText(entry[0], 'a command id');
    return [id, readList(entry[1], `the keys of "${id}"`).map((keys) => readText(keys, `a binding of "${id}"`))];
  };

  // Sizes come first, so that no time goes into parsing an edit that is too large.
  const ids = readList(reset, '"reset"').map((id) => readText(id, 'a command id'));
  const overrides = readList(set, '"set"').map(readOverride);
  return { reset: ids, set: overrides.map(([id, keys]) => [id, readKeys(keys, id)]), matchByTypedKey };
}
