import { tokenOf } from '../keyboard/meanings.ts';
import { modelStroke } from '../keyboard/model.ts';
import type { ChordPress } from '../keyboard/press-finder.ts';
import { type Press, pressOf } from '../keyboard/stroke.ts';
import { type Binding, hasArgs, isGlobal, titleOf } from '../keymap/binding.ts';
import type { Keymap } from '../keymap/keymap.ts';
import type { Match } from '../keymap/match.ts';
import { wordsIn } from '../locale/locale.ts';
import { say } from '../reasons.ts';
import type { Chord } from '../syntax/chord.ts';
import { ALT, CTRL, tappedTwice } from '../syntax/key-names.ts';
import { canAllHold } from '../syntax/overlap.ts';
import { BINDING_REASONS, type BindingReason } from './binding-reasons.ts';
import { readableCondition } from './condition-words.ts';
import { capOf, joinCaps, keyNames } from './label.ts';
import { type Rivalry, rivalryAt } from './rivalry.ts';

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
  /** From `explain`: that a text field keeps the key to move or delete, so that it runs only elsewhere. */
  readonly note?: string;
  /** These are set where the binding has its own. `when` holds besides the command's. */
  readonly args?: unknown;
  readonly when?: string;
  readonly title?: string;
  readonly global?: boolean;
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
  readonly chordPresses: readonly ChordPress[];
  readonly rival: Binding | undefined;
  /** The explanation's reason, as data. */
  readonly reason: BindingReason | undefined;
}

/** The bindings that these presses complete, in the order of precedence within one layer. */
export function bindingsAt(keymap: Keymap, chordPresses: readonly ChordPress[]): readonly Binding[] {
  return matchAt(keymap, chordPresses).ends;
}

export function matchAt(keymap: Keymap, chordPresses: readonly ChordPress[]): Match {
  return keymap.match(chordPresses.map(({ stroke }) => stroke));
}

export function judgeBinding(keymap: Keymap, binding: Binding): Verdict {
  return keymap.memo(binding, () => judge(keymap, binding));
}

function judge(keymap: Keymap, binding: Binding): Verdict {
  const { steps, typed, keys } = binding;
  const options = steps.map((step) => keymap.pressesOf(step, tokenOf(step, typed)));
  const lost = steps.find((_, index) => !options[index]?.length);
  const { chordPresses, rival, covered } = lost ? NO_PRESSES : bestPresses(keymap, binding, options);

  // A double tap is one stroke, but people see and make two presses.
  const asPressed = <T>(list: T[]): T[] => (tappedTwice(steps[0]?.key ?? '') ? [...list, ...list] : list);
  const names = asPressed(steps.map((step, index) => keyNames(step, typed, chordPresses[index]?.press, keymap)));
  const caps = names.map((step) => step.map((name) => capOf(name, keymap)));
  const label = joinCaps(caps, keymap.platform);

  let status: Explanation['status'] = 'ok';
  let presses = asPressed(chordPresses.map(({ press }) => press));
  let reason: BindingReason | undefined;
  if (lost && isUnmapped(keymap, lost, typed)) {
    // The character may well be on this keyboard; there is no telling where.
    presses = steps.map(({ mods }) => pressOf('', mods));
  } else if (lost) {
    status = 'unreachable';
    reason = whyUnreachable(keymap, lost, typed);
  } else if (binding.movedFrom) {
    reason = { code: 'relocated', from: binding.movedFrom };
  } else if (rival) {
    status = covered ? 'shadowed' : 'ok';
    reason = whyTaken(keymap, label, rival, covered);
  } else if (binding.entry?.global && !isGlobal(binding)) {
    reason = { code: 'not-global' };
  }

  const said = reason && { reason: say(wordsIn(keymap.locale, 'bindings', BINDING_REASONS), reason) };
  const explanation = { keys, label, caps, presses, status, ...said, ...(binding.entry && entryFieldsOf(binding)) };
  return { explanation, names, chordPresses, rival, reason };
}

function entryFieldsOf(binding: Binding): Pick<Explanation, 'args' | 'when' | 'title' | 'global'> {
  const { args, when, title, global } = binding.entry ?? {};
  const fields = { args, when, title, global: global === undefined ? undefined : isGlobal(binding) };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function whyTaken(keymap: Keymap, label: string, rival: Binding, isAlways: boolean | undefined): BindingReason {
  const title = titleOf(rival);
  const when = readableCondition(rival, keymap.contextTitles, keymap.locale);
  if (isAlways) return { code: 'taken', label, title };
  if (rival.command.isScoped) return { code: 'taken-within', label, title };
  return when ? { code: 'taken-when', label, title, when } : { code: 'taken', label, title };
}

interface JudgedPresses extends Rivalry {
  readonly chordPresses: readonly ChordPress[];
}

const NO_PRESSES: JudgedPresses = { chordPresses: [] };

/** The easiest presses that no other command takes; failing that, ones that it takes only sometimes. */
function bestPresses(keymap: Keymap, binding: Binding, options: (readonly ChordPress[])[]): JudgedPresses {
  let best: JudgedPresses | undefined;
  for (let choice = 0; options.some((chordPresses) => choice < chordPresses.length); choice++) {
    const chordPresses = options.flatMap((list) => list[choice] ?? list.slice(0, 1));
    const judged = { chordPresses, ...rivalryAt(keymap, matchAt(keymap, chordPresses), binding) };
    if (!judged.rival) return judged;
    if (!best || (best.covered && !judged.covered)) best = judged;
  }
  return best ?? NO_PRESSES;
}

/** Whether the layout is not known well enough to say that no press gives a step. */
function isUnmapped(keymap: Keymap, step: Chord, typed: boolean): boolean {
  const { layout } = keymap;
  return !layout || (layout.isPartial && whyUnreachable(keymap, step, typed).code === 'no-key');
}

export function whyUnreachable(keymap: Keymap, step: Chord, typed: boolean): BindingReason {
  const { layout, platform } = keymap;
  const alone = { ...step, mods: step.mods & ~(CTRL | ALT) };
  const press = keymap.pressesOf(alone, tokenOf(alone, typed))[0]?.press;
  const character = capOf(step.key, keymap);
  if (!press) return { code: 'no-key', character };
  if (press.altGr) return { code: 'needs-altgr', character };
  const { key } = modelStroke({ code: press.code, mods: step.mods, altGr: false }, layout, platform);
  return key === 'Dead' ? { code: 'altgr-accent' } : { code: 'altgr-types', character: key };
}

export function explainCommand(keymap: Keymap, id: string): readonly Explanation[] {
  return keymap.memo(id, () => keymap.bindingsOf(id).map((binding) => judgeBinding(keymap, binding).explanation));
}

/** Whether a binding's own condition rules it out here, as `isMac` does on Linux. */
export function isRuledOut({ entry, when, command }: Binding): boolean {
  return entry?.when !== undefined && !canAllHold([when]) && canAllHold([command.when]);
}

/** The working bindings that run a command with `args`. With none given, those with its own, or else any. */
export function workingBindings(keymap: Keymap, id: string, args?: unknown): Binding[] {
  const working = keymap
    .bindingsOf(id)
    .filter((binding) => judgeBinding(keymap, binding).explanation.status === 'ok' && !isRuledOut(binding));
  const exact = working.filter((binding) => hasArgs(binding, args));
  return exact.length || args !== undefined ? exact : working;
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
