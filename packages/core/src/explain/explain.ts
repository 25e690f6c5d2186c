import { tokenOf } from '../keyboard/meanings.ts';
import { modelStroke, type Press, pressOf } from '../keyboard/stroke.ts';
import type { Command } from '../keymap/command.ts';
import type { Binding, Keymap, Match } from '../keymap/keymap.ts';
import type { Chord } from '../syntax/chord.ts';
import { ALT, CTRL } from '../syntax/key-names.ts';
import { canAllHold } from '../syntax/overlap.ts';
import { not } from '../syntax/when.ts';
import { capOf, joinCaps, keyNames } from './label.ts';
import type { Place } from './places.ts';

/** How one binding fares on the current layout. */
export interface Explanation {
  /** The binding, in canonical form. */
  readonly keys: string;
  /** Display text, such as "Ctrl+Shift+7". */
  readonly label: string;
  /** The same as separate key caps, one list per step. */
  readonly caps: readonly (readonly string[])[];
  /** `shadowed`: another command always takes its press. `unreachable`: no press gives it. */
  readonly status: 'ok' | 'shadowed' | 'unreachable';
  /** One per step; none if unreachable. */
  readonly presses: readonly Press[];
  /** In plain words, why it never runs, or when another command takes its press. */
  readonly reason?: string;
}

/** A binding that loses its press to another command, always or in some context. */
export interface Conflict<Id extends string = string> {
  /** A command, or an item of the native menu, such as `menu:reload`. */
  readonly id: Id | `menu:${string}`;
  readonly keys: string;
  /** The command that takes the press, and its binding. */
  readonly winner: { readonly id: Id; readonly keys: string };
  /** The press that both want. */
  readonly label: string;
  readonly reason: string;
}

/** An explanation, with the parts that other views of a binding are made from. */
export interface Verdict {
  readonly explanation: Explanation;
  /** The keys to hold in each step, by canonical name. */
  readonly names: readonly (readonly string[])[];
  readonly places: readonly Place[];
  readonly rival: Binding | undefined;
}

/** Whether two commands can be active at once and on one level, so that a shared press is a conflict. */
export function canCompete(a: Command, b: Command): boolean {
  if (a.id === b.id || a.local === true || b.local === true || a.definition.layer !== b.definition.layer) return false;
  return canAllHold([a.when, b.when]);
}

/** The bindings that these presses complete, in the order that dispatch tries them. */
export function bindingsAt(keymap: Keymap, places: readonly Place[]): readonly Binding[] {
  let match: Match | undefined;
  for (const { stroke } of places) match = keymap.match(stroke, match?.nodes);
  return match?.ends ?? [];
}

export function judgeBinding(keymap: Keymap, binding: Binding): Verdict {
  return keymap.memo(binding, () => {
    const { steps, typed, keys } = binding;
    const options = steps.map((step) => keymap.placesOf(step, tokenOf(step, typed)));
    const lost = steps.find((_, index) => !options[index]?.length);
    const { places, rival, covered } = lost ? { places: [] } : bestPlaces(keymap, binding, options);

    const names = steps.map((step, index) => keyNames(step, typed, places[index]?.press, keymap));
    const caps = names.map((step) => step.map((name) => capOf(name, keymap.platform)));
    const label = joinCaps(caps, keymap.platform);
    const shown = { keys, label, caps, presses: places.map(({ press }) => press) };

    let explanation: Explanation = { ...shown, status: 'ok' };
    if (lost && !keymap.layout) {
      // The character may well be on this keyboard; there is no telling where.
      explanation = { ...explanation, presses: steps.map(({ mods }) => pressOf('', mods)) };
    } else if (lost) {
      explanation = { ...shown, status: 'unreachable', reason: whyUnreachable(keymap, lost, typed) };
    } else if (rival) {
      const { title, when } = rival.command.definition;
      const reason = `${label} runs "${title}" instead${covered || !when ? '' : ` when ${when}`}.`;
      explanation = { ...shown, status: covered ? 'shadowed' : 'ok', reason };
    }
    return { explanation, names, places, rival };
  });
}

interface Placement {
  places: readonly Place[];
  rival?: Binding;
  /** Whether rivals take the press in every context where the binding is active. */
  covered?: boolean;
}

/** The easiest presses that no other command takes; failing that, ones that it takes only sometimes. */
function bestPlaces(keymap: Keymap, binding: Binding, options: (readonly Place[])[]): Placement {
  let best: Placement | undefined;
  for (let choice = 0; options.some((places) => choice < places.length); choice++) {
    const places = options.flatMap((list) => list[choice] ?? list.slice(0, 1));
    const placement = { places, ...rivalry(binding, bindingsAt(keymap, places)) };
    if (!placement.rival) return placement;
    if (!best || (best.covered && !placement.covered)) best = placement;
  }
  return best ?? { places: [] };
}

/** A handful of rivals is enough to tell whether they cover every context between them. */
const MAX_RIVALS = 8;

function rivalry(binding: Binding, contenders: readonly Binding[]): Omit<Placement, 'places'> {
  const rivals: Binding[] = [];
  for (const other of contenders) {
    if (other.command === binding.command || rivals.length === MAX_RIVALS) break;
    if (!canCompete(other.command, binding.command)) continue;
    if (!other.command.when) return { rival: other, covered: true };
    rivals.push(other);
  }
  const allOff = rivals.map(({ command: { when } }) => when && not(when));
  return { rival: rivals[0], covered: rivals.length > 0 && !canAllHold([binding.command.when, ...allOff]) };
}

function whyUnreachable(keymap: Keymap, step: Chord, typed: boolean): string {
  const { layout, platform } = keymap;
  const alone = { ...step, mods: step.mods & ~(CTRL | ALT) };
  const press = keymap.placesOf(alone, tokenOf(alone, typed))[0]?.press;
  const character = capOf(step.key, platform);
  if (!press) return `No key types ${character} on this layout.`;
  if (press.altGr) return `${character} needs AltGr on this layout, and Windows cannot combine that with Ctrl or Alt.`;
  const { key } = modelStroke({ code: press.code, mods: step.mods, altGr: false }, layout, platform);
  return `Windows treats Ctrl+Alt as AltGr, which types ${key === 'Dead' ? 'an accent' : key} with this key.`;
}

export function explainCommand(keymap: Keymap, id: string): readonly Explanation[] {
  return keymap.memo(id, () => keymap.bindingsOf(id).map((binding) => judgeBinding(keymap, binding).explanation));
}

export function findConflicts(keymap: Keymap): readonly Conflict[] {
  return keymap.memo(findConflicts, () =>
    [...keymap.ids()].flatMap((id) =>
      keymap.bindingsOf(id).flatMap((binding) => {
        const { explanation, rival } = judgeBinding(keymap, binding);
        const { keys, label, reason = '' } = explanation;
        return rival ? [{ id, keys, winner: { id: rival.command.id, keys: rival.keys }, label, reason }] : [];
      }),
    ),
  );
}
