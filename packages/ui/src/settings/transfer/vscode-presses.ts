import {
  type Binding,
  type Command,
  getOrCreate,
  type Keymap,
  parseKeys,
  resolveMod,
  type Stroke,
  spelledStroke,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { onSameKeys } from './vscode-keys.ts';

/** Compares keys by what is pressed for them on one keyboard, however they are spelled. */
export interface Presses {
  /** What `keys` complete or begin, if they are pressed as for the command `like`. */
  matchOf(keymap: Keymap, keys: string, like: Command): ReturnType<Keymap['match']>;
  /** The bindings that the keys of a VS Code entry complete or begin. */
  reached(keymap: Keymap, keys: string): ReadonlySet<Binding>;
  /** A name for the first press of `keys`, one for the first two, and so on. */
  idsOf(keys: string, like: Command | undefined): string[];
  /** The names of all the presses that the keys of a VS Code entry can mean. */
  everyIdOf(keys: string): string[];
}

export function createPresses(keyboard: Keymap): Presses {
  /** Keys are pressed alike for all commands with the same `match`, so one of each stands for the rest. */
  const samples = [...new Map(keyboard.listed().map((command) => [command.definition.match, command])).values()];
  const known = new Map<string, Stroke[]>();

  const strokesOf = (keys: string, like: Command | undefined): Stroke[] =>
    getOrCreate(known, `${like?.definition.match} ${keys}`, () => {
      const { chordPresses } = tryKeys(keyboard, keys, like);
      // Keys that no press gives on this layout can be known only by their spelling.
      return chordPresses.length
        ? chordPresses.map(({ stroke }) => stroke)
        : parseKeys(keys).map((step) => spelledStroke(resolveMod(step, keyboard.platform)));
    });
  /** The app's defaults are spelled for a US keyboard, so a key is looked for both as spelled and as typed. */
  const formsOf = (keys: string, like: Command): string[] => [...new Set([keys, onSameKeys(keys, like, keyboard)])];

  const presses: Presses = {
    matchOf: (keymap, keys, like) => keymap.match(strokesOf(keys, like)),
    reached: (keymap, keys) =>
      keymap.memo(`reached by ${keys}`, () => {
        const found = samples.flatMap((like) =>
          formsOf(keys, like)
            .map((form) => presses.matchOf(keymap, form, like))
            .flatMap(({ ends, longer }) => [...ends, ...longer])
            .filter(({ command }) => command.definition.match === like.definition.match),
        );
        return new Set(found);
      }),
    idsOf(keys, like) {
      const steps = strokesOf(keys, like).map(({ code, key, mods, altGr }) => [code, key, mods, altGr].join());
      return steps.map((_, index) => steps.slice(0, index + 1).join(' '));
    },
    everyIdOf: (keys) => samples.flatMap((like) => presses.idsOf(onSameKeys(keys, like, keyboard), like).slice(-1)),
  };
  return presses;
}
