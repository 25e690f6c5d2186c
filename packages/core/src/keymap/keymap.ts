import { getOrCreate } from '../get-or-create.ts';
import { gestureOf } from '../keyboard/gestures.ts';
import type { Keyboard } from '../keyboard/meanings.ts';
import { createPressFinder, type PressFinder } from '../keyboard/press-finder.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { didYouMean } from '../syntax/syntax-error.ts';
import { type Binding, bindingsFor } from './binding.ts';
import type { BindingSet } from './binding-set.ts';
import { type Choices, idsThatDiffer } from './choices.ts';
import { addToTree, type ChordNode, createNode, removeFromTree, twinsIn } from './chord-tree.ts';
import { type Command, isListed } from './command.ts';
import { Match } from './match.ts';

/** The commands and their bindings on one keyboard. */
export interface Keymap extends Keyboard {
  readonly choices: Choices;
  /** The app's words for context names, which reasons use. */
  readonly contextTitles: ContextTitles | undefined;
  /** Adds or replaces a command. A draft may give it other choices than the keymap's. */
  set(command: Command, choices?: Choices): void;
  /** Takes a command's bindings out, until it is set again. */
  unbind(id: string): void;
  delete(id: string): void;
  command(id: string): Command | undefined;
  /** Like `command`, but an unknown id throws, with `advice` if no known one is like it. */
  require(id: string, advice?: string): Command;
  /** The ids of all commands, in the order of registration. */
  ids(): Iterable<string>;
  /** The commands that users see, in the same order. */
  listed(): Command[];
  /** The commands that declare `aliases`. */
  aliased(): Command[];
  /** A command's bindings. Those that stand in for dead defaults come first. */
  bindingsOf(id: string): readonly Binding[];
  /** Those that the app declared, or the user chose. */
  unmovedBindingsOf(id: string): readonly Binding[];
  /** The bindings that are spelled like this one, itself included, if there are others. */
  twinsOf(binding: Binding): BindingSet | undefined;
  /** The ids of the commands with `capture`. */
  readonly capturing: ReadonlySet<string>;
  /** Which of mouse buttons, the wheel and double taps are bound, as bits. */
  gestures(): number;
  /** What some strokes reach, one after the other. */
  match(strokes?: readonly Stroke[]): Match;
  readonly pressesOf: PressFinder;
  /** A keymap that takes over these bindings, which do not depend on the layout. This one is then of no more use. */
  successor(next: Pick<Keyboard, 'layout' | 'locale'>, choices: Choices): Keymap;
  /** Remembers an answer about the bindings until they change. */
  memo<T>(key: object | string, compute: () => T): T;
  /** Whether there is such an answer. */
  remembers(key: object | string): boolean;
  /** Counts changes of the bindings. */
  version: number;
}

/**
 * What users read for context names, as it follows "when": `{ editorFocus: 'in the editor' }`. `not` words the opposite.
 * A name that is compared takes a noun, as in `{ mode: 'the mode' }`, or a title for one value: `{ 'mode == insert': 'typing' }`.
 * A layer takes the name that users know it by: `{ 'layer:rename': 'Rename Note' }`.
 */
export type ContextTitles = Readonly<Record<string, string | { readonly title: string; readonly not?: string }>>;

/** Moves the dead keys of commands that were added since. False if they may change earlier moves: all must then move anew. */
export type RelocateMore = (commands: readonly Command[]) => boolean;

/** Finds other keys for dead defaults, and hands each to `add`. It judges bindings, so it is built on the keymap. */
type Relocator = (keymap: Keymap, add: (binding: Binding) => void) => RelocateMore;

/** What a keymap holds, apart from its keyboard. */
interface Contents {
  readonly tree: ChordNode;
  readonly byId: Map<string, { command: Command; bindings: readonly Binding[] }>;
  readonly capturing: Set<string>;
  readonly aliased: Set<string>;
  /** The same bits for each command that has any. */
  readonly gesturing: Map<string, number>;
  /** The bindings that stand in for dead defaults, by command id. */
  readonly moved: Map<string, Binding[]> | undefined;
  readonly relocator: Relocator | undefined;
  readonly contextTitles: ContextTitles | undefined;
}

const NONE: readonly Binding[] = [];
const UNKNOWN_ADVICE = 'Declare it in "commands", or register it first.';

/** Adding or removing a command costs the same however many there are. */
function createKeymap(keyboard: Keyboard & Partial<Keymap>, contents: Contents, choices: Choices): Keymap {
  const { tree, byId, capturing, aliased, gesturing, moved, contextTitles } = contents;
  const { platform, layout, matchByTypedKey, locale } = keyboard;
  let answers: Map<object | string, unknown> | undefined;
  let start: Match | undefined;
  let isRelocated = false;
  /** Set while the moves that were made still stand, though the `unseen` commands have been added since. */
  let relocateMore: RelocateMore | undefined;
  const unseen: Command[] = [];

  const forget = (): void => {
    answers = undefined;
    start = undefined;
  };

  const unbind = (id: string): void => {
    forget();
    keymap.version++;
    const known = byId.get(id);
    if (!known) return;
    if (known.command.kind !== 'one-off') relocateMore = undefined;
    for (const binding of known.bindings) removeFromTree(tree, binding);
    capturing.delete(id);
    aliased.delete(id);
    gesturing.delete(id);
  };

  /** Moves dead keys. That may take a look at every command, so it waits until somebody asks. */
  const relocate = (): void => {
    if (!moved || isRelocated) return;
    isRelocated = true;
    const added = unseen.splice(0);
    if (relocateMore?.(added)) return;
    forget();
    for (const binding of [...moved.values()].flat()) removeFromTree(tree, binding);
    moved.clear();
    relocateMore = contents.relocator?.(keymap, (binding) => {
      getOrCreate(moved, binding.command.id, () => []).push(binding);
      addToTree(tree, binding);
      forget();
    });
  };

  const keymap: Keymap = {
    platform,
    layout,
    matchByTypedKey,
    locale,
    choices,
    contextTitles,
    capturing,
    gestures: () => [...gesturing.values()].reduce((all, kinds) => all | kinds, 0),
    version: 0,
    set(command, chosen = choices) {
      unbind(command.id);
      const bindings = bindingsFor(command, chosen, keymap);
      byId.set(command.id, { command, bindings });
      if (command.definition.capture) capturing.add(command.id);
      if (command.definition.aliases?.length) aliased.add(command.id);
      let kinds = 0;
      for (const binding of bindings) {
        addToTree(tree, binding);
        for (const { key } of binding.steps) kinds |= gestureOf(key);
      }
      if (kinds) gesturing.set(command.id, kinds);
      isRelocated &&= command.kind === 'one-off';
      if (relocateMore && command.kind !== 'one-off') unseen.push(command);
    },
    unbind,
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
    aliased: () => Array.from(aliased, (id) => keymap.require(id)),
    bindingsOf(id) {
      relocate();
      const bindings = keymap.unmovedBindingsOf(id);
      const standIns = moved?.get(id);
      return standIns ? [...standIns, ...bindings] : bindings;
    },
    unmovedBindingsOf: (id) => byId.get(id)?.bindings ?? NONE,
    twinsOf: (binding) => twinsIn(tree, binding),
    match(strokes) {
      relocate();
      start ??= new Match(keymap, [tree]);
      let match = start;
      if (strokes) for (const stroke of strokes) match = match.after(stroke);
      return match;
    },
    // Finding presses is dear, so a keymap that is made from another one shares that work.
    pressesOf: keyboard.pressesOf ?? createPressFinder({ platform, layout, matchByTypedKey }),
    successor({ layout: nextLayout, locale: nextLocale }, nextChoices) {
      const pressesOf = nextLayout === layout ? keymap.pressesOf : undefined;
      const nextKeyboard = { ...keymap, layout: nextLayout, locale: nextLocale, pressesOf };
      const next = createKeymap(nextKeyboard, contents, nextChoices);
      const ids = idsThatDiffer(choices, nextChoices);
      const renamed = keymap.aliased().filter(({ aliases }) => aliases.some((alias) => ids.has(alias)));
      for (const command of [...Array.from(ids, keymap.command), ...renamed]) if (command) next.set(command);
      return next;
    },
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

/** A keymap of these commands, with the user's choices. `keyboard` may be another keymap. */
export function compileKeymap(
  keyboard: Keyboard & Partial<Pick<Keymap, 'contextTitles'>>,
  commands: Iterable<Command>,
  choices: Choices = {},
  {
    relocate,
    contextTitles = keyboard.contextTitles,
  }: { relocate?: Relocator | false; contextTitles?: ContextTitles } = {},
): Keymap {
  const contents: Contents = {
    tree: createNode(),
    byId: new Map(),
    capturing: new Set(),
    aliased: new Set(),
    gesturing: new Map(),
    moved: relocate ? new Map() : undefined,
    relocator: relocate || undefined,
    contextTitles,
  };
  const keymap = createKeymap(keyboard, contents, choices);
  for (const command of commands) keymap.set(command);
  return keymap;
}

/** Every command of a keymap, listed or not. */
export function commandsOf(keymap: Keymap): Command[] {
  return Array.from(keymap.ids(), (id) => keymap.require(id));
}
