import { type Binding, type Command, holds } from '../../../core/src/internal.ts';
import type { Layer, ShortcutsState } from './state.ts';

/** How high a command's layer stands: 0 for no layer, and -1 if it is not pushed or a modal layer covers it. */
export function heightOf({ definition: { layer } }: Command, layers: readonly Layer[]): number {
  for (let height = layers.length; height > 0; height--) {
    const { name, modal } = layers[height - 1] as Layer;
    if (name === layer) return height;
    if (modal) return -1;
  }
  return layer === undefined ? 0 : -1;
}

/** Whether a command's layer and condition let it run. */
export function isActive(command: Command, { layers, context }: Pick<ShortcutsState, 'layers' | 'context'>): boolean {
  return heightOf(command, layers) >= 0 && holds(command.when, context);
}

/** A higher layer outranks everything else about a binding. */
export function topLayerFirst(bindings: readonly Binding[], layers: readonly Layer[]): readonly Binding[] {
  if (!layers.length || bindings.length < 2) return bindings;
  return [...bindings].sort((a, b) => heightOf(b.command, layers) - heightOf(a.command, layers));
}
