import {
  type Binding,
  bindingsAt,
  type GlobalReason,
  type GlobalReport,
  getOrCreate,
  isGlobal,
  isPositional,
  isRuledOut,
  isSameAction,
  judgeBinding,
  type Keymap,
  modifierBitOf,
  type Platform,
  POINTER_KEYS,
  type Stroke,
  TYPING_CODES,
  tappedTwice,
} from '../../../../core/src/internal.ts';
import { acceleratorOf } from '../accelerators/accelerator.ts';
import { type GlobalKey, globalKeyOf } from '../accelerators/key-name.ts';
import { knowsKey } from '../accelerators/layout-shape.ts';
import { macKeyOf } from '../accelerators/mac-key-name.ts';
import { portalKeyOf, suitsPortal } from '../accelerators/portal-key-name.ts';
import type { Wayland } from '../layout/wayland.ts';
import type { ElectronTraits } from '../system/electron-versions.ts';

/** One press to ask the OS for. */
export interface Grab extends GlobalKey {
  readonly accelerator: string;
  readonly code: string;
  readonly modifiers: readonly ('ctrl' | 'alt' | 'shift' | 'meta')[];
}

/** A global binding that cannot be asked for. */
interface Refusal {
  readonly status: 'taken' | 'unsupported';
  readonly reason: GlobalReason;
}

/** A global binding that can. */
interface Grabbable {
  readonly grab: Grab;
  readonly label: string;
  /** The press as a page would get it. */
  readonly stroke: Stroke;
}

/** What to do about one binding that is meant to be global. */
export type GlobalPlan = Pick<GlobalReport, 'id' | 'keys' | 'names'> & (Refusal | Grabbable);

/** A plan that has a press to ask the OS for. */
export type GrabPlan = Extract<GlobalPlan, Grabbable>;

/** Whether the OS can be asked for the binding. */
export const isGrabbable = (plan: GlobalPlan): plan is GrabPlan => 'grab' in plan;

/** The keys that no text field needs, so that they can be global with no modifier. */
const SPARE_KEY = /^(F\d+|Media.+|AudioVolume.+|PrintScreen|ScrollLock)$/;

/** Named keys that Electron accepts, though the system cannot grab them. On X11 some would grab every key. */
const MISSING_KEYS: Readonly<Record<Platform, RegExp>> = {
  linux: /^(F1[3-9]|F2\d|PrintScreen|CapsLock|NumLock)$/,
  mac: /^(F2[1-4]|PrintScreen|.+Lock)$/,
  windows: /^$/,
};

const unsupported = (reason: GlobalReason): Refusal => ({ status: 'unsupported', reason });

/** Whether the same key for the same action, but not global, always goes first: the user has taken `global` away. */
function isMadeLocal(keymap: Keymap, binding: Binding): boolean {
  const { chordPresses } = judgeBinding(keymap, binding);
  const rivals = chordPresses.length ? bindingsAt(keymap, chordPresses) : [];
  return rivals
    .slice(0, Math.max(0, rivals.indexOf(binding)))
    .some(
      (other) =>
        isSameAction(other, binding) &&
        !isGlobal(other) &&
        (!other.entry?.when || other.entry.when === binding.entry?.when),
    );
}

/** Decides, for each global binding, which accelerator grabs the press that its label names. */
export function planGlobals(keymap: Keymap, wayland: Wayland, traits: ElectronTraits): GlobalPlan[] {
  return [...keymap.ids()]
    .flatMap((id) => keymap.bindingsOf(id))
    .filter((binding) => (isGlobal(binding) ? !isMadeLocal(keymap, binding) : binding.entry?.global))
    .filter((binding) => !isRuledOut(binding))
    .map((binding) => ({
      id: binding.command.id,
      keys: binding.keys,
      names: judgeBinding(keymap, binding).names,
      ...decide(keymap, binding, wayland, traits),
    }));
}

/** Joins the plans of several pages. A binding that more than one has is grabbed if it can be for any of them. */
export function joinPlans(lists: readonly (readonly GlobalPlan[])[]): GlobalPlan[] {
  const nameOf = ({ id, keys }: GlobalPlan): string => JSON.stringify([id, keys]);
  const joined = new Map<string, GlobalPlan[]>();
  for (const list of lists) {
    // Bindings that differ only in their arguments or conditions have one name.
    const byName = new Map<string, GlobalPlan[]>();
    for (const plan of list) getOrCreate(byName, nameOf(plan), () => []).push(plan);
    for (const [name, plans] of byName) {
      const known = joined.get(name);
      if (!known || (!known.some(isGrabbable) && plans.some(isGrabbable))) joined.set(name, plans);
    }
  }
  return [...joined.values()].flat();
}

function keyOf(code: string, keymap: Keymap, wayland: Wayland, traits: ElectronTraits): GlobalKey | undefined {
  if (keymap.platform === 'mac') return macKeyOf(code, keymap.layout, traits);
  if (!TYPING_CODES.includes(code)) return { name: code };
  return wayland === 'native' ? portalKeyOf(code, keymap.layout) : globalKeyOf(code, keymap);
}

function decide(keymap: Keymap, binding: Binding, wayland: Wayland, traits: ElectronTraits): Refusal | Grabbable {
  if (!isGlobal(binding)) return unsupported({ code: 'not-global' });
  const { explanation, chordPresses, reason } = judgeBinding(keymap, binding);
  const { label, status } = explanation;
  const [step] = binding.steps;
  const [place] = chordPresses;
  if (reason && status === 'unreachable') return unsupported(reason);
  if (!step || binding.steps.length > 1) return unsupported({ code: 'sequence' });
  if (POINTER_KEYS.has(step.key)) return unsupported({ code: 'pointer' });
  if (modifierBitOf(tappedTwice(step.key) ?? step.key)) return unsupported({ code: 'modifier-alone' });
  if (!place) return unsupported({ code: 'no-layout', label });
  const { press, stroke } = place;
  if (press.altGr) return unsupported({ code: 'altgr' });
  if (reason && status === 'shadowed') return { status: 'taken', reason };

  const { code } = press;
  const isMac = keymap.platform === 'mac';
  const types = TYPING_CODES.includes(code);
  // Option types text on a Mac.
  if (!press.ctrl && !press.meta && !(press.alt && !(isMac && types)) && !SPARE_KEY.test(code)) {
    return unsupported({ code: 'needed-elsewhere', label, isMac });
  }

  // On Windows AltGr is Ctrl+Alt, so this grab would take the key's third level from every app.
  if (keymap.platform === 'windows' && types && press.ctrl && press.alt && !press.meta) {
    const typed = keymap.layout?.keys.get(code)?.levels[press.shift ? 3 : 2];
    if (typed !== '') return unsupported(typed ? { code: 'altgr' } : { code: 'maybe-altgr', label });
  }

  const key = keyOf(code, keymap, wayland, traits);
  const modifiers = (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => press[name]);
  const accelerator = key && !MISSING_KEYS[keymap.platform].test(code) && acceleratorOf([...modifiers, key.name]);
  if (!key || !accelerator) {
    return unsupported({ code: types ? 'no-name-here' : 'no-name', label });
  }

  if (wayland === 'native' && !suitsPortal(key.name)) return unsupported({ code: 'no-portal-id', label });

  // A system goes either by position or by character, so only the other mode needs the layout.
  const grabsByPosition = isMac && !traits.macHotkeysFollowLayout;
  const byPosition = step.key === `[${code}]` || isPositional(step, binding.typed);
  const isGuess = types && !knowsKey(code, keymap.layout) && byPosition !== grabsByPosition;
  let { doubt } = key;
  if (isGuess) doubt = { code: 'us-guess' };
  if (isMac && /^(Media|Audio)/.test(code)) doubt = { code: 'media-access' };
  if (wayland === 'xwayland') doubt = { code: 'wayland' };

  return { grab: { ...key, doubt, accelerator, code, modifiers }, label, stroke };
}
