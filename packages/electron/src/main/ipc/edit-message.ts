import {
  attempt,
  type EntryChange,
  type EntryPath,
  entryJson,
  isRecord,
  LIMITS,
  LIST_FIELDS,
  MAX_SIZE,
  type Override,
  parseJson,
  plainValue,
  readBindingEdits,
  readKeys,
  type SettingsEdit,
  WHOLE_FIELDS,
} from '../../../../core/src/internal.ts';

const FIELDS = ['reset', 'set', 'matchByTypedKey', 'bindings', 'removed', 'preset'];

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
  const { reset = [], set = [], matchByTypedKey, preset } = message;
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
  const edit: SettingsEdit = {
    reset: ids,
    set: overrides.map(([id, keys]) => [id, readKeys(keys, id)]),
    matchByTypedKey,
  };
  if (preset !== undefined) edit.preset = preset === null ? null : readText(preset, '"preset"');
  for (const field of LIST_FIELDS)
    if (message[field] !== undefined) edit[field] = readBindingEdits(message[field], field);
  return edit;
}

function readPath(path: unknown): EntryPath {
  const [field, id, ...more] = readList(path, 'the path of an entry');
  const whole = WHOLE_FIELDS.find((name) => name === field);
  if (whole && id === undefined) return [whole];
  const isOverride = field === 'overrides' && typeof id === 'string' && id.length <= LIMITS.idLength && !more.length;
  return isOverride
    ? [field, id]
    : refuse('a path must name the preference or an override, or else the preset or a list of bindings');
}

/** Checks the changes that a page wants undone, and returns a clean copy. Throws on anything else. */
export function readChanges(message: unknown): EntryChange[] {
  let characters = 0;
  const readJson = (json: unknown): string | undefined => {
    if (json === undefined) return undefined;
    if (typeof json !== 'string') refuse('the value of an entry must be JSON text');
    characters += json.length;
    // Both the old values and the new ones may have filled the file.
    if (characters > 2 * LIMITS.bytes) refuse(`it is larger than ${MAX_SIZE}`);
    // Printing it anew makes sure that it is one value, and cannot reach beyond its entry.
    const value = attempt(
      () => parseJson(json),
      () => {},
    );
    return value ? entryJson(plainValue(value)) : refuse('the value of an entry must be JSON text');
  };
  return readList(message, 'an undo').map((change) => {
    if (!isRecord(change)) refuse('each item of an undo must be an object');
    return { path: readPath(change.path), before: readJson(change.before), after: readJson(change.after) };
  });
}
