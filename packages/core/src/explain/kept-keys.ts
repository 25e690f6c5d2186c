import type { FieldAction } from '../keyboard/editing.ts';
import type { Binding } from '../keymap/binding.ts';
import { CONTROL_KEYS, CONTROL_POINTER_KEYS, ownerOf } from '../keymap/key-owner.ts';
import type { Keymap } from '../keymap/keymap.ts';
import type { Focus, ReadyHandler } from '../keymap/situation.ts';
import { wordsIn } from '../locale/locale.ts';
import { type Reason, say } from '../reasons.ts';
import { judgeBinding, matchAt } from './explain.ts';
import { joinCaps } from './label.ts';

const FIELD_ACTIONS: Readonly<Record<FieldAction, string>> = {
  cut: 'cuts',
  copy: 'copies',
  paste: 'pastes',
  'select-all': 'selects all',
  undo: 'undoes',
  redo: 'redoes',
};

/** Where a binding that works elsewhere leaves its key to the page. */
export const KEPT_REASONS = {
  /** `action` is a code. Write a sentence for each. */
  'field-action': ({ label, action }: { label: string; action: FieldAction }): string =>
    `In a text field, ${label} ${FIELD_ACTIONS[action]} instead.`,
  'field-move': ({ label }: { label: string }): string =>
    `In a text field, ${label} moves the caret or selects instead.`,
  'field-delete': ({ label }: { label: string }): string => `In a text field, ${label} deletes text instead.`,
  control: (): string => 'A focused button or other control keeps this key if it uses it.',
  'under-pointer': (): string => 'Under the pointer, a link keeps the middle button and a list keeps the wheel.',
  dialog: (): string => 'An open dialog keeps this key.',
};

export type KeptReason = Reason<typeof KEPT_REASONS>;

const PLACES: readonly Focus[] = [
  { field: [] },
  { control: { keys: [...CONTROL_KEYS, ...CONTROL_POINTER_KEYS], elements: [] } },
  { isBehindDialog: true },
];

/** Asks the rule of who owns a key about each kind of place. That a field keeps what is typed goes without saying. */
export function whereKept(keymap: Keymap, binding: Binding, handlers: readonly ReadyHandler[]): KeptReason[] {
  const { chordPresses, explanation } = judgeBinding(keymap, binding);
  if (explanation.status !== 'ok' || !chordPresses.length) return [];
  const { firstPress } = matchAt(keymap, chordPresses);
  const label = joinCaps(explanation.caps.slice(0, 1), keymap.platform);
  const asked = handlers.length ? handlers : [{}];
  return PLACES.flatMap((focus): KeptReason[] => {
    const owners = asked.map((handler) => ownerOf(binding, handler, firstPress, focus));
    const [code] = owners;
    if (!code || code === 'text-field' || code === 'popover' || code === 'embedded' || !owners.every(Boolean))
      return [];
    if (code === 'control' && CONTROL_POINTER_KEYS.includes(firstPress.named ?? '')) return [{ code: 'under-pointer' }];
    if (code === 'field-editing')
      return [{ code: firstPress.fieldUse === 'move' ? 'field-move' : 'field-delete', label }];
    return [code === 'field-action' ? { code, label, action: firstPress.fieldUse as FieldAction } : { code }];
  });
}

/** Says so if a text field keeps a binding's chord to move or delete, which nothing about the chord gives away. */
export function editingNote(
  keymap: Keymap,
  binding: Binding,
  handlers: readonly ReadyHandler[] = [],
): string | undefined {
  const reason = whereKept(keymap, binding, handlers).find(
    ({ code }) => code === 'field-move' || code === 'field-delete',
  );
  return reason && say(wordsIn(keymap.locale, 'keptKeys', KEPT_REASONS), reason);
}
