import { candidatesFor, tokenOf } from '../keyboard/meanings.ts';
import { SYSTEM_KEYS } from '../keyboard/system-keys.ts';
import { type Binding, isSameAction } from '../keymap/binding.ts';
import { isListed } from '../keymap/command.ts';
import type { Keymap, RelocateMore } from '../keymap/keymap.ts';
import type { Match } from '../keymap/match.ts';
import { reserveChords } from '../keymap/situation.ts';
import { type Chord, printKeys } from '../syntax/chord.ts';
import { ALT, CTRL, META, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import { judgeBinding } from './explain.ts';

/** The keys to try once those of the character itself are taken. Letters are left out, as most have a meaning. */
const SPARE_CODES = /* @__PURE__ */ [...US_KEYS.keys()].filter((code) => !code.startsWith('Key')).reverse();

/** The last resort, which no layout can take. F4 closes windows and F10 opens menus, also with Shift. */
const LAST_KEYS = ['f12', 'f11', 'f9', 'f8', 'f7', 'f6', 'f5', 'f3', 'f2', 'f1'];

/** A sequence that can be pressed in more ways than this is taken to meet others. */
const MAX_WAYS = 64;

/** A default that the layout has killed, and the presses that could stand in for its dead steps, best first. */
interface Move {
  readonly dead: Binding;
  readonly options: readonly (readonly Chord[] | undefined)[];
}

/** Whether a binding is dead by the layout's doing. Two that are spelled alike collide on every layout. */
function isDeadHere(keymap: Keymap, binding: Binding): boolean {
  const { explanation, rival } = judgeBinding(keymap, binding);
  const isTwin = rival !== undefined && printKeys(rival.steps) === printKeys(binding.steps);
  return explanation.status !== 'ok' && !isTwin;
}

/** The character's own key, then its US key, each also with other modifiers; then the spare and function keys. */
function standInsFor(keymap: Keymap, { key, mods }: Chord, typed: boolean): Chord[] {
  const bare = { key, mods: mods & SHIFT };
  const [own] = keymap.pressesOf(bare, tokenOf(bare, typed)).filter(({ press }) => !press.altGr && !press.shift);
  const [usCode, usLevels] = [...US_KEYS].find(([, levels]) => levels.includes(key)) ?? [];
  const held = usLevels && usLevels[0] !== key ? mods | SHIFT : mods;
  // A key that needs no Ctrl or Meta must not come to need Alt, and one that needs them keeps them.
  const variants =
    held & (CTRL | META) ? [held, held | SHIFT, (held & ~ALT) | SHIFT, held | ALT] : [held, held | SHIFT];
  // Where AltGr takes Ctrl+Alt on a whole row of letters, Alt+Shift lets each keep its key.
  const hasAltShift = keymap.platform === 'windows' && (held & ~SHIFT) === (CTRL | ALT);
  const nearVariants = hasAltShift ? [...variants, ALT | SHIFT] : variants;
  const near = [own?.press.code, usCode].flatMap((code) => code ?? []);
  const on = (code: string, mods: number): Chord => ({ mods, key: `[${code}]` });
  return [
    ...near.flatMap((code) => nearVariants.map((each) => on(code, each))),
    ...variants.flatMap((each) => SPARE_CODES.map((code) => on(code, each))),
    ...variants.flatMap((each) => LAST_KEYS.map((key) => ({ mods: each | SHIFT, key }))),
  ];
}

function moveOf(keymap: Keymap, dead: Binding): Move {
  const { steps, typed } = dead;
  const isLost = steps.map((step) => !keymap.pressesOf(step, tokenOf(step, typed)).length);
  // A shadowed binding has all its presses, and moves its last.
  const moves = (index: number): boolean =>
    isLost.includes(true) ? Boolean(isLost[index]) : index === steps.length - 1;
  return { dead, options: steps.map((step, index) => (moves(index) ? standInsFor(keymap, step, typed) : undefined)) };
}

/** One-off bindings come and go, and main does not know them. */
const counts = ({ command }: Binding): boolean => command.kind !== 'one-off';

/**
 * The bindings that want some steps or their start. There is no list if no press gives a step, or if the system or a
 * text field wants it.
 */
function takersOf(
  keymap: Keymap,
  { steps, typed }: Binding,
  dead: Binding,
  systems: ReadonlySet<string>,
): Binding[] | undefined {
  let match = keymap.match();
  for (const step of steps) {
    const [place] = keymap.pressesOf(step, tokenOf(step, typed));
    if (!place || place.stroke.key === 'Unidentified') return undefined;
    match = match.after(place.stroke);
    if (match.ends.some(counts)) return match.ends.filter(counts);
    if (dead.steps.includes(step)) continue;
    if (step === steps[0] && match.firstPress.fieldUse) return undefined;
    if (candidatesFor(place.stroke, keymap).some(({ token }) => systems.has(token))) return undefined;
  }
  return match.longer.filter(counts);
}

/** Whether a binding shares its presses with another, or one of it and a stand-in begins the other. */
function meetsOthers(keymap: Keymap, binding: Binding): boolean {
  const hasStandIn = (bindings: readonly Binding[]): boolean => bindings.some(({ movedFrom }) => movedFrom);
  let matches: Match[] = [keymap.match()];
  for (const step of binding.steps) {
    const presses = keymap.pressesOf(step, tokenOf(step, binding.typed));
    matches = matches.flatMap((match) => presses.map(({ stroke }) => match.after(stroke)));
    if (matches.length > MAX_WAYS || matches.some(({ ends }) => hasStandIn(ends))) return true;
  }
  return matches.some(({ ends, longer }) => hasStandIn(longer) || ends.some((it) => it !== binding && counts(it)));
}

/** Finds a free press for each command whose defaults are all dead on this layout, and gives each to `add`. */
export function relocateDeadKeys(keymap: Keymap, add: (binding: Binding) => void): RelocateMore {
  const labelOf = (binding: Binding): string => judgeBinding(keymap, binding).explanation.label;
  const systems = reserveChords(SYSTEM_KEYS[keymap.platform].split(' '), keymap.platform);
  // Two keys can have one legend, and two commands must not seem to have one key.
  const labels = new Set<string>();
  /** Which of its choices each stand-in is, also by its label. */
  const choices = new Map<Binding | string, number>();

  const relocate: RelocateMore = (commands) => {
    const all = commands.map(({ id }) => keymap.unmovedBindingsOf(id));
    const working = all
      .flat()
      .filter((binding) => !isDeadHere(keymap, binding))
      .map(labelOf);
    if (working.some((label) => choices.has(label))) return false;
    for (const label of working) labels.add(label);
    // Bindings with other arguments do other things, so none of them makes up for another.
    let moves = all.flatMap((bindings) =>
      bindings.flatMap((first) => {
        if (first.isOverride) return [];
        const alike = bindings.filter((binding) => isSameAction(binding, first));
        const isDead = alike[0] === first && alike.every((binding) => isDeadHere(keymap, binding));
        return isDead ? [{ ...moveOf(keymap, first), label: labelOf(first) }] : [];
      }),
    );

    // All take their first choice before any takes its second.
    for (let choice = 0; moves.length; choice++) {
      const unplaced: typeof moves = [];
      for (const move of moves) {
        const { dead, options, label } = move;
        const steps = dead.steps.flatMap((step, index) => (options[index] ? (options[index][choice] ?? []) : step));
        if (steps.length < dead.steps.length) continue;
        const standIn = { ...dead, steps, keys: printKeys(steps), movedFrom: label };
        const takers: (Binding | string)[] | undefined = takersOf(keymap, standIn, dead, systems);
        if (takers?.length === 0 && labels.has(labelOf(standIn))) takers.push(labelOf(standIn));
        if (takers?.some((taker) => (choices.get(taker) ?? 0) > choice)) return false;
        if (takers?.length === 0) {
          labels.add(labelOf(standIn));
          choices.set(standIn, choice).set(labelOf(standIn), choice);
          add(standIn);
        } else unplaced.push(move);
      }
      moves = unplaced;
    }
    return true;
  };

  relocate(keymap.listed());
  return (commands) =>
    !commands.some(({ id }) => keymap.unmovedBindingsOf(id).some((binding) => meetsOthers(keymap, binding))) &&
    relocate(commands.filter(isListed));
}
