import { getOrCreate } from '../get-or-create.ts';
import { tokenOf } from '../keyboard/meanings.ts';
import type { Binding } from './binding.ts';
import { BindingSet } from './binding-set.ts';

/** The bindings that share their first steps. The root stands for no step at all. */
export interface ChordNode {
  /** By the token of the next step. */
  next?: Map<string, ChordNode>;
  /** Those that end here. Most chords have one binding, and start-up is spared a set for each. */
  ends?: BindingSet | Binding;
  /** Those with more steps to go. */
  longer?: Set<Binding>;
}

/** Every field is there from the start, so that all nodes have one shape. */
export const createNode = (): ChordNode => ({ next: undefined, ends: undefined, longer: undefined });

export function addToTree(root: ChordNode, binding: Binding): void {
  let node = root;
  for (const step of binding.steps) {
    if (node !== root) {
      node.longer ??= new Set();
      node.longer.add(binding);
    }
    node.next ??= new Map();
    node = getOrCreate(node.next, tokenOf(step, binding.typed), createNode);
  }
  if (node.ends instanceof BindingSet) node.ends.add(binding);
  else node.ends = node.ends ? BindingSet.of([node.ends, binding]) : binding;
}

export function removeFromTree(root: ChordNode, binding: Binding): void {
  let parent = root;
  for (const step of binding.steps) {
    const token = tokenOf(step, binding.typed);
    const node = parent.next?.get(token);
    if (!node) return;
    if (node.ends instanceof BindingSet) node.ends.delete(binding);
    if (node.ends === binding || (node.ends instanceof BindingSet && !node.ends.size)) node.ends = undefined;
    node.longer?.delete(binding);
    if (!node.ends && !node.longer?.size) parent.next?.delete(token);
    parent = node;
  }
}

export function endsOf({ ends }: ChordNode): Binding[] {
  return ends instanceof BindingSet ? [...ends.values()] : ends ? [ends] : [];
}

/** The bindings that end where this one does, if there are others. */
export function twinsIn(root: ChordNode, { steps, typed }: Binding): BindingSet | undefined {
  let node: ChordNode | undefined = root;
  for (const step of steps) node = node?.next?.get(tokenOf(step, typed));
  return node?.ends instanceof BindingSet ? node.ends : undefined;
}
