import {
  type CommandDefinition,
  type Commands,
  canonicalKeys,
  isAscii,
  isCharacter,
  judgeBinding,
  type Keymap,
  US_KEYS,
  type Verdict,
} from '../../../../core/src/internal.ts';
import { acceleratorOf } from './accelerator.ts';

/** How a menu item shows its keys: as an accelerator, or else as text after its label. */
export interface ShownKeys {
  accelerator?: string;
  hint?: string;
}

/** The keys that a command's menu item shows: the press that its label names, so the menu adds no second key. */
export function shownKeys(keymap: Keymap, id: string): ShownKeys {
  const working = keymap
    .bindingsOf(id)
    .map((binding) => judgeBinding(keymap, binding))
    .filter(({ explanation }) => explanation.status === 'ok');
  const accelerator = working.map((verdict) => menuAccelerator(verdict, keymap)).find(Boolean);
  return accelerator ? { accelerator } : { hint: working[0]?.explanation.label };
}

function menuAccelerator(
  { names: [names, ...laterSteps], explanation }: Verdict,
  { platform }: Keymap,
): string | undefined {
  const [press] = explanation.presses;
  const key = names?.at(-1);
  if (!names || !key || !press || laterSteps.length) return undefined;
  // macOS registers every accelerator, and one without Command or Control would take a key from text fields.
  if (platform === 'mac' && !press.meta && !press.ctrl && !/^f\d/.test(key)) return undefined;
  // Windows reads punctuation as a US virtual key, which may be anywhere on another layout.
  const isPunctuation = isCharacter(key) && isAscii(key) && /\W|_/.test(key);
  if (platform === 'windows' && isPunctuation && US_KEYS.get(press.code)?.[0] !== key) return undefined;
  // On Linux and Windows "Plus" brings a Shift of its own.
  return key === '+' && platform !== 'mac' ? undefined : acceleratorOf(names);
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
      // Electron has a few key names of its own, such as "nummult".
      return [];
    }
  });
  return Object.fromEntries(entries);
}
