import { getOrCreate } from '../get-or-create.ts';
import { type Binding, reachOf } from '../keymap/binding.ts';
import { BindingSet } from '../keymap/binding-set.ts';
import type { Command } from '../keymap/command.ts';
import type { Keymap } from '../keymap/keymap.ts';
import type { Match } from '../keymap/match.ts';
import { canCompete } from '../keymap/precedence.ts';
import { type CoverTest, createCoverTest } from './cover.ts';

/** How a binding fares against those that go before it on a press, over every situation at once. */
export interface Rivalry {
  readonly rival?: Binding;
  /** Whether rivals take the press in every context where the binding is active. */
  readonly covered?: boolean;
}

/** The rivalry of a binding on the presses that led to `match`. */
export function rivalryAt(keymap: Keymap, match: Match, binding: Binding): Rivalry {
  const { command } = binding;
  if (match.ends.length < 2 || command.kind === 'one-off') return {};
  const byLayer = keymap.memo(match, () => judgesByLayer(match.ends));
  return byLayer.get(command.definition.layer)?.(binding) ?? {};
}

/** Layers are pushed in any order, so only the bindings of one layer have a standing order. */
function judgesByLayer(ends: readonly Binding[]): Map<string | undefined, (binding: Binding) => Rivalry> {
  const byLayer = new Map<string | undefined, Binding[]>();
  for (const binding of ends) {
    const { kind, definition } = binding.command;
    if (kind !== 'one-off') getOrCreate(byLayer, definition.layer, () => []).push(binding);
  }
  return new Map([...byLayer].map(([layer, bindings]) => [layer, createJudge(bindings)]));
}

/** The plain keys of a command all do the same, so they stand together where the first one does. */
const standingOf = (binding: Binding): Binding | Command => (binding.entry ? binding : binding.command);

/** `bindings` are in the order of precedence. */
function createJudge(bindings: readonly Binding[]): (binding: Binding) => Rivalry {
  const places = new Map<Binding | Command, number>();
  const all = BindingSet.of(bindings);
  for (const [place, binding] of bindings.entries()) {
    if (!places.has(standingOf(binding))) places.set(standingOf(binding), place);
  }
  const unconditional = bindings.find((binding) => !reachOf(binding));
  let isCovered: CoverTest | undefined;

  return (binding) => {
    const place = places.get(standingOf(binding)) ?? 0;
    const goesBefore = (other: Binding | undefined): other is Binding =>
      other !== undefined && (places.get(standingOf(other)) ?? place) < place;
    if (goesBefore(unconditional) && canCompete(unconditional, binding)) return { rival: unconditional, covered: true };
    const rival = all.findRival(binding);
    if (!goesBefore(rival)) return {};
    isCovered ??= createCoverTest(bindings.map(reachOf));
    return { rival, covered: isCovered(place) };
  };
}
