import type { Node } from 'jsonc-parser';
import {
  createLocator,
  type EntryReader,
  entryJson,
  FORMAT_VERSION,
  filePhrase,
  isRecord,
  LIMITS,
  LIST_FIELDS,
  type Member,
  membersOf,
  type Phrase,
  parseJson,
  phraseOf,
  plainValue,
  problemOf,
  readSettings,
  reparseJson,
  type SavedSettings,
  type Settings,
  type StoredEntry,
  TextError,
  WHOLE_FIELDS,
} from '../../../../core/src/internal.ts';
import { applySplices, lineEndingOf, removeMembers, type Splice, setMembers } from './json-splices.ts';
import { stepsToList } from './list-text.ts';

const NEW_FILE = ['{', `  "version": ${FORMAT_VERSION}`, '}', ''];

/** A file with no settings, for someone to fill in. */
export const BLANK_SETTINGS = `{\n  "version": ${FORMAT_VERSION},\n  "overrides": {}\n}\n`;

const byName = (members: readonly Member[]): Map<string, Member> => new Map(members.map((it) => [it.name, it]));

const FIELDS = ['version', 'overrides', ...WHOLE_FIELDS];

/** The fields of the format are known in any letter case. */
const fieldName = (name: string): string => FIELDS.find((field) => field.toLowerCase() === name.toLowerCase()) ?? name;

/** The top-level members. */
const fieldsOf = (root: Node): Member[] =>
  membersOf(root).map((member) => ({ ...member, name: fieldName(member.name) }));

/** Pasting a snippet easily makes a second `overrides`. All of them count. */
const sectionsOf = (root: Node): Node[] =>
  fieldsOf(root).flatMap(({ name, value }) => (name === 'overrides' && value.type === 'object' ? [value] : []));

const overridesOf = (root: Node): Member[] => sectionsOf(root).flatMap(membersOf);

/** Reads the text of a settings file. Throws a `TextError` when none of it can be used. */
export function parseSettings(text: string): SavedSettings {
  const root = parseJson(text);
  if (!root) return { overrides: [], problems: [] };
  const fields = byName(fieldsOf(root));
  const members = overridesOf(root);
  const entries = byName(members);

  const document =
    root.type === 'object'
      ? Object.fromEntries([...fields].map(([name, { value }]) => [name, plainValue(value)]))
      : null;
  if (document && isRecord(document.overrides ?? {})) {
    document.overrides = Object.fromEntries([...entries].map(([id, { value }]) => [id, plainValue(value)]));
  }

  const faults: { phrase: Phrase; offset: number }[] = [];
  let settings: Settings;
  try {
    settings = readSettings(document, (phrase, [field, ...rest]) => {
      const { value = root } =
        (field === 'overrides' ? entries.get(String(rest.shift())) : fields.get(String(field))) ?? {};
      const [index] = rest;
      faults.push({ phrase, offset: ((typeof index === 'number' && value.children?.[index]) || value).offset });
    });
  } catch (error) {
    const version = fields.get('version')?.value;
    const culprit = version && Number(version.value) !== FORMAT_VERSION ? version : fields.get('overrides')?.value;
    throw new TextError(phraseOf(error), (culprit ?? root).offset);
  }
  for (const member of members) {
    if (entries.get(member.name) === member) continue;
    faults.push({ phrase: filePhrase('repeated-command', { id: member.name }), offset: member.property.offset });
  }

  for (const { name, property } of fieldsOf(root)) {
    const list = LIST_FIELDS.find((field) => field === name);
    if (!list || fields.get(name)?.property === property) continue;
    faults.push({ phrase: filePhrase(`repeated-${list}`), offset: property.offset });
  }

  faults.sort((a, b) => a.offset - b.offset);
  const [next, ...rest] = faults.splice(LIMITS.problems);
  if (next)
    faults.push(rest.length ? { ...next, phrase: filePhrase('more-skipped', { count: rest.length + 1 }) } : next);
  const locate = createLocator(text);
  return {
    ...settings,
    problems: faults.map(({ phrase, offset }) => ({ ...problemOf('entry', phrase), ...locate(offset) })),
  };
}

/** Reads the entries of a text that `parseSettings` accepts. */
export function readEntries(text: string): EntryReader {
  const root = reparseJson(text);
  const fields = byName(root ? fieldsOf(root) : []);
  const overrides = byName(root ? overridesOf(root) : []);
  return ([field, id]) => {
    const member = id === undefined ? fields.get(field) : overrides.get(id);
    return member && entryJson(plainValue(member.value));
  };
}

/**
 * Writes entries into a text that `parseSettings` accepts, and leaves the rest of it as it is.
 * For an undo, `earlier` is the text before the edit.
 */
export function writeEntries(original: string, entries: readonly StoredEntry[], earlier = ''): string {
  const fields = new Map<string, string>();
  const values = new Map<string, string>();
  const goneFields = new Set<string>();
  const gone = new Set<string>();
  for (const { path, json } of entries) {
    const [field, id] = path;
    if (json === undefined) (id === undefined ? goneFields : gone).add(id ?? field);
    else (id === undefined ? fields : values).set(id ?? field, json);
  }

  let text = original;
  let root = reparseJson(text);
  // Each step reads the result of the one before, so that their splices cannot overlap.
  const step = (plan: (root: Node) => Splice[]): void => {
    const splices = root ? plan(root) : [];
    if (!splices.length) return;
    text = applySplices(text, splices);
    root = reparseJson(text);
  };

  if (!root && (fields.size || values.size)) {
    const comments = text.trim() ? [text.trimEnd()] : [];
    text = [...comments, ...NEW_FILE].join(lineEndingOf(text));
    root = reparseJson(text);
  }

  const listIn = (field: string, tree = root): Node | undefined => tree && byName(fieldsOf(tree)).get(field)?.value;
  const lists = new Map<string, unknown[]>();
  for (const field of LIST_FIELDS) {
    const items: unknown = JSON.parse(fields.get(field) ?? 'null');
    if (!Array.isArray(items)) continue;
    lists.set(field, items);
    // A list is changed item by item, once it is there.
    if (listIn(field)?.type === 'array') fields.delete(field);
    else fields.set(field, '[]');
  }

  step((root) => {
    // Release 2 takes a file that has `removed` and nothing that it knows for another program's.
    const needsSection = values.size || fields.has('removed');
    if (needsSection && !sectionsOf(root).length) fields.set('overrides', '{}');
    return setMembers(text, root, fieldsOf(root), fields);
  });
  step((root) => removeMembers(text, root, ({ name }) => goneFields.has(fieldName(name))));
  step((root) => {
    const inUse = byName(overridesOf(root));
    const isGone = ({ name, property }: Member): boolean =>
      values.has(name) ? inUse.get(name)?.property !== property : gone.has(name);
    return sectionsOf(root).flatMap((section) => removeMembers(text, section, isGone));
  });
  step((root) => {
    const last = sectionsOf(root).at(-1);
    return last ? setMembers(text, last, overridesOf(root), values) : [];
  });
  for (const [field, items] of lists) {
    const list = earlier ? listIn(field, reparseJson(earlier)) : undefined;
    const was = list?.type === 'array' ? { text: earlier, list } : undefined;
    for (const plan of stepsToList({ text, list: listIn(field) as Node }, items, was))
      step(() => plan(text, listIn(field) as Node));
  }
  return text;
}
