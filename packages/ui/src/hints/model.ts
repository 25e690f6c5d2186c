import { createStore, type KeyEventLike, type Readable } from '../../../core/src/internal.ts';
import { makeLabels } from './labels.ts';

/** A key that labels are made of. */
export interface HintKey {
  readonly code: string;
  readonly letter: string;
}

/** One round of hints. */
export interface HintsState<Target> {
  /** The hints whose labels start with what was typed. */
  readonly hints: readonly { readonly target: Target; readonly label: readonly HintKey[] }[];
  /** The positions pressed so far. */
  readonly typed: readonly string[];
}

/** Labels that narrow as the user types. */
export interface HintsModel<Target> extends Readable<HintsState<Target>> {
  /** Takes a keydown. The result ends the round, with the target if one was chosen. */
  press(event: KeyEventLike): { chosen?: Target } | undefined;
}

/** Gives each target a label. A key that continues no label changes nothing. */
export function createHintsModel<Target>(targets: readonly Target[], keys: readonly HintKey[]): HintsModel<Target> {
  const all = makeLabels(keys, targets.length).map((label, index) => ({ target: targets[index] as Target, label }));
  const after = (typed: readonly string[]): HintsState<Target> => ({
    typed,
    hints: all.filter(({ label }) => typed.every((code, index) => label[index]?.code === code)),
  });
  const store = createStore(after([]), console.error);

  return {
    ...store.readable,
    press({ key, code, repeat, ctrlKey, altKey, metaKey }) {
      if (key === 'Escape') return {};
      // The key that showed the hints may still be down, and is often on the home row.
      if (repeat || ctrlKey || altKey || metaKey) return undefined;
      const { typed } = store.get();
      // On-screen keyboards and remote desktops may report no position.
      const position = code || keys.find(({ letter }) => letter.toLowerCase() === key?.toLowerCase())?.code;
      const next = after(key === 'Backspace' ? typed.slice(0, -1) : [...typed, position ?? '']);
      const [first] = next.hints;
      if (first?.label.length === next.typed.length) return { chosen: first.target };
      if (first) store.set(next);
      return undefined;
    },
  };
}
