import {
  type Command,
  type CommandDefinition,
  defaultKeys,
  parseCommands,
  rivalsOf,
} from '../../../core/src/internal.ts';
import {
  declarationsOf,
  handlingOf,
  keymapOf,
  lifecycleOf,
  type Registration,
  type Shortcuts,
} from '../../../renderer/src/internal.ts';

/** Handles an element's command, and registers it as `fallback` whenever the app has not. Returns its undo. */
export function provideCommand(
  shortcuts: Shortcuts,
  id: string,
  fallback: CommandDefinition,
  handler: () => void,
): () => void {
  const [command] = parseCommands({ [id]: fallback }, shortcuts.getState().platform) as [Command];

  /** Adding an element must not take a default key from one of the app's commands, nor keep it from a later one. */
  const isFree = (keys: string): boolean =>
    rivalsOf(keymapOf(shortcuts), keys, command).every(({ isOverride, movedFrom }) => isOverride || movedFrom);

  let keys = defaultKeys(command).filter(isFree);
  const register = (): Registration =>
    declarationsOf(shortcuts).addCommands({ [id]: { ...fallback, keys } }, 'fallback');
  let registration = register();
  const unwatch = lifecycleOf(shortcuts).watch(['commands'], () => {
    if (keys.every(isFree)) return;
    const old = registration;
    keys = keys.filter(isFree);
    registration = register();
    old.remove();
  });
  // Help and hints open over an app's dialog, and are of use there.
  const handling = handlingOf(shortcuts).addHandler(id, handler, { heedsDialogs: true });

  return () => {
    unwatch();
    handling.remove();
    registration.remove();
  };
}

/**
 * Makes the keys of a command call `handler` inside a modal layer, which blocks the command itself. They go through
 * dispatch as a one-off binding, so sequences work, and they follow a rebind. Returns its undo.
 */
export function echoInLayer(shortcuts: Shortcuts, id: string, layer: string, handler: () => void): () => void {
  const echo = `${layer}:${id}`;
  let boundTo: string | undefined;
  let unbind: (() => void) | undefined;

  const unsubscribe = shortcuts.subscribe(() => {
    const { title = id, match } = keymapOf(shortcuts).command(id)?.definition ?? {};
    const bindings = keymapOf(shortcuts).bindingsOf(id);
    const keys = bindings.map((binding) => binding.keys);
    const wanted = JSON.stringify([title, keys, match]);
    if (wanted === boundTo) return;
    boundTo = wanted;
    unbind?.();
    unbind = declarationsOf(shortcuts).addCommands({ [echo]: { title, keys, match, layer } }, 'one-off').remove;
  });
  const off = shortcuts.on(echo, handler);

  return () => {
    unsubscribe();
    off();
    unbind?.();
  };
}
