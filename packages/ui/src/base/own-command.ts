import {
  type Command,
  type CommandDefinition,
  type Commands,
  compileKeymap,
  parseCommands,
  rivalsOf,
} from '../../../core/src/internal.ts';
import { internalsOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { beforeRegister } from './before-register.ts';

/** Handles an element's command, and registers it as `fallback` whenever the app has not. Returns its undo. */
export function ownCommand(
  shortcuts: Shortcuts,
  id: string,
  fallback: CommandDefinition,
  handler: () => void,
): () => void {
  const { catalog } = internalsOf(shortcuts);
  const [command] = parseCommands({ [id]: fallback }, shortcuts.getState().platform) as [Command];
  let unregister: (() => void) | undefined;
  /** Registering and unregistering both notify, and neither may start the other. */
  let isChanging = false;

  // Adding an element must not take a default key from one of the app's commands.
  const freeKeys = (): string[] => {
    const { overrides } = shortcuts.getState();
    return command.defaults.filter((keys) =>
      rivalsOf(catalog.keymap(), keys, command).every((rival) => overrides.has(rival.command.id)),
    );
  };
  const claim = (): void => {
    if (isChanging || catalog.get(id)) return;
    isChanging = true;
    try {
      unregister = shortcuts.register({ [id]: { ...fallback, keys: freeKeys() } });
    } finally {
      isChanging = false;
    }
  };

  // Nor must it keep its id or key from a command that the app registers later.
  const isInTheWay = (commands: Commands): boolean => {
    const keymap = catalog.keymap();
    const theirs = compileKeymap(keymap, parseCommands(commands, keymap.platform));
    theirs.placesOf = keymap.placesOf;
    return Object.hasOwn(commands, id) || command.defaults.some((keys) => rivalsOf(theirs, keys, command).length);
  };
  const stopYielding = beforeRegister(catalog, (commands) => {
    if (isChanging || !unregister || !isInTheWay(commands)) return undefined;
    isChanging = true;
    unregister();
    unregister = undefined;
    return () => {
      isChanging = false;
      claim();
    };
  });
  const unsubscribe = shortcuts.subscribe(claim);
  const off = shortcuts.on(id, handler);

  return () => {
    stopYielding();
    unsubscribe();
    off();
    unregister?.();
  };
}

/**
 * Makes the keys of a command call `handler` inside a modal layer, which blocks the command itself. They go through
 * dispatch as a one-off binding, so sequences work, and they follow a rebind. Returns its undo.
 */
export function echoInLayer(shortcuts: Shortcuts, id: string, layer: string, handler: () => void): () => void {
  const { catalog } = internalsOf(shortcuts);
  const echo = `${layer}:${id}`;
  let boundTo: string | undefined;
  let unbind: (() => void) | undefined;

  const unsubscribe = shortcuts.subscribe(() => {
    const { title = id, match } = catalog.get(id)?.definition ?? {};
    const bindings = catalog.keymap().bindingsOf(id);
    const keys = bindings.map((binding) => binding.keys);
    const wanted = JSON.stringify([keys, match]);
    if (wanted === boundTo) return;
    boundTo = wanted;
    unbind?.();
    unbind = catalog.add({ [echo]: { title, keys, match, layer } }, true);
  });
  const off = shortcuts.on(echo, handler);

  return () => {
    unsubscribe();
    off();
    unbind?.();
  };
}
