import { getOrCreate } from '../get-or-create.ts';
import { tokenOf } from '../keyboard/meanings.ts';
import type { Binding } from './binding.ts';
import { BindingSet } from './binding-set.ts';

/** The bindings that share their first steps. The root stands for no step at all. */
export interface ChordNode {
  /** By the token of the next step. */
  next?: Map<string, ChordNode>;
  /** Those that end here. */
  ends?: BindingSet;
  /** Those with more steps to go. */
  longer?: Set<Binding>;
}

export function addToTree(root: ChordNode, binding: Binding): void {
  let node = root;
  for (const step of binding.steps) {
    if (node !== root) {
      node.longer ??= new Set();
      node.longer.add(binding);
    }
    node.next ??= new Map();
    node = getOrCreate(node.next, tokenOf(step, binding.typed), () => ({}));
  }
  node.ends ??= new BindingSet();
  node.ends.add(binding);
}

export function removeFromTree(root: ChordNode, binding: Binding): void {
  let parent: ChordNode | undefined = root;
  for (const step of binding.steps) {
    const token = tokenOf(step, binding.typed);
    const node: ChordNode | undefined = parent?.next?.get(token);
    node?.ends?.delete(binding);
    node?.longer?.delete(binding);
    if (!node?.ends?.size && !node?.longer?.size) parent?.next?.delete(token);
    parent = node;
  }
}

/** The node at which a binding ends. */
export function nodeOf(root: ChordNode, { steps, typed }: Binding): ChordNode | undefined {
  return steps.reduce<ChordNode | undefined>((node, step) => node?.next?.get(tokenOf(step, typed)), root);
}
