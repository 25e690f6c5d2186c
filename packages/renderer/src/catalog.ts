import { parseKeys, printKeys, resolveMod } from '../../core/src/chord.ts';
import { type Command, type Commands, parseCommands } from '../../core/src/command.ts';
import { canCompete } from '../../core/src/explain.ts';
import { compileKeymap, type Keymap } from '../../core/src/keymap.ts';
import { didYouMean } from '../../core/src/syntax-error.ts';
import type { ShortcutsState, Store } from './state.ts';

/**
 * What happens when a new command has the id, or the default keys, of an earlier one.
 * `allow` keeps the first definition of an id, and lets both commands have the keys; `warn` also logs that.
 * `replace` gives the id or the keys to the newcomer until it is removed. `throw` registers nothing.
 */
export type ClashPolicy = 'warn' | 'throw' | 'replace' | 'allow';

/** The registered commands, and the keymap that follows them and the state. */
export interface Catalog {
  add(commands: Commands, local?: boolean): () => void;
  get(id: string): Command | undefined;
  /** Like `get`, but an unknown id throws. */
  require(id: string): Command;
  /** The commands that users see, in the order of registration. */
  list(): Command[];
  keymap(): Keymap;
}

export function createCatalog(store: Store, policy: ClashPolicy): Catalog {
  const { platform } = store.getState();
  /** Every definition of an id; the first is in force. */
  const definitions = new Map<string, Command[]>();
  /** The commands in force, by each of their default bindings. */
  const holders = new Map<string, Set<Command>>();
  let count = 0;
  let keymap: Keymap | undefined;
  let compiledFor: ShortcutsState | undefined;

  const get = (id: string): Command | undefined => definitions.get(id)?.[0];
  const inForce = (): Command[] => [...definitions.keys()].flatMap((id) => get(id) ?? []);
  const slotOf = (keys: string): string => printKeys(parseKeys(keys).map((step) => resolveMod(step, platform)));

  const findHolder = (keys: string, test: (other: Command) => boolean): Command | undefined => {
    for (const other of holders.get(slotOf(keys)) ?? []) if (test(other)) return other;
  };

  const withoutReplacedKeys = (command: Command): Command => {
    if (policy !== 'replace') return command;
    const replaces = (other: Command): boolean => other.order > command.order && canCompete(other, command);
    return { ...command, defaults: command.defaults.filter((keys) => !findHolder(keys, replaces)) };
  };

  const define = (id: string, stack: Command[]): void => {
    const [before, after] = [get(id), stack[0]];
    if (after) definitions.set(id, stack);
    else definitions.delete(id);
    if (before === after) return;

    const affected = new Set(after && [after]);
    for (const command of [before, after]) {
      if (!command || policy === 'allow') continue;
      for (const slot of command.defaults.map(slotOf)) {
        const sharing = holders.get(slot) ?? new Set();
        if (command === after) holders.set(slot, sharing.add(command));
        else if (sharing.delete(command) && !sharing.size) holders.delete(slot);
        if (policy === 'replace' && keymap) for (const other of sharing) affected.add(other);
      }
    }
    keymap?.delete(id);
    affected.delete(before as Command);
    for (const command of affected) keymap?.set(withoutReplacedKeys(command), compiledFor?.overrides.get(command.id));
  };

  const clashesOf = (command: Command): string[] => {
    const { id, defaults } = command;
    if (get(id)) return [`Command "${id}" is already registered.`];
    return defaults.flatMap((keys) => {
      const other = findHolder(keys, (holder) => canCompete(holder, command));
      return other ? `Commands "${other.id}" and "${id}" both default to "${keys}".` : [];
    });
  };

  return {
    get,
    require(id) {
      const command = get(id);
      if (command) return command;
      const fix = didYouMean(String(id), definitions.keys()) ?? 'Declare it in "commands", or register it first.';
      throw new Error(`Unknown command "${id}". ${fix}`);
    },
    list: () => inForce().filter(({ local }) => !local),
    add(commands, local) {
      const added = parseCommands(commands, platform, count).map((command) => ({ ...command, local }));
      count += added.length;
      const clashes: string[] = [];
      for (const command of added) {
        if (!local && (policy === 'warn' || policy === 'throw')) clashes.push(...clashesOf(command));
        const earlier = definitions.get(command.id) ?? [];
        define(command.id, policy === 'replace' ? [command, ...earlier] : [...earlier, command]);
      }
      const remove = (): void => {
        for (const command of added.splice(0)) {
          define(command.id, definitions.get(command.id)?.filter((other) => other !== command) ?? []);
        }
        store.setState({});
      };
      if (clashes.length) {
        const more = clashes.length > 5 ? ` There are ${clashes.length - 5} more.` : '';
        const message = `${clashes.slice(0, 5).join(' ')}${more} Change one, or set "onClash".`;
        if (policy === 'throw') {
          remove();
          throw new Error(message);
        }
        console.warn(`Keywright: ${message}`);
      }
      store.setState({});
      return remove;
    },
    keymap() {
      const state = store.getState();
      if (keymap && state === compiledFor) return keymap;
      const { layout, matchByTypedKey, overrides } = state;
      if (
        keymap?.layout !== layout ||
        keymap.matchByTypedKey !== matchByTypedKey ||
        compiledFor?.overrides !== overrides
      ) {
        keymap = compileKeymap({ platform, layout, matchByTypedKey }, inForce().map(withoutReplacedKeys), overrides);
      }
      compiledFor = state;
      return keymap;
    },
  };
}
