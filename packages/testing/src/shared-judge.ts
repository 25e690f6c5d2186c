import {
  type Binding,
  type Chord,
  getOrCreate,
  type Keymap,
  keyNames,
  keysThatCanMean,
  type Layout,
  TYPING_CODES,
  tokenOf,
  whyUnreachable,
} from '../../core/src/internal.ts';
import { traitsOf } from './key-traits.ts';

/** A step of some bindings, and how the layout at hand places it. */
interface Step {
  readonly chord: Chord;
  readonly typed: boolean;
  readonly token: string;
  /** Numbers the ways in which layouts have placed it so far. */
  readonly pressIds: Map<string, number>;
  pressId?: number;
}

/**
 * Asks `judge` about each command of a keymap, on one layout after another, and reuses an answer wherever a layout
 * places that command's chords as an earlier one did. The bindings must be the same on all of them.
 */
export function createSharedJudge<Answer>(
  first: Keymap,
  judge: (keymap: Keymap, id: string) => Answer,
): (keymap: Keymap) => Answer[] {
  const steps = new Map<string, Step>();
  const stepsOf = ({ steps: chords, typed }: Binding): Step[] =>
    chords.map((chord) => {
      const token = tokenOf(chord, typed);
      return getOrCreate(steps, token, () => ({ chord, typed, token, pressIds: new Map() }));
    });
  // A key outside the typing block is the same on every layout, so a command with no others is judged once.
  const canMove = ({ chord, token }: Step): boolean =>
    first.pressesOf(chord, token).every(({ press }) => TYPING_CODES.includes(press.code));
  const commands = Array.from(first.ids(), (id) => ({
    id,
    movable: [...new Set(first.bindingsOf(id).flatMap(stepsOf))].filter(canMove),
    answers: new Map<string | number | undefined, Answer>(),
  }));
  // Steps that differ only in their modifiers are on the same keys. Their press ids are filed by those keys' traits.
  const families = new Map<string, { members: [Step, ...Step[]]; byTraits: Map<string, number[]> }>();
  for (const step of [...steps.values()].filter(canMove)) {
    const name = tokenOf({ ...step.chord, mods: 0 }, step.typed);
    const family = families.get(name);
    if (family) family.members.push(step);
    else families.set(name, { members: [step], byTraits: new Map() });
  }
  const boundKeys = new Set(Array.from(steps.values(), ({ chord }) => chord.key));

  /** All that a verdict reads of a step: for each of its presses, the label, and the bound chords that it can mean. */
  const pressIdOf = (keymap: Keymap, { chord, typed, token, pressIds }: Step): number => {
    let text = '';
    for (const { press, meanings } of keymap.pressesOf(chord, token)) {
      text += `\n${keyNames(chord, typed, press, keymap).join(' ')}`;
      for (const meaning of meanings ?? []) if (steps.has(meaning.token)) text += `\t${meaning.token}`;
    }
    text ||= `${keymap.layout?.isPartial} ${JSON.stringify(whyUnreachable(keymap, chord, typed))}`;
    return getOrCreate(pressIds, text, () => pressIds.size);
  };

  return (keymap) => {
    const layout = keymap.layout as Layout;
    for (const { members, byTraits } of families.values()) {
      const [{ chord, token }] = members;
      let traits = String(layout.isPartial);
      for (const code of keysThatCanMean(chord, token, layout)) traits += traitsOf(layout, code, chord.key, boundKeys);
      const pressIds = getOrCreate(byTraits, traits, () => members.map((step) => pressIdOf(keymap, step)));
      for (const [index, step] of members.entries()) step.pressId = pressIds[index];
    }
    return commands.map(({ id, movable, answers }) => {
      const key = movable.length > 1 ? movable.map(({ pressId }) => pressId).join() : movable[0]?.pressId;
      return getOrCreate(answers, key, () => judge(keymap, id));
    });
  };
}
