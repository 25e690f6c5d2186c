import type { HandlerOptions, Shortcuts } from 'keywright';
import { createContext, use, useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import type { CommandId } from '../commands.ts';

/** Provides the registry to the hooks below. */
export const ShortcutsContext = createContext<Shortcuts<CommandId> | null>(null);

/** The app's registry. */
export function useShortcuts(): Shortcuts<CommandId> {
  const shortcuts = use(ShortcutsContext);
  if (!shortcuts) throw new Error('Render this component inside <ShortcutsContext>.');
  return shortcuts;
}

/** Handles a command while the component is mounted. A new `handler` does not register again. */
export function useHandler(
  id: CommandId,
  handler: (args: unknown) => unknown,
  { repeat = false, enabled = true }: Pick<HandlerOptions, 'repeat'> & { enabled?: boolean } = {},
): void {
  const shortcuts = useShortcuts();
  const handle = useEffectEvent(handler);
  useEffect(() => shortcuts.on(id, (args) => handle(args), { repeat, enabled }), [shortcuts, id, repeat, enabled]);
}

/** The keys that run a command, following rebinds and the layout; empty if there are none. */
export function useLabel(id: CommandId): string {
  const shortcuts = useShortcuts();
  return useSyncExternalStore(shortcuts.subscribe, () => shortcuts.label(id));
}

/** Sets a name that `when` reads while the component is mounted. */
export function useShortcutContext(name: string, value: unknown): void {
  const shortcuts = useShortcuts();
  useEffect(() => {
    shortcuts.setContext(name, value);
    return () => shortcuts.setContext(name, undefined);
  }, [shortcuts, name, value]);
}

/** Blocks the app's other commands while the component is mounted. */
export function useModalLayer(name: string): void {
  const shortcuts = useShortcuts();
  useEffect(() => shortcuts.pushLayer(name, { modal: true }), [shortcuts, name]);
}
