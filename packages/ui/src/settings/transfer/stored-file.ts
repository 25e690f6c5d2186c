import type { Node } from 'jsonc-parser';
import {
  createLocator,
  FORMAT_VERSION,
  LIMITS,
  membersOf,
  plainValue,
  readSettings,
} from '../../../../core/src/internal.ts';
import { extensionOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { type Reading, type Remark, shorten } from './reading.ts';
import type { TransferStrings } from './strings.ts';

const FIELDS = ['$schema', 'version', 'matchbytypedkey', 'overrides'];

/** The file is a whole state, so the commands that it does not name go back to their defaults. */
export interface StoredReading extends Reading {
  readonly unnamed: readonly string[];
}

/** Reads a file of the stored format. Throws if it is some other object. */
export function readStoredFile(shortcuts: Shortcuts, root: Node, source: string, text: TransferStrings): StoredReading {
  const fields = membersOf(root).map((member) => ({ ...member, name: member.name.toLowerCase() }));
  const named = (name: string): Node[] => fields.flatMap((field) => (field.name === name ? [field.value] : []));
  const version = named('version').at(-1);
  const preference = named('matchbytypedkey').at(-1);
  const sections = named('overrides').filter(({ type }) => type !== 'null');

  // A package.json and an ESLint configuration have "overrides" too.
  const hasOthers = fields.some(({ name }) => !FIELDS.includes(name));
  const isOurs = hasOthers ? version?.type === 'number' && (sections.length || preference) : fields.length;
  const format = version ? Number(version.value) : FORMAT_VERSION;
  if (isOurs && format > FORMAT_VERSION) throw new Error(text.transferNewer(format));
  if (!isOurs || format !== FORMAT_VERSION || sections.some(({ type }) => type !== 'object')) {
    throw new Error(text.transferWrongKind);
  }
  if (!sections.length && !preference) throw new Error(text.transferNoEntries);

  const members = sections.flatMap(membersOf);
  const last = new Map(members.map((member) => [member.name, member]));
  const wanted = new Map<string, readonly string[]>();
  const skipped: Remark[] = [];
  const notes: Remark[] = [];
  let imported = 0;
  const locate = createLocator(source);
  for (const member of members) {
    const { name: id, property, value } = member;
    const place = { line: locate(property.offset).line, entry: shorten(id) };
    const faults: string[] = [];
    const [override] = readSettings({ overrides: { [id]: plainValue(value) } }, (fault) =>
      faults.push(fault),
    ).overrides;
    const detail = faults.join(' ');
    if (last.get(id) !== member) skipped.push({ ...place, reason: text.transferSkipRepeated });
    else if (id.length > LIMITS.idLength) skipped.push({ ...place, reason: text.transferSkipTooMany });
    else if (!override) skipped.push({ ...place, reason: text.transferSkipBadKey, detail });
    else {
      imported++;
      wanted.set(...override);
      if (detail) notes.push({ ...place, reason: text.transferNotePartly, detail });
    }
  }

  const matchByTypedKey = preference?.type === 'boolean' ? Boolean(preference.value) : undefined;
  if (matchByTypedKey !== undefined) imported++;
  else if (preference) {
    const { line } = createLocator(source)(preference.offset);
    skipped.push({ line, entry: 'matchByTypedKey', reason: text.transferSkipBadPreference });
  }

  const { overrides } = shortcuts.getState();
  const unnamed = extensionOf(shortcuts)
    .keymap()
    .listed()
    .flatMap(({ id }) => (overrides.has(id) && !last.has(id) ? [id] : []));
  const total = members.length + (preference ? 1 : 0);
  return { total, imported, skipped, notes, wanted: [...wanted], unnamed, matchByTypedKey };
}
