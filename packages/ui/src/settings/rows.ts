import {
  type Command,
  type Explanation,
  type GlobalStatus,
  judgeBinding,
  KEPT_REASONS,
  type Keymap,
  type ReadyHandler,
  say,
  spokenForm,
  whereKept,
} from '../../../core/src/internal.ts';

/** One binding, as the list shows it. */
export interface SettingsBinding extends Explanation {
  /** The keys in words, for a screen reader. */
  readonly spoken: string;
  /** Why the OS does not, or may not, deliver this key of a global command. */
  readonly globalReason?: string;
  /** Where a text field, a control or a dialog keeps this key. */
  readonly notes?: readonly string[];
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
  handlers: readonly ReadyHandler[],
): SettingsRow {
  const { title, description, when, layer, global = false } = definition;
  const bindings = keymap.bindingsOf(id).map((binding) => {
    const { explanation, names } = judgeBinding(keymap, binding);
    const refusal = globals.find((each) => each.id === id && each.keys === binding.keys && each.status !== 'ok');
    // A dialog keeps every plain key. That is worth a line only for the one that closes it.
    const notes = whereKept(keymap, binding, handlers)
      .filter(({ code }) => code !== 'dialog' || binding.steps[0]?.key === 'escape')
      .map((reason) => say(KEPT_REASONS, reason));
    const spoken = spokenForm(names, keymap.platform);
    return { ...explanation, spoken, globalReason: refusal?.reason, ...(notes.length > 0 && { notes }) };
  });
  return { id, title, description, when, layer, global, changed, bindings };
}
