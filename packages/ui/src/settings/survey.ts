import { type Command, judgeBinding, type Keymap, modifierNames } from '../../../core/src/internal.ts';
import { type Spelling, spellingOf } from '../base/key-query.ts';
import { wordsOf } from './query.ts';

/** What is too dear to work out for every command when the page opens, or at a keystroke. */
export interface Findings {
  readonly words: string;
  /** The ways in which a user may write its bindings. */
  readonly spellings: readonly Spelling[];
  readonly unreachable: boolean;
}

/** The findings of every command. A long list is worked through while the page is idle. */
export interface Survey {
  /** Starts over. Until it is done, earlier findings stand in, so that a filtered list does not jump. */
  start(keymap: Keymap, commands: readonly Command[]): void;
  stop(): void;
  readonly done: boolean;
  of(command: Command): Findings | undefined;
  /** Whether the command is on either side of a conflict. */
  inConflict(command: Command): boolean;
}

/** A list of up to this many commands is surveyed at once. */
const SHORT = 300;
const SLICE_MS = 4;

function whenIdle(task: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const request = requestIdleCallback(task, { timeout: 50 });
    return () => cancelIdleCallback(request);
  }
  const timer = setTimeout(task);
  return () => clearTimeout(timer);
}

/** `onDone` hears only of a survey that outlasted its `start`. */
export function createSurvey(onDone: () => void): Survey {
  let findings = new WeakMap<Command, Findings>();
  let locale: Keymap['locale'];
  let conflicts = new Set<string>();
  let cancel: (() => void) | undefined;
  let done = false;

  const examine = (keymap: Keymap, command: Command, found: Set<string>): void => {
    const spellings: Spelling[] = [];
    let unreachable = false;
    for (const binding of keymap.bindingsOf(command.id)) {
      const { explanation, names, rival } = judgeBinding(keymap, binding);
      spellings.push(spellingOf(names));
      // By position the stored text names a US key, which may be the label of another command here.
      if (binding.typed)
        spellings.push(spellingOf(binding.steps.map(({ mods, key }) => [...modifierNames(mods), key])));
      if (rival) found.add(command.id).add(rival.command.id);
      unreachable ||= explanation.status === 'unreachable';
    }
    findings.set(command, { words: wordsOf(keymap, command), spellings, unreachable });
  };

  return {
    start(keymap, commands) {
      cancel?.();
      // Words of another language cannot stand in.
      if (keymap.locale !== locale) findings = new WeakMap();
      locale = keymap.locale;
      done = false;
      const found = new Set<string>();
      let next = 0;
      const work = (until: number): void => {
        while (next < commands.length && performance.now() < until) examine(keymap, commands[next++] as Command, found);
        done = next === commands.length;
        if (done) conflicts = found;
      };
      const slice = (): void => {
        work(performance.now() + SLICE_MS);
        if (done) onDone();
        else cancel = whenIdle(slice);
      };
      if (commands.length <= SHORT) work(Infinity);
      else cancel = whenIdle(slice);
    },
    stop: () => cancel?.(),
    get done() {
      return done;
    },
    of: (command) => findings.get(command),
    inConflict: ({ id }) => conflicts.has(id),
  };
}
