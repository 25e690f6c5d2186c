// The one order in which bindings get a press:
// 1. The higher layer: `topLayerFirst`.
// 2. The better meaning of the press, in the order of `candidatesFor`.
// 3. Among the bindings of one chord: `byPrecedence`.

import { canAllHold } from '../syntax/overlap.ts';
import { type Binding, type BindingSource, type Claim, isSameAction, reachOf } from './binding.ts';
import type { Command, CommandKind } from './command.ts';

/** A pushed layer. */
export interface Layer {
  readonly name: string;
  readonly modal: boolean;
}

const KIND_RANKS: Readonly<Record<CommandKind, number>> = { 'one-off': 2, declared: 1, fallback: 1, menu: 0 };

const SOURCE_RANKS: Readonly<Record<BindingSource, number>> = { added: 3, override: 2, preset: 1, default: 0 };

/**
 * Sorts bindings of one chord: by kind of command, then by source. Of the user's added ones the later wins. Of the
 * others, one with a `when`, then the later command, then the later entry.
 */
export function byPrecedence(a: Binding, b: Binding): number {
  return (
    KIND_RANKS[b.command.kind] - KIND_RANKS[a.command.kind] ||
    SOURCE_RANKS[b.source] - SOURCE_RANKS[a.source] ||
    (a.source === 'added' ? b.entryIndex - a.entryIndex : 0) ||
    Number(b.when !== undefined) - Number(a.when !== undefined) ||
    b.command.order - a.command.order ||
    b.entryIndex - a.entryIndex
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

/** Whether two bindings do different things, and can be active at once and on one level: a shared press is a conflict. */
export function canCompete(a: Claim, b: Claim): boolean {
  if (a.command.kind === 'one-off' || b.command.kind === 'one-off' || isSameAction(a, b)) return false;
  return a.command.definition.layer === b.command.definition.layer && canAllHold([reachOf(a), reachOf(b)]);
}
