import { type Command, parseCommands } from '../keymap/command.ts';
import { type Binding, compileKeymap, type Keymap } from '../keymap/keymap.ts';
import { bindingsAt, canCompete, judgeBinding, type Verdict } from './explain.ts';

/** How `keys` would fare on a keymap's keyboard with nothing else bound. `like` supplies the command's `match`. */
export function tryKeys(keymap: Keymap, keys: string, like?: Command): Verdict {
  const definition = { title: keys, keys, match: like?.definition.match };
  const alone = compileKeymap(keymap, parseCommands({ [keys]: definition }, keymap.platform));
  alone.placesOf = keymap.placesOf;
  return judgeBinding(alone, alone.bindingsOf(keys)[0] as Binding);
}

/** The bindings of other commands that already have the press which `keys` would give to `command`. */
export function rivalsOf(keymap: Keymap, keys: string, command: Command): Binding[] {
  const { places } = tryKeys(keymap, keys, command);
  return bindingsAt(keymap, places).filter((other) => canCompete(other.command, command));
}
