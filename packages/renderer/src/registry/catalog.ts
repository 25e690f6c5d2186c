import {
  type Binding,
  type Choices,
  type Command,
  type CommandKind,
  type Commands,
  commandsOf,
  compileKeymap,
  freeAliases,
  isSameData,
  type Keymap,
  type PresetKeys,
  parseCommands,
  relocateDeadKeys,
  warnOfMisnamedKeys,
} from '../../../core/src/internal.ts';
import type { Store } from '../state/state.ts';
import type { ShortcutsOptions } from './api.ts';

/**
 * What happens when a new command has the id, or the default keys, of an earlier one.
 * `allow` keeps the first definition of an id, and lets both commands have the keys; `warn` also logs that.
 * `replace` gives the id or the keys to the newcomer until it is removed. `throw` registers nothing.
 */
export type ClashPolicy = 'warn' | 'throw' | 'replace' | 'allow';

/** Something that was added to a registry. */
export interface Registration {
  remove(): void;
  /** Ranks it as if it had been added last. What it has under way goes on. */
  raise(): void;
}

/** The registered commands, and the keymap that follows them and the state. */
export interface Catalog {
  add(commands: Commands, kind?: CommandKind): Registration;
  keymap(): Keymap;
  /** Notes whether every handler of a command has a `within`. That tells it apart from others on its keys. */
  setScoped(id: string, isScoped: boolean): void;
}

const CLASHES_NAMED = 10;

const isDefault = ({ command, source, movedFrom }: Binding): boolean =>
  command.kind === 'declared' && source === 'default' && !movedFrom;

export function createCatalog(
  store: Store,
  options: Pick<ShortcutsOptions, 'onClash' | 'relocate' | 'contextTitles'>,
  presets: ReadonlyMap<string, PresetKeys>,
): Catalog {
  const { onClash: policy } = options;
  /** The definitions that wait behind the one in force, for the ids that have any. */
  const waiting = new Map<string, readonly Command[]>();
  const scoped = new Set<string>();
  let count = 0;
  let state = store.get();
  const compiling = { relocate: options.relocate && relocateDeadKeys, contextTitles: options.contextTitles };
  let compiled = compileKeymap(state, [], undefined, compiling);

  const keymap = (): Keymap => {
    const before = state;
    state = store.get();
    if (state === before) return compiled;
    const { layout, matchByTypedKey, overrides, bindings, removed, preset } = state;
    const isSame =
      overrides === before.overrides &&
      bindings === before.bindings &&
      removed === before.removed &&
      preset === before.preset;
    const choices: Choices = isSame
      ? compiled.choices
      : { overrides, bindings, removed, presetKeys: presets.get(preset as string) };
    if (matchByTypedKey !== before.matchByTypedKey)
      compiled = compileKeymap(state, commandsOf(compiled), choices, compiling);
    else if (layout !== before.layout || state.locale !== before.locale || !isSame)
      compiled = compiled.successor(state, choices);
    return compiled;
  };

  const install = (command: Command): void => {
    const current = keymap();
    const isScoped = scoped.has(command.id);
    // The keymap files a binding by what its command says, so that must not change while it is in there.
    if (command.isScoped !== isScoped) current.unbind(command.id);
    command.isScoped = isScoped;
    current.set(command);
  };

  /** Every definition of an id; the first is in force. */
  const definitionsOf = (id: string): readonly Command[] => {
    const command = compiled.command(id);
    return command ? [command, ...(waiting.get(id) ?? [])] : [];
  };

  const define = (id: string, [command, ...others] = definitionsOf(id)): void => {
    if (command) install(command);
    else keymap().delete(id);
    if (others.length) waiting.set(id, others);
    else waiting.delete(id);
  };

  /** Commands that come and go take their ids from others' aliases, and give them back. */
  const settleAliases = (): void => {
    for (const command of keymap().aliased()) {
      const aliases = freeAliases(command, compiled.command);
      if (isSameData(aliases, command.aliases)) continue;
      command.aliases = aliases;
      install(command);
    }
  };

  /** Gives a new command its place among the definitions of its id. Returns whether that is a clash. */
  const insert = (command: Command): boolean => {
    if (!compiled.command(command.id)) {
      install(command);
      return false;
    }
    const earlier = definitionsOf(command.id);
    if (command.kind === 'fallback') {
      define(command.id, [...earlier, command]);
      return false;
    }
    const others = earlier.filter(({ kind }) => kind !== 'fallback');
    const fallbacks = earlier.filter(({ kind }) => kind === 'fallback');
    define(command.id, [...(policy === 'replace' ? [command, ...others] : [...others, command]), ...fallbacks]);
    return others.length > 0;
  };

  /** An earlier command's default that is this default too. */
  const clashOf = (binding: Binding): Binding | undefined => {
    return isDefault(binding) ? compiled.twinsOf(binding)?.findRival(binding, isDefault) : undefined;
  };

  /** Takes a default from its command. Returns its undo. */
  const withdraw = ({ command, keys, entry }: Binding): (() => void) => {
    const position = command.defaults.findIndex((other) => other.keys === keys && other.entry === entry);
    const taken = command.defaults.slice(position, position + 1);
    command.defaults = command.defaults.filter((_, index) => index !== position);
    define(command.id);
    return () => {
      command.defaults = [...command.defaults.slice(0, position), ...taken, ...command.defaults.slice(position)];
      define(command.id);
    };
  };

  return {
    keymap,
    setScoped(id, isScoped) {
      if (scoped.has(id) === isScoped) return;
      scoped[isScoped ? 'add' : 'delete'](id);
      const command = keymap().command(id);
      if (!command) return;
      install(command);
      if (compiled.unmovedBindingsOf(id).some(compiled.twinsOf)) store.announce('commands');
    },
    add(definitions, kind) {
      const commands = parseCommands(definitions, state.platform, kind, count);
      if (!kind) warnOfMisnamedKeys(commands, console.warn);
      count += commands.length;
      const lent: (() => void)[] = [];
      const clashes: string[] = [];

      for (const command of commands) {
        const { id } = command;
        if (insert(command)) clashes.push(`Command "${id}" is already registered.`);
        const looksForClashes = policy === 'replace' || (policy !== 'allow' && clashes.length < CLASHES_NAMED);
        if (!looksForClashes || compiled.command(id) !== command) continue;
        for (const binding of compiled.unmovedBindingsOf(id)) {
          let clash = clashOf(binding);
          if (clash) clashes.push(`Commands "${clash.command.id}" and "${id}" both default to "${clash.keys}".`);
          for (; clash && policy === 'replace'; clash = clashOf(binding)) lent.push(withdraw(clash));
        }
      }

      const takeOut = (): void => {
        for (const giveBack of lent.splice(0).reverse()) giveBack();
        for (const command of commands.splice(0)) {
          const others = definitionsOf(command.id).filter((other) => other !== command);
          define(command.id, others);
        }
        if (kind !== 'one-off') settleAliases();
      };
      if (kind !== 'one-off') settleAliases();

      const message = `${clashes.slice(0, CLASHES_NAMED).join(' ')} Change one, or set "onClash".`;
      if (clashes.length && policy === 'throw') {
        takeOut();
        throw new Error(message);
      }
      // Warning is the default, and what a misspelt policy does.
      if (clashes.length && policy !== 'allow' && policy !== 'replace') console.warn(`Keywright: ${message}`);
      store.announce('commands');

      return {
        remove() {
          takeOut();
          store.announce('commands');
        },
        raise() {
          for (const command of commands) {
            command.order = count++;
            define(command.id);
          }
          store.announce('commands');
        },
      };
    },
  };
}
