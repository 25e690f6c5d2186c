import { createPlaceFinder, type PlaceFinder } from '../explain/places.ts';
import type { Keyboard } from '../keyboard/meanings.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { didYouMean } from '../syntax/syntax-error.ts';
import { type Binding, bindingsFor } from './binding.ts';
import type { BindingSet } from './binding-set.ts';
import { addToTree, type ChordNode, createNode, removeFromTree, twinsIn } from './chord-tree.ts';
import { type Command, isListed } from './command.ts';
import { Match } from './match.ts';
import { relocateDeadKeys } from './relocate.ts';

/** The commands and their bindings on one keyboard. */
export interface Keymap extends Keyboard {
  /** Adds or replaces a command, with the user's bindings or else its defaults. */
  set(command: Command, override?: readonly string[]): void;
  delete(id: string): void;
  command(id: string): Command | undefined;
  /** Like `command`, but an unknown id throws, with `advice` if no known one is like it. */
  require(id: string, advice?: string): Command;
  /** The ids of all commands, in the order of registration. */
  ids(): Iterable<string>;
  /** The commands that users see, in the same order. */
  listed(): Command[];
  /** A command's bindings. One that stands in for its dead defaults comes first. */
  bindingsOf(id: string): readonly Binding[];
  /** Those that the app declared, or the user chose. */
  ownBindingsOf(id: string): readonly Binding[];
  /** The bindings that are spelled like this one, itself included, if there are others. */
  twinsOf(binding: Binding): BindingSet | undefined;
  /** The ids of the commands with `capture`. */
  readonly capturing: ReadonlySet<string>;
  /** What some strokes reach, one after the other. */
  match(strokes?: readonly Stroke[]): Match;
  readonly placesOf: PlaceFinder;
  /** A keymap that takes over these bindings, which do not depend on the layout. This one is then of no more use. */
  successor(layout: Keyboard['layout']): Keymap;
  /** Remembers an answer about the bindings until they change. */
  memo<T>(key: object | string, compute: () => T): T;
  /** Whether there is such an answer. */
  remembers(key: object | string): boolean;
  /** Counts changes of the bindings. */
  version: number;
}

/** What a keymap holds, apart from its keyboard. */
interface Contents {
  readonly tree: ChordNode;
  readonly byId: Map<string, { command: Command; bindings: readonly Binding[] }>;
  readonly capturing: Set<string>;
  /** With the option `relocate`: the bindings that stand in for dead defaults, by command id. */
  readonly moved: Map<string, Binding> | undefined;
}

const NONE: readonly Binding[] = [];
const UNKNOWN_ADVICE = 'Declare it in "commands", or register it first.';

/** Adding or removing a command costs the same however many there are. */
function createKeymap(keyboard: Keyboard & Partial<Keymap>, contents: Contents): Keymap {
  const { tree, byId, capturing, moved } = contents;
  const { platform, layout, matchByTypedKey } = keyboard;
  let answers: Map<object | string, unknown> | undefined;
  let start: Match | undefined;
  let isRelocated = false;

  const forget = (): void => {
    answers = undefined;
    start = undefined;
  };

  const unbind = (id: string): void => {
    for (const binding of keymap.ownBindingsOf(id)) removeFromTree(tree, binding);
    capturing.delete(id);
    forget();
    keymap.version++;
  };

  /** Moves dead keys anew. That takes a look at every command, so it waits until somebody asks. */
  const relocate = (): void => {
    if (!moved || isRelocated) return;
    isRelocated = true;
    for (const binding of moved.values()) removeFromTree(tree, binding);
    moved.clear();
    relocateDeadKeys(keymap, (binding) => {
      moved.set(binding.command.id, binding);
      addToTree(tree, binding);
      forget();
    });
  };

  const keymap: Keymap = {
    platform,
    layout,
    matchByTypedKey,
    capturing,
    version: 0,
    set(command, override) {
      unbind(command.id);
      const bindings = bindingsFor(command, override, keymap);
      byId.set(command.id, { command, bindings });
      if (command.definition.capture) capturing.add(command.id);
      for (const binding of bindings) addToTree(tree, binding);
      isRelocated &&= command.kind === 'one-off';
    },
    delete(id) {
      isRelocated &&= keymap.command(id)?.kind === 'one-off';
      unbind(id);
      byId.delete(id);
    },
    command: (id) => byId.get(id)?.command,
    require(id, advice = UNKNOWN_ADVICE) {
      const command = keymap.command(id);
      if (command) return command;
      throw new Error(`Unknown command "${id}". ${didYouMean(String(id), byId.keys()) ?? advice}`);
    },
    ids: () => byId.keys(),
    listed: () => Array.from(byId.values(), ({ command }) => command).filter(isListed),
    bindingsOf(id) {
      relocate();
      const bindings = keymap.ownBindingsOf(id);
      const standIn = moved?.get(id);
      return standIn ? [standIn, ...bindings] : bindings;
    },
    ownBindingsOf: (id) => byId.get(id)?.bindings ?? NONE,
    twinsOf: (binding) => twinsIn(tree, binding),
    match(strokes) {
      relocate();
      start ??= new Match(keymap, [tree]);
      let match = start;
      if (strokes) for (const stroke of strokes) match = match.after(stroke);
      return match;
    },
    // Finding presses is dear, so a keymap that is made from another one shares that work.
    placesOf: keyboard.placesOf ?? createPlaceFinder({ platform, layout, matchByTypedKey }),
    successor: (next) => createKeymap(next === layout ? keymap : { platform, layout: next, matchByTypedKey }, contents),
    memo<T>(key: object | string, compute: () => T): T {
      relocate();
      answers ??= new Map();
      if (answers.has(key)) return answers.get(key) as T;
      const answer = compute();
      answers.set(key, answer);
      return answer;
    },
    remembers: (key) => answers?.has(key) ?? false,
  };
  return keymap;
}

/** A keymap of these commands, with the user's overrides. `keyboard` may be another keymap. */
export function compileKeymap(
  keyboard: Keyboard,
  commands: Iterable<Command>,
  overrides?: ReadonlyMap<string, readonly string[]>,
  { relocate }: { readonly relocate?: boolean } = {},
): Keymap {
  const keymap = createKeymap(keyboard, {
    tree: createNode(),
    byId: new Map(),
    capturing: new Set(),
    moved: relocate ? new Map() : undefined,
  });
  for (const command of commands) keymap.set(command, overrides?.get(command.id));
  return keymap;
}

/** Every command of a keymap, listed or not. */
export function commandsOf(keymap: Keymap): Command[] {
  return Array.from(keymap.ids(), (id) => keymap.require(id));
}
