import { createPlaceFinder, type PlaceFinder } from '../explain/places.ts';
import { type Candidate, candidatesFor, type Keyboard, tokenOf } from '../keyboard/meanings.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { type Chord, parseKeys, resolveMod } from '../syntax/chord.ts';
import type { Command } from './command.ts';

/** One binding of a command. */
export interface Binding {
  readonly command: Command;
  /** Canonical text. */
  readonly keys: string;
  /** With `mod` resolved. */
  readonly steps: readonly Chord[];
  /** Whether it goes by typed key. */
  readonly typed: boolean;
  /** Among bindings of one chord, the highest is tried first. */
  readonly weight: number;
  /** The bindings with the very same steps, this one included. */
  twins?: ReadonlySet<Binding>;
}

/** The bindings that share their first steps. */
export interface KeyNode {
  readonly next: Map<string, KeyNode>;
  /** Those that end here, and the same in the order to try them. */
  readonly ends: Set<Binding>;
  ordered?: readonly Binding[];
  /** Those with more steps to go. */
  readonly continuing: Set<Binding>;
}

/** What one more stroke reaches. */
export interface Match {
  /** Completed bindings, in the order to try them. */
  readonly ends: readonly Binding[];
  /** Sequences that go on. */
  readonly nodes: readonly KeyNode[];
}

/** The compiled bindings for one keyboard. It answers every question about which press runs what. */
export interface Keymap extends Keyboard {
  /** Sets a command's bindings: the user's, or else its defaults. */
  set(command: Command, override?: readonly string[]): void;
  delete(id: string): void;
  bindingsOf(id: string): readonly Binding[];
  ids(): Iterable<string>;
  /** What a stroke reaches as a first step, or after the steps that led to `from`. */
  match(stroke: Stroke, from?: readonly KeyNode[]): Match;
  placesOf: PlaceFinder;
  /** A keymap that takes over these bindings, which do not depend on the layout. */
  withLayout(layout: Keyboard['layout']): Keymap;
  /** Remembers an answer about the bindings until they change. */
  memo<T>(key: object | string, compute: () => T): T;
  /** Counts changes of the bindings. */
  version: number;
}

const createNode = (): KeyNode => ({ next: new Map(), ends: new Set(), continuing: new Set() });

/** Adding or removing a command costs the same however many there are. */
function createKeymap(keyboard: Keyboard, root = createNode(), byId = new Map<string, readonly Binding[]>()): Keymap {
  const { platform, layout, matchByTypedKey } = keyboard;
  const answers = new Map<object | string, unknown>();
  const candidates = new WeakMap<Stroke, Candidate[]>();

  const link = (binding: Binding, add: boolean): void => {
    let node = root;
    for (const [index, step] of binding.steps.entries()) {
      const token = tokenOf(step, binding.typed);
      const child = node.next.get(token) ?? createNode();
      child[index === binding.steps.length - 1 ? 'ends' : 'continuing'][add ? 'add' : 'delete'](binding);
      child.ordered = undefined;
      if (child.ends.size || child.continuing.size) node.next.set(token, child);
      else node.next.delete(token);
      node = child;
    }
    binding.twins = node.ends;
  };

  const keymap: Keymap = {
    platform,
    layout,
    matchByTypedKey,
    version: 0,
    set(command, override) {
      keymap.delete(command.id);
      const { match } = command.definition;
      const typed = match ? match === 'typed' : matchByTypedKey;
      // A one-off binding, then the user's choice, then a command with a condition, then the later command, then the menu.
      const tier =
        (command.local === 'menu' ? -4 : command.local ? 4 : 0) + (override ? 2 : 0) + (command.when ? 1 : 0);
      const weight = tier * 2 ** 40 + command.order;
      const bindings = (override ?? command.defaults).map((keys) => {
        const steps = parseKeys(keys).map((step) => resolveMod(step, platform));
        return { command, keys, steps, typed, weight };
      });
      byId.set(command.id, bindings);
      for (const binding of bindings) link(binding, true);
    },
    delete(id) {
      for (const binding of keymap.bindingsOf(id)) link(binding, false);
      byId.delete(id);
      answers.clear();
      keymap.version++;
    },
    bindingsOf: (id) => byId.get(id) ?? [],
    ids: () => byId.keys(),
    match(stroke, from = [root]) {
      const ranked = candidates.get(stroke) ?? candidatesFor(stroke, keymap);
      candidates.set(stroke, ranked);
      const reached = from.flatMap((node) => ranked.flatMap(({ token }) => node.next.get(token) ?? []));
      for (const node of reached) node.ordered ??= [...node.ends].sort((a, b) => b.weight - a.weight);
      const lists = reached.map((node) => node.ordered ?? []);
      return {
        ends: lists.length > 1 ? lists.flat() : (lists[0] ?? []),
        nodes: reached.filter((node) => node.continuing.size),
      };
    },
    placesOf: createPlaceFinder(keyboard),
    withLayout: (layout) => createKeymap({ platform, layout, matchByTypedKey }, root, byId),
    memo<T>(key: object | string, compute: () => T): T {
      if (!answers.has(key)) answers.set(key, compute());
      return answers.get(key) as T;
    },
  };
  return keymap;
}

/** A keymap of these commands, with the user's overrides. */
export function compileKeymap(
  keyboard: Keyboard,
  commands: Iterable<Command>,
  overrides?: ReadonlyMap<string, readonly string[]>,
): Keymap {
  const keymap = createKeymap(keyboard);
  for (const command of commands) keymap.set(command, overrides?.get(command.id));
  return keymap;
}
