import {
  type Binding,
  type CommandDefinition,
  type Commands,
  canonicalKeys,
  type Explanation,
  hasArgs,
  isCharacter,
  isDigit,
  isLatinLetter,
  isRuledOut,
  judgeBinding,
  type Keymap,
  type Layout,
  type Press,
  US_KEYS,
  type Verdict,
  whereKept,
} from '../../../../core/src/internal.ts';
import { acceleratorOf } from '../accelerators/accelerator.ts';
import { knowsKey } from '../accelerators/layout-shape.ts';
import { windowsKeyOf } from '../accelerators/windows-key-name.ts';

/** How a menu item shows its keys: as an accelerator, or else as text after its label. */
export interface ShownKeys {
  accelerator?: string;
  hint?: string;
}

/** Electron reads each of these as Shift and a US key, and then shows no Shift, whether or not one was asked for. */
const SHIFTED_SYMBOL = /^[~!@#$%^&*()_+{}|:"<>?]$/;

/** What a menu item does, and so which bindings it may show. */
export interface ItemAction {
  readonly id: string;
  /** Default: the command's own. */
  readonly args?: unknown;
  /** Rules out further bindings. */
  readonly admits?: (binding: Binding) => boolean;
}

/** The working bindings that do what an item does, each with its accelerator if it can have one. */
function workingBindings(
  keymap: Keymap,
  { id, args, admits }: ItemAction,
): { explanation: Explanation; accelerator?: string }[] {
  return keymap.bindingsOf(id).flatMap((binding) => {
    if (!hasArgs(binding, args) || isRuledOut(binding) || admits?.(binding) === false) return [];
    const verdict = judgeBinding(keymap, binding);
    const { explanation } = verdict;
    if (explanation.status !== 'ok') return [];
    // On macOS the Edit menu does a field's cutting and pasting, and an earlier item with the same key would get it.
    const isFields =
      keymap.platform === 'mac' && whereKept(keymap, binding, []).some(({ code }) => code === 'field-action');
    return { explanation, accelerator: isFields ? undefined : menuAccelerator(verdict, keymap) };
  });
}

/** The keys that a command's menu item shows: the press that its label names, so the menu adds no second key. */
export function shownKeys(keymap: Keymap, action: ItemAction): ShownKeys {
  const working = workingBindings(keymap, action);
  const accelerator = working.find((each) => each.accelerator)?.accelerator;
  return accelerator ? { accelerator } : { hint: working[0]?.explanation.label };
}

/** The press that the item's accelerator stands for. */
export function acceleratedPress(keymap: Keymap, action: ItemAction): Press | undefined {
  return workingBindings(keymap, action).find((each) => each.accelerator)?.explanation.presses[0];
}

function menuAccelerator(
  { names: [names, ...laterSteps], explanation }: Verdict,
  { platform, layout }: Keymap,
): string | undefined {
  const [press] = explanation.presses;
  const key = names?.at(-1);
  if (!names || !key || !press || laterSteps.length) return undefined;
  if (platform === 'windows' && isCharacter(key)) {
    const name = windowsName(key, press.code, layout);
    return name && acceleratorOf([...names.slice(0, -1), name]);
  }
  // macOS registers every accelerator, and one without Command or Control would take a key from text fields.
  if (platform === 'mac' && !press.meta && !press.ctrl && !/^f\d/i.test(key)) return undefined;
  // Only macOS goes by the symbol itself, so that one without Shift is right there.
  return SHIFTED_SYMBOL.test(key) && (platform !== 'mac' || press.shift) ? undefined : acceleratorOf(names);
}

/** The name of the virtual key at `code`, provided that Windows then shows it as `legend`. */
function windowsName(legend: string, code: string, layout: Layout | null): string | undefined {
  if (!layout || !knowsKey(code, layout)) {
    return isLatinLetter(legend) || isDigit(legend) || US_KEYS.get(code)?.[0] === legend ? legend : undefined;
  }
  const key = windowsKeyOf(code, layout);
  if (!key) return undefined;
  // Chromium has fixed names for these virtual keys, and asks the layout about the others.
  const shown = /[a-z\d,.]/.test(key.name) ? key.name : layout.keys.get(code)?.levels[0];
  return shown === legend ? key.name : undefined;
}

/** What is read from a built menu item. */
export interface BuiltItem {
  label: string;
  role?: string;
  accelerator?: string | null;
  command?: string;
  /** Older releases of Electron leave a role's own accelerator out of `accelerator`. */
  getDefaultRoleAccelerator?(): string | undefined;
}

/** The accelerators of the items that name no command, as commands, so that they take part in conflict checks. */
export function menuKeysOf(items: readonly BuiltItem[]): Commands {
  const entries = items.flatMap((item): [string, CommandDefinition][] => {
    const accelerator = item.accelerator ?? item.getDefaultRoleAccelerator?.();
    if (!accelerator || item.command !== undefined) return [];
    const title = item.label.replace(/&(.)/g, '$1');
    try {
      // A menu goes by the typed letter, whatever the preference says.
      return [[`menu:${item.role ?? title}`, { title, keys: canonicalKeys(accelerator), match: 'typed' }]];
    } catch {
      // Electron takes a few accelerators that are no chord here, such as those with AltGr.
      return [];
    }
  });
  return Object.fromEntries(entries);
}
