import { getOrCreate } from '../get-or-create.ts';
import { type Demands, demandsOf } from '../syntax/demands.ts';
import { type Binding, type Claim, reachOf } from './binding.ts';
import { canCompete } from './precedence.ts';

/** A set of up to this many bindings is simply searched. */
const SMALL = 8;

/** A search gives up after this many bindings that the demands could not rule out, and that are no rivals. */
const MAX_TRIES = 200;
const MAX_SPLITS = 32;

/** The value under which a split has the bindings that do not make its demand. */
const NO_DEMAND = [undefined];

function demandsOfClaim(claim: Claim): Demands {
  return demandsOf(reachOf(claim)).set('layer', [claim.command.definition.layer ?? null]);
}

/**
 * Bindings, in the order in which they were added. Two that demand different values of one thing cannot compete, so a
 * large set splits itself by such demands, and a search skips the parts that are ruled out.
 */
export class BindingSet {
  /** Each binding with its place in the order. */
  private readonly places = new Map<Binding, number>();
  private added = 0;
  /** How many of the bindings make each demand. Counted from the first search of a large set. */
  private counts: Map<string, number> | undefined;
  /** By demand, the bindings with each value of it; under `undefined`, those that do not make it. */
  private splits: Map<string, Map<unknown, BindingSet>> | undefined;

  static of(bindings: Iterable<Binding>): BindingSet {
    const set = new BindingSet();
    for (const binding of bindings) set.add(binding);
    return set;
  }

  get size(): number {
    return this.places.size;
  }

  values(): Iterable<Binding> {
    return this.places.keys();
  }

  add(binding: Binding): void {
    this.places.set(binding, this.added++);
    if (this.counts) this.file(binding, 1);
  }

  delete(binding: Binding): void {
    if (this.places.delete(binding) && this.counts) this.file(binding, -1);
  }

  /** The first binding that can compete with `claim`, among those that `counts` accepts. */
  findRival(claim: Claim, counts: (binding: Binding) => boolean = () => true): Binding | undefined {
    const isRival = (binding: Binding): boolean => counts(binding) && canCompete(binding, claim);
    // Where commands really clash, the first one is a rival, and nothing need be split.
    const [first] = this.places.keys();
    if (!first || isRival(first)) return first;

    const tried = new Set([first]);
    const placeOf = (binding: Binding | undefined): number => (binding && this.places.get(binding)) ?? Infinity;
    let rival: Binding | undefined;
    for (const part of this.partsFor([...demandsOfClaim(claim)])) {
      for (const binding of part.places.keys()) {
        if (tried.size >= MAX_TRIES || placeOf(binding) >= placeOf(rival)) break;
        if (!tried.has(binding) && isRival(binding)) rival = binding;
        tried.add(binding);
      }
    }
    return rival;
  }

  /** The parts of the set that some demands do not rule out. Parts overlap, so only so many are split further. */
  private partsFor(demands: readonly [string, readonly unknown[]][], splits = { left: MAX_SPLITS }): BindingSet[] {
    const common = this.size > SMALL && demands.find(([name]) => this.countOf(name) > this.size / 2);
    if (!common || --splits.left < 0) return [this];
    const [name, values] = common;
    const parts = this.splitBy(name);
    const others = demands.filter((demand) => demand !== common);
    return [...values, ...NO_DEMAND].flatMap((value) => parts.get(value)?.partsFor(others, splits) ?? []);
  }

  private countOf(name: string): number {
    if (!this.counts) {
      this.counts = new Map();
      for (const binding of this.places.keys()) this.file(binding, 1);
    }
    return this.counts.get(name) ?? 0;
  }

  private splitBy(name: string): Map<unknown, BindingSet> {
    this.splits ??= new Map();
    const known = this.splits.get(name);
    if (known) return known;
    const parts = new Map<unknown, BindingSet>();
    for (const binding of this.places.keys()) {
      for (const value of demandsOfClaim(binding).get(name) ?? NO_DEMAND) partOf(parts, value).add(binding);
    }
    this.splits.set(name, parts);
    return parts;
  }

  /** Enters a binding in the counts and the splits, or takes it out of them. */
  private file(binding: Binding, change: 1 | -1): void {
    const demands = demandsOfClaim(binding);
    for (const name of demands.keys()) {
      const count = (this.counts?.get(name) ?? 0) + change;
      if (count) this.counts?.set(name, count);
      else this.counts?.delete(name);
    }
    for (const [name, parts] of this.splits ?? []) {
      for (const value of demands.get(name) ?? NO_DEMAND) {
        const part = partOf(parts, value);
        if (change > 0) part.add(binding);
        else part.delete(binding);
        if (!part.size) parts.delete(value);
      }
    }
  }
}

function partOf(parts: Map<unknown, BindingSet>, value: unknown): BindingSet {
  return getOrCreate(parts, value, () => new BindingSet());
}
