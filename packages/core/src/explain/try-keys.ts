import { type Binding, claimOf } from '../keymap/binding.ts';
import { BindingSet } from '../keymap/binding-set.ts';
import { type Command, parseCommands } from '../keymap/command.ts';
import { compileKeymap, type Keymap } from '../keymap/keymap.ts';
import { canCompete } from '../keymap/precedence.ts';
import type { BindingEntry } from '../settings/binding-entry.ts';
import { bindingsAt, judgeBinding, matchAt, type Verdict } from './explain.ts';

/** How `keys` would fare on a keymap's keyboard with nothing else bound. `like` supplies the command's `match`. */
export function tryKeys(keymap: Keymap, keys: string, like?: Command): Verdict {
  const definition = { title: keys, keys, match: like?.definition.match };
  const alone = compileKeymap(keymap, parseCommands({ [keys]: definition }, keymap.platform));
  return judgeBinding(alone, alone.bindingsOf(keys)[0] as Binding);
}

/** The bindings that do something else, and already have the press which `keys` would give to `command`. */
export function rivalsOf(keymap: Keymap, keys: string, command: Command, more?: Omit<BindingEntry, 'keys'>): Binding[] {
  const claim = claimOf(command, more && { ...more, keys });
  const { chordPresses } = tryKeys(keymap, keys, command);
  return bindingsAt(keymap, chordPresses).filter((other) => canCompete(other, claim));
}

/** Whether another command competes for a binding's press, before it or after it. */
export function sharesPress(keymap: Keymap, binding: Binding): boolean {
  const { ends } = matchAt(keymap, judgeBinding(keymap, binding).chordPresses);
  return keymap.memo(ends, () => BindingSet.of(ends)).findRival(binding) !== undefined;
}
