import type { Node } from 'jsonc-parser';
import {
  type Binding,
  type Command,
  compileKeymap,
  createLocator,
  defaultKeys,
  isListed,
  type Keymap,
  matchAt,
  messageOf,
  parseKeys,
  readKeys,
  resolveMod,
  rivalsOf,
  SHIFT,
  type Stroke,
  spelledStroke,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { extensionOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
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

/** The bindings that these keys complete or begin, if they are pressed as they would be for the command `like`. */
function reachedLike(keymap: Keymap, keys: string, like: Command): ReadonlySet<Binding> {
  const { places } = tryKeys(keymap, keys, like);
  // Keys that no press gives on this layout can be known only by their spelling.
  const spelled = (): Stroke[] => parseKeys(keys).map((step) => spelledStroke(resolveMod(step, keymap.platform)));
  const match = places.length ? matchAt(keymap, places) : keymap.match(spelled());
  return keymap.memo(match.longer, () => new Set([...match.ends, ...match.longer]));
}

/** The bindings of a command that these keys complete or begin. */
function reachedBy(keymap: Keymap, keys: string, command: Command): Binding[] {
  const reached = reachedLike(keymap, keys, command);
  return keymap.bindingsOf(command.id).filter((binding) => reached.has(binding));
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
  const extension = extensionOf(shortcuts);
  const state = shortcuts.getState();
  const locate = createLocator(source);
  const entries = (root.children ?? []).map((node) => readEntry(node, locate(node.offset).line, state.platform));
  if (!entries.length) throw new Error(text.transferNoEntries);
  if (entries.every(({ action }) => action === 'malformed')) throw new Error(text.transferWrongKind);
  if (!ids) throw new Error(text.transferNoVscode);

  const commands = extension.keymap().listed();
  const draft = compileKeymap(state, commands, { overrides: state.overrides });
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
    draft.set(command, { overrides: new Map([[command.id, keys]]) });
  };
  /** A command that the file speaks of starts again from its defaults. */
  const keysOf = (command: Command): readonly string[] => wanted.get(command.id) ?? defaultKeys(command);
  /** The app's defaults are spelled for a US keyboard, so a key is looked for both as spelled and as typed. */
  const named = (keymap: Keymap, keys: string, command: Command): Set<string> => {
    const forms = new Set([keys, onSameKeys(keys, command, keymap)]);
    return new Set([...forms].flatMap((form) => reachedBy(keymap, form, command)).map((binding) => binding.keys));
  };

  const rules = entries.flatMap((from): Rule[] => {
    if (from.action === 'malformed') return skip(from, text.transferSkipMalformed);
    if (from.action === 'foreign') return skip(from, text.transferSkipPlatform);
    const command = Object.hasOwn(ids, from.command) ? extension.keymap().command(ids[from.command] ?? '') : undefined;
    if (from.action !== 'off' && (!command || !isListed(command))) return skip(from, text.transferSkipUnknown);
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
    const gone = keys ? named(defaults, keys, command) : new Set(defaultKeys(command));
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
    const own = compileKeymap(state, [command], { overrides: new Map([[command.id, base]]) });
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

  /** Keys are pressed alike for all commands with the same `match`, so one of each stands for the rest. */
  const samples = [...new Map(commands.map((command) => [command.definition.match, command])).values()];

  const turnOff = ({ from, keys }: Rule): unknown => {
    const reached = samples.flatMap((like) =>
      [keys, onSameKeys(keys, like, draft)].flatMap((form) => [...reachedLike(draft, form, like)]),
    );
    const hits = [...new Set(reached.map(({ command }) => command))]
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
