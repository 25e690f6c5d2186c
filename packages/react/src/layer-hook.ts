import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';
import { addInTurn, useTurn } from './render-order.ts';

/** Options of `useLayer`. */
export interface LayerOptions {
  /** Blocks the layers below. Default: `false`. */
  modal?: boolean;
  /** For a dialog that stays mounted while closed. Turning it on puts the layer on top. Default: `true`. */
  enabled?: boolean;
}

/** Pushes a layer while the component is mounted. A child's layer stands above its parent's. */
export function useLayer(name: string, { modal = false, enabled = true }: LayerOptions = {}): void {
  const shortcuts = useShortcuts();
  const turn = useTurn(enabled);
  useCommitEffect(
    () => (enabled ? addInTurn(shortcuts, 'layers', turn, () => shortcuts.pushLayer(name, { modal })) : undefined),
    [shortcuts, name, modal, enabled, turn],
  );
}
