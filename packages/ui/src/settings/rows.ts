import {
  type Command,
  type Explanation,
  type GlobalStatus,
  judgeBinding,
  type Keymap,
  spokenForm,
} from '../../../core/src/internal.ts';

/** One binding, as the list shows it. */
export interface SettingsBinding extends Explanation {
  /** The keys in words, for a screen reader. */
  readonly spoken: string;
  /** Why the OS does not, or may not, deliver this key of a global command. */
  readonly globalReason?: string;
}

/** One command, as the list shows it. */
export interface SettingsRow {
  readonly id: string;
  readonly title: string;
  readonly description?: string;
  readonly when?: string;
  readonly layer?: string;
  readonly global: boolean;
  /** Whether the user's bindings replace the defaults. */
  readonly changed: boolean;
  readonly bindings: readonly SettingsBinding[];
}

export function describeRow(
  keymap: Keymap,
  { id, definition }: Command,
  changed: boolean,
  globals: readonly GlobalStatus[],
): SettingsRow {
  const { title, description, when, layer, global = false } = definition;
  const bindings = keymap.bindingsOf(id).map((binding) => {
    const { explanation, names } = judgeBinding(keymap, binding);
    const refusal = globals.find((each) => each.id === id && each.keys === binding.keys && each.status !== 'ok');
    return { ...explanation, spoken: spokenForm(names, keymap.platform), globalReason: refusal?.reason };
  });
  return { id, title, description, when, layer, global, changed, bindings };
}
