import { getOrCreate } from '../get-or-create.ts';
import { literalsRequiredBy } from '../syntax/literals.ts';
import { type Binding, type Claim, reachOf } from './binding.ts';
import { canCompete } from './precedence.ts';

/** What a binding insists on: its layer, and each value that its condition demands, such as `mode == edit`. */
type Demands = ReadonlyMap<string, unknown>;

/** A set of up to this many bindings is simply searched. */
const SMALL = 8;

function demandsOf(claim: Claim): Demands {
  const demands = new Map<string, unknown>([['layer', claim.command.definition.layer ?? null]]);
  for (const { name, equals, question, wanted } of literalsRequiredBy(reachOf(claim))) {
    if (question) demands.set(`?${name} ${question}`, wanted);
    else if (equals === undefined) demands.set(`?${name}`, wanted);
    else if (wanted) demands.set(`=${name}`, equals);
  }
  return demands;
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
    if (first && isRival(first)) return first;
    return this.search([...demandsOf(claim)], isRival);
  }

  private search(demands: readonly [string, unknown][], isRival: (binding: Binding) => boolean): Binding | undefined {
    const common = this.size > SMALL && demands.find(([name]) => this.countOf(name) > this.size / 2);
    if (!common) {
      for (const binding of this.places.keys()) if (isRival(binding)) return binding;
      return undefined;
    }
    const [name, value] = common;
    const parts = this.splitBy(name);
    const others = demands.filter((demand) => demand !== common);
    const found = [value, undefined].flatMap((each) => parts.get(each)?.search(others, isRival) ?? []);
    return found.sort((a, b) => (this.places.get(a) ?? 0) - (this.places.get(b) ?? 0))[0];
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
    for (const binding of this.places.keys()) partOf(parts, demandsOf(binding).get(name)).add(binding);
    this.splits.set(name, parts);
    return parts;
  }

  /** Enters a binding in the counts and the splits, or takes it out of them. */
  private file(binding: Binding, change: 1 | -1): void {
    const demands = demandsOf(binding);
    for (const name of demands.keys()) {
      const count = (this.counts?.get(name) ?? 0) + change;
      if (count) this.counts?.set(name, count);
      else this.counts?.delete(name);
    }
    for (const [name, parts] of this.splits ?? []) {
      const part = partOf(parts, demands.get(name));
      if (change > 0) part.add(binding);
      else part.delete(binding);
      if (!part.size) parts.delete(demands.get(name));
    }
  }
}

function partOf(parts: Map<unknown, BindingSet>, value: unknown): BindingSet {
  return getOrCreate(parts, value, () => new BindingSet());
}
