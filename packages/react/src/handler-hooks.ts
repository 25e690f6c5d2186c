import { useCallback } from 'react';
import type { Commands, Keys } from '../../core/src/internal.ts';
import {
  addOneOff,
  type BindOptions,
  type Handler,
  type HandlerOptions,
  handlingOf,
} from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useLiveOptions } from './live-options.ts';
import { type CommandId, useShortcuts } from './provider.ts';
import { rankInTurn, useTurn } from './render-order.ts';
import { useLatest, useSameData } from './same-data.ts';

/** A handler that keeps its identity, and calls the one of the latest render. */
function useLiveHandler<Args>(name: Keys, handler: Handler<Args>): Handler<Args> {
  if (typeof handler !== 'function') throw new TypeError(`The handler for "${name}" must be a function.`);
  const latest = useLatest(handler);
  return useCallback((args, invocation) => latest.current(args, invocation), [latest]);
}

/** Handles a command while the component is mounted. The command may be registered later. */
export function useHandler<Args = unknown>(id: CommandId, handler: Handler<Args>, options: HandlerOptions = {}): void {
  const shortcuts = useShortcuts();
  const handle = useLiveHandler(id, handler);
  const live = useLiveOptions(options);
  const turn = useTurn();
  useCommitEffect(
    () => rankInTurn(shortcuts, `handler ${id}`, turn, handlingOf(shortcuts).addHandler(id, handle, live)),
    [shortcuts, id, turn, handle, live],
  );
}

/** Handles keys that need no command while the component is mounted. Users neither see nor rebind them. */
export function useKeys(keys: Keys, handler: Handler<undefined>, options: BindOptions = {}): void {
  const shortcuts = useShortcuts();
  const handle = useLiveHandler(keys, handler);
  const live = useLiveOptions(options);
  const same = useSameData(keys);
  const turn = useTurn();
  useCommitEffect(
    () => rankInTurn(shortcuts, 'keys', turn, addOneOff(shortcuts, same, handle, live)),
    [shortcuts, same, turn, handle, live],
  );
}

/** Registers commands while the component is mounted, and again only when their content changes. */
export function useRegisterCommands(commands: Commands): void {
  const shortcuts = useShortcuts();
  const same = useSameData(commands);
  useCommitEffect(() => shortcuts.register(same), [shortcuts, same]);
}
