import {
  ALT,
  bindingsAt,
  type Explanation,
  isLatinLetter,
  MOD,
  parseKeys,
  printKeys,
  SHIFT,
  titleOf,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { type BindingRef, findBinding } from '../binding-ref.ts';
import { reviewKeys } from './review.ts';

const FUNCTION_KEYS = ['f2', 'f3', 'f4', 'f6', 'f7', 'f8', 'f9'];

/**
 * Keys to offer in place of a dead binding: they work on this layout, nothing has them, and there is nothing to warn of.
 * The nearest come first: the same key with other modifiers, and then the letters of the title.
 */
export function suggestFreeKeys(shortcuts: Shortcuts, id: string, dead: BindingRef): Explanation | undefined {
  const keymap = keymapOf(shortcuts);
  const command = keymapOf(shortcuts).require(id);
  const binding = findBinding(keymap, id, dead);

  const find = (): Explanation | undefined => {
    const steps = parseKeys(typeof dead === 'string' ? dead : dead.keys);
    const lastKey = steps.at(-1)?.key ?? '';
    const title = (binding ? titleOf(binding) : command.definition.title).toLowerCase().normalize('NFD');
    const initials = title.match(/\b[a-z]/g) ?? [];
    const letters = [...initials, ...title, ...'abcdefghijklmnopqrstuvwxyz'].filter(isLatinLetter);
    // Ctrl+Alt is AltGr on Windows.
    const modifiers = keymap.platform === 'mac' ? [MOD, MOD | SHIFT, MOD | ALT] : [MOD, MOD | SHIFT, ALT | SHIFT];
    for (const key of new Set([...(isLatinLetter(lastKey) ? [lastKey] : []), ...letters, ...FUNCTION_KEYS])) {
      for (const mods of modifiers) {
        const candidate = printKeys([{ mods, key }]);
        const { chordPresses } = tryKeys(keymap, candidate, command);
        if (!chordPresses.length || bindingsAt(keymap, chordPresses).length) continue;
        const { explanation, warnings } = reviewKeys(shortcuts, id, candidate, dead);
        if (!warnings.length) return explanation;
      }
    }
  };

  return binding ? keymap.memo(binding.steps, find) : find();
}
