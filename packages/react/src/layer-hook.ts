import type { Registration, Shortcuts } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';
import { rankInTurn, useTurn } from './render-order.ts';

/** Options of `useLayer`. */
export interface LayerOptions {
  /** Blocks the layers below. Default: `false`. */
  modal?: boolean;
  /** For a dialog that stays mounted while closed. Turning it on puts the layer on top. Default: `true`. */
  enabled?: boolean;
}

function addLayer(shortcuts: Shortcuts, name: string, modal: boolean): Registration {
  let pop = shortcuts.pushLayer(name, { modal });
  return {
    remove: () => pop(),
    raise() {
      const popOld = pop;
      pop = shortcuts.pushLayer(name, { modal });
      popOld();
    },
  };
}

/** Pushes a layer while the component is mounted. A child's layer stands above its parent's. */
export function useLayer(name: string, { modal = false, enabled = true }: LayerOptions = {}): void {
  const shortcuts = useShortcuts();
  const turn = useTurn(enabled);
  useCommitEffect(
    () => (enabled ? rankInTurn(shortcuts, 'layers', turn, addLayer(shortcuts, name, modal)) : undefined),
    [shortcuts, name, modal, enabled, turn],
  );
}
