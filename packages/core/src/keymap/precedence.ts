// The one order in which bindings get a press:
// 1. The higher layer: `topLayerFirst`.
// 2. The better meaning of the press, in the order of `candidatesFor`.
// 3. Among the bindings of one chord: `byPrecedence`.

import { canAllHold } from '../syntax/overlap.ts';
import type { Binding } from './binding.ts';
import type { Command, CommandKind } from './command.ts';

/** A pushed layer. */
export interface Layer {
  readonly name: string;
  readonly modal: boolean;
}

const KIND_RANKS: Readonly<Record<CommandKind, number>> = { 'one-off': 2, declared: 1, fallback: 1, menu: 0 };

/** Sorts bindings of one chord: by kind of command, then the user's choice, a command with a `when`, the later one. */
export function byPrecedence(a: Binding, b: Binding): number {
  return (
    KIND_RANKS[b.command.kind] - KIND_RANKS[a.command.kind] ||
    Number(b.isOverride) - Number(a.isOverride) ||
    Number(b.command.when !== undefined) - Number(a.command.when !== undefined) ||
    b.command.order - a.command.order
  );
}

/** How high a command's layer stands: 0 for no layer, and -1 if it is not pushed or a modal layer covers it. */
export function heightOf({ definition: { layer } }: Command, layers: readonly Layer[]): number {
  for (let height = layers.length; height > 0; height--) {
    const { name, modal } = layers[height - 1] as Layer;
    if (name === layer) return height;
    if (modal) return -1;
  }
  return layer === undefined ? 0 : -1;
}

/** A higher layer outranks everything else about a binding. */
export function topLayerFirst(bindings: readonly Binding[], layers: readonly Layer[]): readonly Binding[] {
  if (!layers.length || bindings.length < 2) return bindings;
  return [...bindings].sort((a, b) => heightOf(b.command, layers) - heightOf(a.command, layers));
}

/** Whether two commands can be active at once and on one level, so that a shared press is a conflict. */
export function canCompete(a: Command, b: Command): boolean {
  if (a.id === b.id || a.kind === 'one-off' || b.kind === 'one-off') return false;
  return a.definition.layer === b.definition.layer && canAllHold([a.when, b.when]);
}
