import type { Node } from 'jsonc-parser';
import {
  type Command,
  canAllHold,
  compileKeymap,
  createLocator,
  errorInWords,
  isListed,
  type Keymap,
  LIMITS,
  literalsIn,
  not,
  parseWhen,
  readUserBinding,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { appNamesOf } from '../never-active.ts';
import { storesRemoved } from '../stored-bindings.ts';
import { createRenamer, distinct, storesAll, userBindings } from './import-edit.ts';
import { type Reading, type Remark, type Request, shorten } from './reading.ts';
import type { TransferText } from './strings.ts';
import { differenceOf } from './vscode-difference.ts';
import { createDraft, type Draft, type Refusal } from './vscode-draft.ts';
import { readEntry, type VscodeEntry } from './vscode-entry.ts';
import { fromVscodeKeys, hasGuessedKey, onSameKeys } from './vscode-keys.ts';
import { negationOf } from './vscode-narrowing.ts';
import { createPresses, type Presses } from './vscode-presses.ts';

/** An entry that is understood, and what it does. */
interface Rule {
  readonly from: VscodeEntry;
  apply(draft: Draft): Refusal | undefined;
}

/** VS Code's names for focus in something that takes text, such as `editorTextFocus` and `findInputFocussed`. */
const TEXT_FOCUS = /^(editor|terminal|input|\w*(Text|Input|InputBox))Focus(s?ed)?$/;

/** Whether an entry is meant for a text field that would keep its first key. In VS Code, such a key runs there. */
function isForFields(binding: UserBinding, command: Command, keymap: Keymap, presses: Presses): boolean {
  const condition = binding.when === undefined ? undefined : parseWhen(binding.when);
  const names = literalsIn(condition).filter(({ name }) => TEXT_FOCUS.test(name));
  const outside = names.map(({ name }) => not({ op: 'name', name }));
  if (!names.length || canAllHold([condition, ...outside])) return false;
  const { edits, fieldUse } = presses.matchOf(keymap, binding.keys, command).firstPress;
  return edits || fieldUse !== undefined || command.definition.inFields === false;
}

function notesOn(
  shortcuts: Shortcuts,
  entries: readonly VscodeEntry[],
  text: TransferText,
): Pick<Reading, 'notes' | 'neverActive'> {
  const keymap = keymapOf(shortcuts);
  const names = appNamesOf(shortcuts);
  let neverActive = 0;
  const notes = entries.flatMap(({ line, entry, key, when, action }) => {
    const notes: Remark[] = [];
    const condition = when && action !== 'remove' ? parseWhen(when) : undefined;
    const unknown = names.unknownIn(condition);
    const isNever = names.isNeverActive(condition);
    if (isNever) neverActive++;
    const reason = isNever ? text.transferNoteNever : text.transferNoteName;
    if (unknown.length) notes.push({ line, entry, reason, detail: shorten(unknown.join(', ')) });
    if (hasGuessedKey(key, keymap)) notes.push({ line, entry, reason: text.transferNoteOem });
    if (keymap.platform !== 'mac' && /\bcmd\b/i.test(key)) notes.push({ line, entry, reason: text.transferNoteCmd });
    return notes;
  });
  return { notes, neverActive };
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
  if ((root.children?.length ?? 0) > LIMITS.bindings) throw new Error(text.transferTooManyEntries(LIMITS.bindings));
  const locate = createLocator(source);
  const entries = (root.children ?? []).map((node) => readEntry(node, locate(node.offset).line, keymap.platform));
  if (!entries.length) throw new Error(text.transferNoEntries);
  if (entries.every(({ action }) => action === 'malformed')) throw new Error(text.transferWrongKind);
  if (!ids) throw new Error(text.transferNoVscode);

  const base = compileKeymap(keymap, keymap.listed(), { ...keymap.choices, bindings: undefined });
  const presses = createPresses(base);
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
      if (when) parseWhen(command ? when : negationOf(when));
      if (!command) return [{ from, apply: (draft) => draft.turnOff(keys, when) }];
      if (action === 'remove') return [{ from, apply: (draft) => draft.remove(command, keys, when) }];
      reason = 'transferSkipBadBinding';
      const plain = readUserBinding({ keys: onSameKeys(keys, command, base), command: command.id, args, when });
      const binding: UserBinding = isForFields(plain, command, base, presses) ? { ...plain, inFields: true } : plain;
      return [{ from, apply: (draft) => draft.add(binding) }];
    } catch (error) {
      return skip(from, { reason, detail: errorInWords(error, keymap.locale) });
    }
  });

  // As in VS Code, a removal takes away defaults only, wherever it stands in the file.
  const isRemoval = ({ from }: Rule): boolean => from.action === 'remove';
  const ordered = [...rules.filter(isRemoval), ...rules.filter((rule) => !isRemoval(rule))];
  const run = (existing: readonly UserBinding[]) => {
    const draft = createDraft(base, existing, presses, {
      canAdd: storesAll(shortcuts),
      canRemove: storesRemoved(shortcuts),
    });
    const refusals = ordered.map((rule) => rule.apply(draft));
    return { refusals, ...differenceOf(shortcuts, draft.result()) };
  };
  // What an earlier import of this file added must not be taken for the user's own, which its entries would turn off.
  const alone = run([]);
  const fromFile = new Set(alone.bindings.map((binding) => JSON.stringify(binding)));
  const current = userBindings(keymap);
  const existing = current.filter((binding) => !fromFile.has(JSON.stringify(binding)));
  const { refusals, overrides, bindings, removed } = existing.length ? run(existing) : alone;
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
  return {
    total: entries.length,
    imported: imported.length,
    skipped,
    ...notesOn(shortcuts, imported, text),
    wanted: overrides,
    unnamed: [],
    removed,
    bindings: isSame ? current : bindings,
  };
}
