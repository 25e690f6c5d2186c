import {
  type Binding,
  type Command,
  type Commands,
  canCompete,
  compileKeymap,
  didYouMean,
  type Keymap,
  parseCommands,
} from '../../../core/src/internal.ts';
import type { Store } from './state.ts';

/**
 * What happens when a new command has the id, or the default keys, of an earlier one.
 * `allow` keeps the first definition of an id, and lets both commands have the keys; `warn` also logs that.
 * `replace` gives the id or the keys to the newcomer until it is removed. `throw` registers nothing.
 */
export type ClashPolicy = 'warn' | 'throw' | 'replace' | 'allow';

/** The registered commands, and the keymap that follows them and the state. */
export interface Catalog {
  add(commands: Commands, local?: Command['local']): () => void;
  get(id: string): Command | undefined;
  /** Like `get`, but an unknown id throws. */
  require(id: string): Command;
  /** The commands that users see, in the order of registration. */
  list(): Command[];
  keymap(): Keymap;
}

export function createCatalog(store: Store, policy?: ClashPolicy): Catalog {
  /** Every definition of an id; the first is in force. */
  const definitions = new Map<string, Command[]>();
  let count = 0;
  let state = store.getState();
  let compiled = compileKeymap(state, []);

  const get = (id: string): Command | undefined => definitions.get(id)?.[0];
  const inForce = (): Command[] => [...definitions.keys()].flatMap((id) => get(id) ?? []);

  const keymap = (): Keymap => {
    const before = state;
    state = store.getState();
    const { layout, matchByTypedKey, overrides } = state;
    if (matchByTypedKey !== before.matchByTypedKey || overrides !== before.overrides) {
      compiled = compileKeymap(state, inForce(), overrides);
    } else if (layout !== before.layout) compiled = compiled.withLayout(layout);
    return compiled;
  };

  const define = (id: string, stack = definitions.get(id) ?? []): void => {
    const [command] = stack;
    if (command) {
      keymap().set(command, state.overrides.get(id));
      definitions.set(id, stack);
    } else {
      keymap().delete(id);
      definitions.delete(id);
    }
  };

  /** The defaults of earlier commands that a new one has too. Only `replace` needs more than one of each. */
  const clashesOf = (command: Command): Set<Binding> => {
    const found = new Set<Binding>();
    for (const { twins = [] } of state.overrides.has(command.id) ? [] : compiled.bindingsOf(command.id)) {
      for (const twin of twins) {
        if (state.overrides.has(twin.command.id) || !canCompete(twin.command, command)) continue;
        found.add(twin);
        if (policy !== 'replace') break;
      }
    }
    return found;
  };

  return {
    get,
    keymap,
    require(id) {
      const command = get(id);
      if (command) return command;
      const fix = didYouMean(String(id), definitions.keys()) ?? 'Declare it in "commands", or register it first.';
      throw new Error(`Unknown command "${id}". ${fix}`);
    },
    list: () => inForce().filter(({ local }) => !local),
    add(commands, local) {
      const undos: (() => void)[] = [];
      const clashes: string[] = [];
      const remove = (): void => {
        for (const undo of undos.splice(0).reverse()) undo();
        store.setState({});
      };

      for (const command of parseCommands(commands, state.platform, count)) {
        const { id } = command;
        const earlier = definitions.get(id) ?? [];
        count++;
        command.local = local;
        if (earlier.length) clashes.push(`Command "${id}" is already registered.`);
        define(id, policy === 'replace' ? [command, ...earlier] : [...earlier, command]);
        undos.push(() =>
          define(
            id,
            definitions.get(id)?.filter((other) => other !== command),
          ),
        );

        for (const { command: loser, keys } of policy === 'allow' || local ? [] : clashesOf(command)) {
          clashes.push(`Commands "${loser.id}" and "${id}" both default to "${keys}".`);
          if (policy !== 'replace') continue;
          const place = loser.defaults.indexOf(keys);
          loser.defaults.splice(place, 1);
          define(loser.id);
          undos.push(() => {
            loser.defaults.splice(place, 0, keys);
            define(loser.id);
          });
        }
      }

      const message = `${clashes.slice(0, 10).join(' ')} Change one, or set "onClash".`;
      if (clashes.length && policy === 'throw') {
        remove();
        throw new Error(message);
      }
      // Warning is the default, and what a misspelt policy does.
      if (clashes.length && policy !== 'allow' && policy !== 'replace') console.warn(`Keywright: ${message}`);
      store.setState({});
      return remove;
    },
  };
}
