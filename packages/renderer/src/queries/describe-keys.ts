import {
  ariaForm,
  type Binding,
  hasAriaForm,
  judgeBinding,
  type Keymap,
  spokenForm,
  workingBindings,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { keymapOf } from '../registry/parts.ts';

/** The ways to show a command's keys. Each is empty if no binding works. */
export interface KeyDescription {
  /** Display text of the first working binding: "Ctrl+Shift+7", or "⇧⌘7". */
  readonly label: string;
  /** The same as key caps, one list per step. */
  readonly caps: readonly (readonly string[])[];
  /** The same for a screen reader: "Control Shift 7". */
  readonly spoken: string;
  /** Every working one-step binding, for `aria-keyshortcuts`: "Control+Shift+7". That form has no sequences and no mouse. */
  readonly aria: string;
}

const NOTHING: KeyDescription = { label: '', caps: [], spoken: '', aria: '' };

/** What to press for a command on this layout, in each form. With `args`, only keys that have those count. */
export function describeKeys<Id extends string>(
  shortcuts: Shortcuts<Id>,
  id: NoInfer<Id>,
  args?: unknown,
): KeyDescription {
  return describeKeysIn(keymapOf(shortcuts), id, args);
}

/** The same for a command of any keymap. */
export function describeKeysIn(keymap: Keymap, id: string, args?: unknown): KeyDescription {
  if (!keymap.bindingsOf(id).length) return NOTHING;
  const describeWorking = (): KeyDescription => describe(keymap, workingBindings(keymap, id, args));
  return args === undefined ? keymap.memo(keymap.require(id), describeWorking) : describeWorking();
}

function describe(keymap: Keymap, bindings: readonly Binding[]): KeyDescription {
  const working = bindings.map((binding) => judgeBinding(keymap, binding));
  const [first] = working;
  if (!first) return NOTHING;
  return {
    label: first.explanation.label,
    caps: first.explanation.caps,
    spoken: spokenForm(first.names, keymap),
    aria: [...new Set(working.flatMap(({ names }) => (hasAriaForm(names) ? names.map(ariaForm) : [])))].join(' '),
  };
}
