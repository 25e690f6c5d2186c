import type { Shortcuts } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';
import { useTurn } from './render-order.ts';
import { useSameData } from './same-data.ts';

/** What the mounted components want one name to be. */
interface Claims {
  readonly byTurn: Map<number, unknown>;
  /** The value that `setContext` gave it outside React, which returns when the last claim goes. */
  outside?: unknown;
  applied?: unknown;
}

const claimsByRegistry = /* @__PURE__ */ new WeakMap<object, Map<string, Claims>>();

function claim(shortcuts: Shortcuts, name: string, turn: number, value: unknown): void {
  const byName = claimsByRegistry.get(shortcuts) ?? new Map<string, Claims>();
  const claims: Claims = byName.get(name) ?? { byTurn: new Map() };
  const current = shortcuts.getState().context.get(name);
  if (!Object.is(current, claims.applied)) claims.outside = current;
  if (value === undefined) claims.byTurn.delete(turn);
  else claims.byTurn.set(turn, value);

  const values = [...claims.byTurn].sort(([a], [b]) => b - a).map(([, claimed]) => claimed);
  // Of two editors that report `editorFocus`, the one without the focus must not overrule the other.
  const winner = values.find((claimed) => claimed !== false);
  claims.applied = !values.length ? claims.outside : winner === undefined ? false : winner;
  if (values.length) claimsByRegistry.set(shortcuts, byName.set(name, claims));
  else byName.delete(name);
  shortcuts.setContext(name, claims.applied);
}

/**
 * Sets a name that `when` reads while the component is mounted. Of several components, the latest to mount wins,
 * except that `false` gives way to any other value. `undefined` sets nothing.
 */
export function useShortcutContext(name: string, value: unknown): void {
  const shortcuts = useShortcuts();
  const same = useSameData(value);
  const turn = useTurn();
  // Two effects, so that a new value replaces the old one with no gap between them.
  useCommitEffect(() => claim(shortcuts, name, turn, same), [shortcuts, name, turn, same]);
  useCommitEffect(() => () => claim(shortcuts, name, turn, undefined), [shortcuts, name, turn]);
}
