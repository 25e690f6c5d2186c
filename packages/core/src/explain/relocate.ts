import { candidatesFor, tokenOf } from '../keyboard/meanings.ts';
import { SYSTEM_KEYS } from '../keyboard/system-keys.ts';
import { type Binding, isSameAction } from '../keymap/binding.ts';
import type { Keymap } from '../keymap/keymap.ts';
import { reserveChords } from '../keymap/situation.ts';
import { type Chord, printKeys } from '../syntax/chord.ts';
import { ALT, CTRL, META, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import { judgeBinding } from './explain.ts';

/** The keys to try once those of the character itself are taken. Letters are left out, as most have a meaning. */
const SPARE_CODES = /* @__PURE__ */ [...US_KEYS.keys()].filter((code) => !code.startsWith('Key')).reverse();

/** The last resort, which no layout can take. F4 closes windows and F10 opens menus, also with Shift. */
const LAST_KEYS = ['f12', 'f11', 'f9', 'f8', 'f7', 'f6', 'f5', 'f3', 'f2', 'f1'];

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

/** Whether a press gives each step, and neither a command, the system nor a text field wants the whole or its start. */
function isFree(keymap: Keymap, steps: readonly Chord[], dead: Binding, systems: ReadonlySet<string>): boolean {
  const { typed, steps: own } = dead;
  // One-off bindings come and go, and main does not know them.
  const counts = ({ command }: Binding): boolean => command.kind !== 'one-off';
  let match = keymap.match();
  for (const step of steps) {
    const [place] = keymap.pressesOf(step, tokenOf(step, typed));
    if (!place || place.stroke.key === 'Unidentified') return false;
    match = match.after(place.stroke);
    if (match.ends.some(counts)) return false;
    if (own.includes(step)) continue;
    if (step === steps[0] && match.firstPress.fieldUse) return false;
    if (candidatesFor(place.stroke, keymap).some(({ token }) => systems.has(token))) return false;
  }
  return !match.longer.some(counts);
}

/** Finds a free press for each command whose defaults are all dead on this layout, and gives each to `add`. */
export function relocateDeadKeys(keymap: Keymap, add: (binding: Binding) => void): void {
  const labelOf = (binding: Binding): string => judgeBinding(keymap, binding).explanation.label;
  // Two keys can have one legend, and two commands must not seem to have one key.
  const labels = new Set<string>();
  let moves = keymap.listed().flatMap(({ id }) => {
    const bindings = keymap.bindingsOf(id);
    for (const binding of bindings) if (!isDeadHere(keymap, binding)) labels.add(labelOf(binding));
    // Bindings with other arguments do other things, so none of them makes up for another.
    return bindings.flatMap((first) => {
      const alike = bindings.filter((binding) => isSameAction(binding, first));
      const isDead = alike[0] === first && !first.isOverride && alike.every((binding) => isDeadHere(keymap, binding));
      return isDead ? [{ ...moveOf(keymap, first), label: labelOf(first) }] : [];
    });
  });

  if (!moves.length) return;
  const systems = reserveChords(SYSTEM_KEYS[keymap.platform].split(' '), keymap.platform);

  // All take their first choice before any takes its second.
  for (let choice = 0; moves.length; choice++) {
    moves = moves.filter(({ dead, options, label }) => {
      const steps = dead.steps.flatMap((step, index) => (options[index] ? (options[index][choice] ?? []) : step));
      if (steps.length < dead.steps.length) return false;
      const standIn = { ...dead, steps, keys: printKeys(steps), movedFrom: label };
      if (!isFree(keymap, steps, dead, systems) || labels.has(labelOf(standIn))) return true;
      labels.add(labelOf(standIn));
      add(standIn);
      return false;
    });
  }
}
