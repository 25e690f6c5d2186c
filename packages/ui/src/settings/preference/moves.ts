import {
  ALT,
  type Binding,
  type Chord,
  capOf,
  createPressFinder,
  isCharacter,
  isLatinLetter,
  isListed,
  isSameAction,
  type Keymap,
  type Press,
  primaryModifier,
  SHIFT,
  titleOf,
  tokenOf,
} from '../../../../core/src/internal.ts';
import { declarationsOf, keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';

/** A shortcut that the preference moves, with what its key types now and would type after the switch. */
export interface ExampleMove {
  readonly title: string;
  readonly from: string;
  readonly to: string;
}

/** What flipping `matchByTypedKey` would do on the current layout. With no layout, nothing is known to move. */
export interface PreferenceEffect {
  /** Bindings that would get another press, or get one at last. */
  readonly moved: number;
  /** Bindings that no press would give any more. */
  readonly lost: number;
  readonly example: ExampleMove | null;
}

interface StepMove {
  readonly from: Press | undefined;
  readonly to: Press | undefined;
  readonly differs: boolean;
}

/** Compares the two modes on the user's own layout and shortcuts. The answer is kept until either changes. */
export function describePreference(shortcuts: Shortcuts): PreferenceEffect {
  const keymap = keymapOf(shortcuts);
  return keymap.memo(describePreference, () => compareModes(keymap, declarationsOf(shortcuts).options.relocate));
}

/** Whether a default is its action's only key. With `relocate`, it then gets another press. */
function isOnlyDefault(keymap: Keymap, binding: Binding): boolean {
  const siblings = keymap.unmovedBindingsOf(binding.command.id);
  return !binding.isOverride && siblings.every((other) => other === binding || !isSameAction(other, binding));
}

function compareModes(keymap: Keymap, relocates = false): PreferenceEffect {
  let moved = 0;
  let lost = 0;
  let best: { score: number; example: ExampleMove } | undefined;
  const moveOf = createStepMover(keymap);

  for (const id of keymap.layout ? keymap.ids() : []) {
    for (const binding of keymap.unmovedBindingsOf(id)) {
      const { definition } = binding.command;
      if (!isListed(binding.command) || definition.match) continue;
      const moves = binding.steps.map(moveOf);
      const index = moves.findIndex(({ differs }) => differs);
      const [step, move] = [binding.steps[index], moves[index]];
      if (!step || !move) continue;
      const works = moves.every(({ from }) => from);
      if (moves.every(({ to }) => to)) moved++;
      else {
        if (works && relocates && isOnlyDefault(keymap, binding)) moved++;
        else if (works) lost++;
        continue;
      }
      const score = tellingness(keymap, binding, step);
      if (!works || !move.from || !move.to || (best && best.score >= score)) continue;
      const [from, to] = [typedBy(keymap, move.from, step), typedBy(keymap, move.to, step)];
      if (from && to && from !== to) best = { score, example: { title: titleOf(binding), from, to } };
    }
  }
  return { moved, lost, example: best?.example ?? null };
}

/** The bindings in which the preference moves a letter to another key, the best example first. */
export function bindingsWithMovedLetter(keymap: Keymap): Binding[] {
  const moveOf = createStepMover(keymap);
  const isMovedLetter = (step: Chord): boolean => isLatinLetter(step.key) && moveOf(step).differs;
  const scored = keymap
    .listed()
    .flatMap(({ id, definition }) => (definition.match ? [] : keymap.unmovedBindingsOf(id)))
    .flatMap((binding) => {
      const step = binding.steps.find(isMovedLetter);
      // The app's own commands come before those that an element has added.
      const bonus = binding.command.kind === 'declared' ? 100 : 0;
      return step ? { binding, score: tellingness(keymap, binding, step) + bonus } : [];
    });
  return scored.sort((a, b) => b.score - a.score).map(({ binding }) => binding);
}

/** Thousands of bindings share a few hundred steps, so each step is looked up once. */
function createStepMover(keymap: Keymap): (step: Chord) => StepMove {
  const { platform, layout, matchByTypedKey } = keymap;
  const placesAfter = createPressFinder({ platform, layout, matchByTypedKey: !matchByTypedKey });
  const known = new Map<string, StepMove>();
  return (step) => {
    const token = tokenOf(step, matchByTypedKey);
    const tokenAfter = tokenOf(step, !matchByTypedKey);
    if (token === tokenAfter) {
      const press = keymap.pressesOf(step, token)[0]?.press;
      return { from: press, to: press, differs: false };
    }
    let move = known.get(token);
    if (!move) {
      const from = keymap.pressesOf(step, token)[0]?.press;
      const to = placesAfter(step, tokenAfter)[0]?.press;
      move = { from, to, differs: JSON.stringify(from) !== JSON.stringify(to) };
      known.set(token, move);
    }
    return move;
  };
}

/** A letter is easier to picture than a symbol, and everybody knows Undo, Copy and Paste. */
function tellingness({ platform }: Keymap, { steps }: Binding, { key, mods }: Chord): number {
  const isPrimary = mods === primaryModifier(platform);
  const fame = isPrimary ? [...'wqasvcz'].indexOf(key) + 1 : 0;
  return (steps.length === 1 ? 40 : 0) + (isLatinLetter(key) ? 20 : 0) + (isPrimary ? 10 : 0) + fame;
}

/** The character of a press, leaving out the modifiers that the binding itself names. */
function typedBy({ layout, platform }: Keymap, press: Press, { mods }: Chord): string {
  const third = press.altGr || (press.alt && !(mods & ALT));
  const level = (third ? 2 : 0) + (press.shift && !(mods & SHIFT) ? 1 : 0);
  const character = layout?.keys.get(press.code)?.levels[level] ?? '';
  return isCharacter(character) ? capOf(character, { platform }) : '';
}
