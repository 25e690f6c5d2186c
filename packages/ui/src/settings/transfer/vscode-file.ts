import type { Node } from 'jsonc-parser';
import {
  type Binding,
  type Command,
  compileKeymap,
  createLocator,
  type Keymap,
  type Match,
  messageOf,
  parseKeys,
  printKeys,
  readKeys,
  resolveMod,
  rivalsOf,
  SHIFT,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { internalsOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { type Reading, type Remark, shorten } from './reading.ts';
import type { TransferStrings } from './strings.ts';
import { readEntry, type VscodeEntry } from './vscode-entry.ts';
import { fromVscodeKeys, hasMovingKey, onSameKeys } from './vscode-keys.ts';

/** An entry whose key and command are understood. Only an empty command has none. */
interface Rule {
  readonly from: VscodeEntry;
  readonly keys: string;
  readonly command?: Command;
}

/** The bindings of a command that these keys complete or begin. */
function reachedBy(keymap: Keymap, keys: string, command: Command): Binding[] {
  const { places } = tryKeys(keymap, keys, command);
  let match: Match | undefined;
  for (const { stroke } of places) match = keymap.match(stroke, match?.nodes);
  // Keys that no press gives on this layout can be known only by their spelling.
  const spelled = printKeys(parseKeys(keys).map((step) => resolveMod(step, keymap.platform)));
  const isReached = (binding: Binding): boolean =>
    match
      ? match.ends.includes(binding) || match.nodes.some(({ continuing }) => continuing.has(binding))
      : printKeys(binding.steps) === spelled;
  return keymap.bindingsOf(command.id).filter(isReached);
}

const startsBare = (keys: string): boolean =>
  parseKeys(keys).some(({ mods, key }, index) => !index && !(mods & ~SHIFT) && !/^\[?f\d/i.test(key));

/** Reads a VS Code `keybindings.json` through a map from its command ids to the app's. Throws on any other list. */
export function readVscodeFile(
  shortcuts: Shortcuts,
  root: Node,
  source: string,
  ids: Readonly<Record<string, string>> | undefined,
  text: TransferStrings,
): Reading {
  const { catalog } = internalsOf(shortcuts);
  const state = shortcuts.getState();
  const locate = createLocator(source);
  const entries = (root.children ?? []).map((node) => readEntry(node, locate(node.offset).line, state.platform));
  if (!entries.length) throw new Error(text.transferNoEntries);
  if (entries.every(({ action }) => action === 'malformed')) throw new Error(text.transferWrongKind);
  if (!ids) throw new Error(text.transferNoVscode);

  const commands = catalog.list();
  const draft = compileKeymap(state, commands, state.overrides);
  const defaults = compileKeymap(state, commands);
  const skipped: Remark[] = [];
  const notes: Remark[] = [];
  const wanted = new Map<string, readonly string[]>();
  let imported = 0;

  const skip = ({ line, entry }: VscodeEntry, reason: string, detail?: string): [] => {
    skipped.push({ line, entry, reason, detail: detail && shorten(detail) });
    return [];
  };
  const accept = ({ line, entry, key, when, action }: VscodeEntry, command?: Command): void => {
    imported++;
    if (action === 'add' && when && when !== command?.definition.when) {
      notes.push({ line, entry, reason: text.transferNoteWhen, detail: shorten(when) });
    }
    if (hasMovingKey(key)) notes.push({ line, entry, reason: text.transferNoteOem });
    if (state.platform !== 'mac' && /\bcmd\b/i.test(key)) notes.push({ line, entry, reason: text.transferNoteCmd });
  };
  const bind = (command: Command, keys: readonly string[]): void => {
    wanted.set(command.id, keys);
    draft.set(command, keys);
  };
  /** A command that the file speaks of starts again from its defaults. */
  const keysOf = (command: Command): readonly string[] => wanted.get(command.id) ?? command.defaults;
  /** The app's defaults are spelled for a US keyboard, so a key is looked for both as spelled and as typed. */
  const named = (keymap: Keymap, keys: string, command: Command): Set<string> => {
    const forms = new Set([keys, onSameKeys(keys, command, keymap)]);
    return new Set([...forms].flatMap((form) => reachedBy(keymap, form, command)).map((binding) => binding.keys));
  };

  const rules = entries.flatMap((from): Rule[] => {
    if (from.action === 'malformed') return skip(from, text.transferSkipMalformed);
    if (from.action === 'foreign') return skip(from, text.transferSkipPlatform);
    const command = Object.hasOwn(ids, from.command) ? catalog.get(ids[from.command] ?? '') : undefined;
    if (from.action !== 'off' && (!command || command.local)) return skip(from, text.transferSkipUnknown);
    if (from.action === 'off' && from.when) return skip(from, text.transferSkipConditionalOff, from.when);
    if (from.action === 'add' && from.hasArgs) return skip(from, text.transferSkipArgs);
    try {
      return [{ from, command, keys: from.key && fromVscodeKeys(from.key, draft) }];
    } catch (error) {
      return skip(from, text.transferSkipBadKey, messageOf(error));
    }
  });

  // As in VS Code, a removal takes away defaults only, wherever it stands in the file.
  for (const { from, keys, command } of rules) {
    if (from.action !== 'remove' || !command) continue;
    const gone = keys ? named(defaults, keys, command) : new Set(command.defaults);
    if (keys && !gone.size) {
      skip(from, text.transferSkipNothingToRemove);
      continue;
    }
    bind(
      command,
      keysOf(command).filter((one) => !gone.has(one)),
    );
    accept(from);
  }

  const add = ({ from, keys: written }: Rule, command: Command): unknown => {
    const keys = onSameKeys(written, command, draft);
    const length = parseKeys(keys).length;
    const base = keysOf(command);
    const own = compileKeymap(state, [command], new Map([[command.id, base]]));
    const isIn = (keymap: Keymap): boolean =>
      reachedBy(keymap, keys, command).some(({ steps }) => steps.length === length);
    const isBound = isIn(own);
    // VS Code saves a changed condition as a removal and an addition of the same key, which must not cost the key.
    if (!isBound && from.when && from.when !== command.definition.when) {
      if (startsBare(keys) && !isIn(defaults)) return skip(from, text.transferSkipBareKey, from.when);
      const [rival] = rivalsOf(draft, keys, command);
      if (rival) return skip(from, text.transferSkipTaken, rival.command.definition.title);
    }
    try {
      bind(command, isBound ? base : readKeys([...base, keys], command.id));
    } catch {
      return skip(from, text.transferSkipTooMany);
    }
    return accept(from, command);
  };

  const turnOff = ({ from, keys }: Rule): unknown => {
    const hits = commands
      .map((command) => ({ command, gone: named(draft, keys, command) }))
      .filter(({ gone }) => gone.size);
    for (const { command, gone } of hits) {
      bind(
        command,
        draft.bindingsOf(command.id).flatMap((binding) => (gone.has(binding.keys) ? [] : [binding.keys])),
      );
    }
    return hits.length ? accept(from) : skip(from, text.transferSkipNothingToRemove);
  };

  // Entries with a condition come last, so that they never take a key from one without.
  const ordered = [...rules.filter(({ from }) => !from.when), ...rules.filter(({ from }) => from.when)];
  for (const rule of ordered) {
    if (rule.from.action === 'off') turnOff(rule);
    else if (rule.from.action === 'add' && rule.command) add(rule, rule.command);
  }
  return { total: entries.length, imported, skipped, notes, wanted: [...wanted] };
}
