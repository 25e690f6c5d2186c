import type { Keyboard } from '../keyboard/meanings.ts';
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
  /** Whether the user chose it. */
  readonly isOverride: boolean;
  /** Set on a binding that stands in for a dead default: the label of that default. */
  readonly movedFrom?: string;
}

/** A command's bindings on a keyboard: the user's, or else its defaults. */
export function bindingsFor(command: Command, override: readonly string[] | undefined, keyboard: Keyboard): Binding[] {
  const { match } = command.definition;
  const typed = match ? match === 'typed' : keyboard.matchByTypedKey;
  const parsed = override?.map((keys) => ({ keys, steps: parseKeys(keys) })) ?? command.defaults;
  return parsed.map(({ keys, steps }) => ({
    command,
    keys,
    steps: steps.map((step) => resolveMod(step, keyboard.platform)),
    typed,
    isOverride: override !== undefined,
  }));
}
