import type { Node } from 'jsonc-parser';
import {
  createLocator,
  errorInWords,
  FORMAT_VERSION,
  inWords,
  isRecord,
  LIMITS,
  type ListField,
  lookUp,
  membersOf,
  plainValue,
  readSettings,
  readUserBinding,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { declarationsOf, keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { storesRemoved } from '../stored-bindings.ts';
import { createRenamer, distinct, storesAll, userBindings } from './import-edit.ts';
import { type Reading, type Remark, type Request, shorten } from './reading.ts';
import type { TransferText } from './strings.ts';

const FIELDS = ['$schema', 'version', 'matchbytypedkey', 'preset', 'overrides', 'bindings', 'removed'];

/** One of the user's lists as the file would leave it. Each item is in `imported` or in `skipped`. */
function readBindingLists(
  shortcuts: Shortcuts,
  field: ListField,
  lists: readonly Node[],
  source: string,
  text: TransferText,
): { bindings: UserBinding[]; imported: number; skipped: Remark[] } {
  const keymap = keymapOf(shortcuts);
  const rename = createRenamer(keymap);
  const canStore = field === 'removed' ? storesRemoved(shortcuts) : storesAll(shortcuts);
  const skipped: Remark[] = [];
  const read: UserBinding[] = [];
  const locate = createLocator(source);
  const lineOf = ({ offset }: Node): number => locate(offset).line;
  const damaged = new Set<string>();
  for (const list of lists) {
    if (list.type !== 'array') skipped.push({ line: lineOf(list), entry: field, reason: text.transferSkipBadList });
    for (const item of list.type === 'array' ? (list.children ?? []) : []) {
      const value = plainValue(item);
      const skip = (reason: string, detail?: string): unknown =>
        skipped.push({ line: lineOf(item), entry: shorten(JSON.stringify(value)), reason, detail });
      try {
        const binding = readUserBinding(value);
        if (canStore) read.push({ ...binding, command: rename(binding.command) });
        else skip(text.transferSkipStorage);
      } catch (error) {
        skip(text.transferSkipBadBinding, errorInWords(error, keymap.locale));
        if (isRecord(value)) damaged.add(rename(String(value.command)));
      }
    }
  }
  // What the file may have meant to keep stays, and so does what it cannot know of.
  const named = new Set(read.map(({ command }) => command));
  const isUnread = lists.some(({ type }) => type !== 'array') || !canStore;
  const kept = userBindings(keymap, field).filter(
    ({ command }) => isUnread || damaged.has(command) || !(keymap.command(command) || named.has(command)),
  );
  const bindings = distinct([...kept, ...read]);
  if (bindings.length > LIMITS.bindings) throw new Error(text.transferTooMany(LIMITS.bindings));
  return { bindings, imported: read.length, skipped };
}

/**
 * Reads a file of the stored format. Throws if it is some other object.
 * The file is a whole state, so the commands that it does not name go back to their defaults.
 */
export function readStoredFile(
  shortcuts: Shortcuts,
  root: Node,
  source: string,
  text: TransferText,
): Reading & Request {
  const fields = membersOf(root).map((member) => ({ ...member, name: member.name.toLowerCase() }));
  const named = (name: string): Node[] => fields.flatMap((field) => (field.name === name ? [field.value] : []));
  const version = named('version').at(-1);
  const preference = named('matchbytypedkey').at(-1);
  const sections = named('overrides').filter(({ type }) => type !== 'null');
  const lists = named('bindings').filter(({ type }) => type !== 'null');
  const removals = named('removed').filter(({ type }) => type !== 'null');
  const chosen = named('preset').at(-1);
  const hasEntries = sections.length || lists.length || removals.length || preference || chosen;

  // A package.json and an ESLint configuration have "overrides" too.
  const hasOthers = fields.some(({ name }) => !FIELDS.includes(name));
  const isOurs = hasOthers ? version?.type === 'number' && hasEntries : fields.length;
  const format = version ? Number(version.value) : FORMAT_VERSION;
  if (isOurs && format > FORMAT_VERSION) throw new Error(text.transferNewer(format));
  if (!isOurs || format !== FORMAT_VERSION || sections.some(({ type }) => type !== 'object')) {
    throw new Error(text.transferWrongKind);
  }
  if (!hasEntries) throw new Error(text.transferNoEntries);

  const keymap = keymapOf(shortcuts);
  const rename = createRenamer(keymap);
  const members = sections.flatMap(membersOf);
  const last = new Map(members.map((member) => [member.name, member]));
  /** An entry under a command's id goes before those under its aliases, which go in their order. */
  const isOutranked = (id: string): boolean => {
    const command = keymap.command(rename(id));
    return command !== undefined && lookUp(last, command)?.name !== id;
  };
  const wanted = new Map<string, readonly string[]>();
  const skipped: Remark[] = [];
  const notes: Remark[] = [];
  let imported = 0;
  const locate = createLocator(source);
  for (const member of members) {
    const { name: id, property, value } = member;
    const location = { line: locate(property.offset).line, entry: shorten(id) };
    const faults: string[] = [];
    const [override] = readSettings({ overrides: { [id]: plainValue(value) } }, (fault) =>
      faults.push(inWords(fault, keymap.locale)),
    ).overrides;
    const detail = faults.join(' ');
    if (last.get(id) !== member) skipped.push({ ...location, reason: text.transferSkipRepeated });
    else if (isOutranked(id)) skipped.push({ ...location, reason: text.transferSkipOldId });
    else if (id.length > LIMITS.idLength) skipped.push({ ...location, reason: text.transferSkipTooMany });
    else if (!override) skipped.push({ ...location, reason: text.transferSkipBadKey, detail });
    else {
      imported++;
      wanted.set(rename(id), override[1]);
      if (detail) notes.push({ ...location, reason: text.transferNotePartly, detail });
    }
  }

  const lineOf = ({ offset }: Node): number => createLocator(source)(offset).line;
  const added = readBindingLists(shortcuts, 'bindings', lists, source, text);
  const removed = readBindingLists(shortcuts, 'removed', removals, source, text);
  imported += added.imported + removed.imported;

  const matchByTypedKey = preference?.type === 'boolean' ? Boolean(preference.value) : undefined;
  if (matchByTypedKey !== undefined) imported++;
  else if (preference) {
    skipped.push({ line: lineOf(preference), entry: 'matchByTypedKey', reason: text.transferSkipBadPreference });
  }

  let preset: string | null | undefined;
  if (!chosen || chosen.type === 'null') preset = storesAll(shortcuts) ? null : undefined;
  else {
    const location = { line: lineOf(chosen), entry: 'preset' };
    if (chosen.type !== 'string') skipped.push({ ...location, reason: text.transferSkipBadPreset });
    else if (!storesAll(shortcuts)) skipped.push({ ...location, reason: text.transferSkipStorage });
    else {
      imported++;
      preset = String(chosen.value);
      if (!declarationsOf(shortcuts).presets.has(preset))
        notes.push({ ...location, reason: text.transferNotePreset, detail: shorten(preset) });
    }
  }

  const unnamed = keymap
    .listed()
    .flatMap((command) => (lookUp(keymap.choices.overrides, command) && !lookUp(last, command) ? [command.id] : []));
  const allSkipped = [...skipped, ...added.skipped, ...removed.skipped];
  return {
    total: imported + allSkipped.length,
    imported,
    skipped: allSkipped,
    notes,
    wanted: [...wanted],
    unnamed,
    bindings: added.bindings,
    removed: removed.bindings,
    matchByTypedKey,
    preset,
  };
}
