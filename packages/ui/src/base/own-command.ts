import { type Command, type CommandDefinition, parseCommands } from '../../../core/src/command.ts';
import { rivalsOf } from '../../../core/src/try-keys.ts';
import type { Shortcuts } from '../../../renderer/src/api.ts';
import { internalsOf } from '../../../renderer/src/internals.ts';

/** Handles an element's command, and registers it as `fallback` whenever the app has not. Returns its undo. */
export function ownCommand(
  shortcuts: Shortcuts,
  id: string,
  fallback: CommandDefinition,
  handler: () => void,
): () => void {
  const { catalog } = internalsOf(shortcuts);
  let unregister: (() => void) | undefined;

  // Adding an element must not take a default key from one of the app's commands.
  const freeKeys = (): string[] => {
    const { platform, overrides } = shortcuts.getState();
    const command = parseCommands({ [id]: fallback }, platform)[0] as Command;
    return command.defaults.filter((keys) =>
      rivalsOf(catalog.keymap(), keys, command).every((rival) => overrides.has(rival.command.id)),
    );
  };
  const unsubscribe = shortcuts.subscribe(() => {
    if (!catalog.get(id)) unregister = shortcuts.register({ [id]: { ...fallback, keys: freeKeys() } });
  });
  const off = shortcuts.on(id, handler);

  return () => {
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
