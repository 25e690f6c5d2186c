import type { Node } from 'jsonc-parser';
import {
  type Command,
  compileKeymap,
  createLocator,
  errorInWords,
  isListed,
  LIMITS,
  literalsIn,
  parseWhen,
  readUserBinding,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { createRenamer, distinct, storesAll, userBindings } from './import-edit.ts';
import { type Reading, type Remark, type Request, shorten } from './reading.ts';
import type { TransferText } from './strings.ts';
import { createDraft, type Draft, type Refusal } from './vscode-draft.ts';
import { PLATFORM_NAMES, readEntry, type VscodeEntry } from './vscode-entry.ts';
import { fromVscodeKeys, hasGuessedKey, onSameKeys } from './vscode-keys.ts';
import { createPresses } from './vscode-presses.ts';

/** An entry that is understood, and what it does. */
interface Rule {
  readonly from: VscodeEntry;
  apply(draft: Draft): Refusal | undefined;
}

/** The context names that the app has set or titled, or that its own conditions read. */
function knownNames(shortcuts: Shortcuts): Set<string> {
  const keymap = keymapOf(shortcuts);
  const titled = Object.keys(keymap.contextTitles ?? {}).map((test) => test.replace(/\s*==.*/, ''));
  const conditions = keymap
    .listed()
    .flatMap(({ when, checked, defaults }) => [when, checked, ...defaults.map((binding) => binding.when)]);
  const read = conditions.flatMap((condition) => literalsIn(condition).map(({ name }) => name));
  return new Set([...Object.values(PLATFORM_NAMES), ...shortcuts.getState().context.keys(), ...titled, ...read]);
}

function notesOn(shortcuts: Shortcuts, entries: readonly VscodeEntry[], text: TransferText): Remark[] {
  const keymap = keymapOf(shortcuts);
  const known = knownNames(shortcuts);
  return entries.flatMap(({ line, entry, key, when, action }) => {
    const notes: Remark[] = [];
    const names = when && action !== 'remove' ? literalsIn(parseWhen(when)).map(({ name }) => name) : [];
    const unknown = [...new Set(names)].filter((name) => !known.has(name));
    if (unknown.length) notes.push({ line, entry, reason: text.transferNoteName, detail: shorten(unknown.join(', ')) });
    if (hasGuessedKey(key, keymap)) notes.push({ line, entry, reason: text.transferNoteOem });
    if (keymap.platform !== 'mac' && /\bcmd\b/i.test(key)) notes.push({ line, entry, reason: text.transferNoteCmd });
    return notes;
  });
}

/** Reads a VS Code `keybindings.json` through a map from its command ids to the app's. Throws on any other list. */
export function readVscodeFile(
  shortcuts: Shortcuts,
  root: Node,
  source: string,
  ids: Readonly<Record<string, string>> | undefined,
  text: TransferText,
): Reading & Request {
  const keymap = keymapOf(shortcuts);
  const locate = createLocator(source);
  const entries = (root.children ?? []).map((node) => readEntry(node, locate(node.offset).line, keymap.platform));
  if (!entries.length) throw new Error(text.transferNoEntries);
  if (entries.every(({ action }) => action === 'malformed')) throw new Error(text.transferWrongKind);
  if (!ids) throw new Error(text.transferNoVscode);

  const base = compileKeymap(keymap, keymap.listed(), { ...keymap.choices, bindings: undefined });
  const rename = createRenamer(keymap);
  const skipped: Remark[] = [];
  const skip = ({ line, entry }: VscodeEntry, { reason, detail }: Refusal): [] => {
    skipped.push({ line, entry, reason: text[reason], detail: detail && shorten(detail) });
    return [];
  };
  const commandOf = ({ command: id }: VscodeEntry): Command | undefined => {
    const command = Object.hasOwn(ids, id) ? keymap.command(rename(ids[id] ?? '')) : undefined;
    return command && isListed(command) ? command : undefined;
  };

  const rules = entries.flatMap((from): Rule[] => {
    const { action, key, when, args } = from;
    if (action === 'malformed') return skip(from, { reason: 'transferSkipMalformed' });
    if (action === 'foreign') return skip(from, { reason: 'transferSkipPlatform' });
    const command = action === 'off' ? undefined : commandOf(from);
    if (action !== 'off' && !command) return skip(from, { reason: 'transferSkipUnknown' });
    let reason: Refusal['reason'] = 'transferSkipBadKey';
    try {
      const keys = key && fromVscodeKeys(key, base);
      reason = 'transferSkipBadWhen';
      if (when) parseWhen(when);
      if (!command) return [{ from, apply: (draft) => draft.turnOff(keys, when) }];
      if (action === 'remove') return [{ from, apply: (draft) => draft.remove(command, keys, when) }];
      reason = 'transferSkipBadBinding';
      const binding = readUserBinding({ keys: onSameKeys(keys, command, base), command: command.id, args, when });
      return [{ from, apply: (draft) => draft.add(binding) }];
    } catch (error) {
      return skip(from, { reason, detail: errorInWords(error, keymap.locale) });
    }
  });

  // As in VS Code, a removal takes away defaults only, wherever it stands in the file.
  const isRemoval = ({ from }: Rule): boolean => from.action === 'remove';
  const ordered = [...rules.filter(isRemoval), ...rules.filter((rule) => !isRemoval(rule))];
  const presses = createPresses(base);
  const run = (existing: readonly UserBinding[]) => {
    const draft = createDraft(base, existing, presses, storesAll(shortcuts));
    const refusals = ordered.map((rule) => rule.apply(draft));
    return { refusals, ...draft.result() };
  };
  // What an earlier import of this file added must not be taken for the user's own, which its entries would turn off.
  const alone = run([]);
  const fromFile = new Set(alone.bindings.map((binding) => JSON.stringify(binding)));
  const current = userBindings(keymap);
  const existing = current.filter((binding) => !fromFile.has(JSON.stringify(binding)));
  const { refusals, overrides, bindings } = existing.length ? run(existing) : alone;
  if (distinct(bindings).length > LIMITS.bindings) throw new Error(text.transferTooMany(LIMITS.bindings));

  // Order matters only among the bindings on one key. If that is right already, the list stays as it is.
  const byKey = (list: readonly UserBinding[]): string => {
    const keyed = distinct(list).map((one) => ({
      one,
      key: presses.idsOf(one.keys, base.command(one.command))[0] ?? '',
    }));
    return JSON.stringify(keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)));
  };
  const isSame = current.length > 0 && byKey(current) === byKey(bindings);

  const imported = ordered.flatMap(({ from }, position) => {
    const refusal = refusals[position];
    return refusal ? skip(from, refusal) : [from];
  });
  const notes = notesOn(shortcuts, imported, text);
  return {
    total: entries.length,
    imported: imported.length,
    skipped,
    notes,
    wanted: overrides,
    unnamed: [],
    bindings: isSame ? current : bindings,
  };
}
