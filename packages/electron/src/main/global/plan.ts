import {
  type Binding,
  bindingsAt,
  isPositional,
  judgeBinding,
  type Keymap,
  MODIFIERS,
  type Platform,
  TYPING_CODES,
} from '../../../../core/src/internal.ts';
import type { Wayland } from '../layout/wayland.ts';
import { acceleratorOf } from '../menu/accelerator.ts';
import { type GlobalKey, globalKeyOf, portalKeyOf } from './key-name.ts';

/** One press to ask the OS for. */
export interface Grab extends GlobalKey {
  readonly accelerator: string;
  readonly code: string;
  readonly modifiers: readonly string[];
}

/** A global binding that cannot be asked for. */
interface Refusal {
  readonly status: 'taken' | 'unsupported';
  readonly reason: string;
}

/** A global binding that can, and the commands that its press reaches, in the order to try them. */
interface Request {
  readonly grab: Grab;
  readonly label: string;
  readonly contenders: readonly string[];
}

/** What to do about one binding of a global command. */
export type Wish = { readonly id: string; readonly keys: string } & (Refusal | Request);

/** The keys that no text field needs, so that they can be global with no modifier. */
const SPARE_KEY = /^(F\d+|Media.+|AudioVolume.+|PrintScreen|ScrollLock)$/;

/** Named keys that Electron accepts, though the system cannot grab them. On X11 some would grab every key. */
const MISSING_KEYS: Readonly<Record<Platform, RegExp>> = {
  linux: /^(F1[3-9]|F2\d|PrintScreen|CapsLock|NumLock)$/,
  mac: /^(F2[1-4]|PrintScreen|.+Lock)$/,
  windows: /^$/,
};

const unsupported = (reason: string): Refusal => ({ status: 'unsupported', reason });

/** Decides, for each binding of each global command, which accelerator grabs the press that its label names. */
export function planGlobals(keymap: Keymap, wayland: Wayland): Wish[] {
  return [...keymap.ids()]
    .flatMap((id) => keymap.bindingsOf(id))
    .filter(({ command }) => command.definition.global)
    .map((binding) => ({ id: binding.command.id, keys: binding.keys, ...decide(keymap, binding, wayland) }));
}

function decide(keymap: Keymap, binding: Binding, wayland: Wayland): Refusal | Request {
  const { explanation, places } = judgeBinding(keymap, binding);
  const { label, status, reason = '' } = explanation;
  const [step] = binding.steps;
  const press = places[0]?.press;
  if (status === 'unreachable') return unsupported(reason);
  if (!step || binding.steps.length > 1) return unsupported('A global shortcut is one press, not a sequence.');
  if (MODIFIERS.has(step.key)) return unsupported('A global shortcut needs a key besides the modifier.');
  if (!press) return unsupported(`The keyboard layout is unknown, so ${label} cannot be found.`);
  if (press.altGr) return unsupported('A global shortcut cannot use AltGr.');
  if (status === 'shadowed') return { status: 'taken', reason };

  const { code } = press;
  const isMac = keymap.platform === 'mac';
  const types = TYPING_CODES.includes(code);
  // Option types text on a Mac.
  if (!press.ctrl && !press.meta && !(press.alt && !(isMac && types)) && !SPARE_KEY.test(code)) {
    return unsupported(`${label} would stop working in every other app. Add ${isMac ? '⌘ or ⌃' : 'Ctrl or Alt'}.`);
  }

  const key = types ? (wayland === 'native' ? portalKeyOf : globalKeyOf)(code, keymap) : { name: code };
  const modifiers = (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => press[name]);
  const accelerator = key && !MISSING_KEYS[keymap.platform].test(code) && acceleratorOf([...modifiers, key.name]);
  if (!key || !accelerator) {
    return unsupported(`The system cannot make ${label} global${types ? ' on this layout' : ''}. Choose another key.`);
  }

  // macOS goes by position and the others by character, so only the other mode needs the layout.
  const isGuess = types && !keymap.layout && isPositional(step, binding.typed) !== isMac;
  let { doubt } = key;
  if (isGuess) doubt = 'The keyboard layout is unknown, so the key is right only on a US layout.';
  if (isMac && /^(Media|Audio)/.test(code)) doubt = 'macOS gives media keys only to apps with Accessibility access.';
  if (wayland !== 'none') doubt = 'Wayland may accept a global shortcut and never send it.';

  const commands = bindingsAt(keymap, places).map(({ command }) => command);
  // A command of a layer is available only while that layer is on top of the rest.
  const contenders = commands.sort((a, b) => Number(!a.definition.layer) - Number(!b.definition.layer));
  return { grab: { ...key, doubt, accelerator, code, modifiers }, label, contenders: contenders.map(({ id }) => id) };
}
