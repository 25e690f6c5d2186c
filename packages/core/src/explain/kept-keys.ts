import type { FieldAction } from '../keyboard/editing.ts';
import { gestureOf, pointerKeyOf } from '../keyboard/gestures.ts';
import { type Binding, isGlobal } from '../keymap/binding.ts';
import { CONTROL_KEYS, CONTROL_POINTER_KEYS, ownerOf } from '../keymap/key-owner.ts';
import type { Keymap } from '../keymap/keymap.ts';
import { isReserved } from '../keymap/resolve.ts';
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
    `In a text field, ${label} moves the cursor or selects instead.`,
  'field-delete': ({ label }: { label: string }): string => `In a text field, ${label} deletes text instead.`,
  control: (): string => 'While you are on a button or the like, it keeps this key if it uses it.',
  'under-pointer': (): string => 'Under the pointer, a link keeps the middle button and a list keeps the wheel.',
  dialog: (): string => 'An open dialog keeps this key.',
  embedded: ({ label }: { label: string }): string => `${label} does not work while you are in an embedded page.`,
  'embedded-pointer': ({ label }: { label: string }): string => `${label} does not work over an embedded page.`,
  'embedded-first': ({ label }: { label: string }): string =>
    `While you are in an embedded page, it gets ${label} first, and may keep it.`,
  'other-window': (): string => 'This command belongs to another window, so use the shortcut there.',
  'never-active': ({ label }: { label: string }): string =>
    `${label} is never active: it waits for a situation that this app does not have.`,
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

/** Says what an embedded page does to a binding. `reserved` are the chords that it keeps; without them there is no such page. */
export function embeddedNote(
  keymap: Keymap,
  binding: Binding,
  reserved: readonly string[] | undefined,
): string | undefined {
  if (!reserved) return undefined;
  const { chordPresses, explanation } = judgeBinding(keymap, binding);
  if (explanation.status !== 'ok') return undefined;
  const words = wordsIn(keymap.locale, 'keptKeys', KEPT_REASONS);
  const strokes = chordPresses.map(({ stroke }) => stroke);
  if (strokes.some(pointerKeyOf)) return words['embedded-pointer'](explanation);
  if (binding.steps.some(({ key }) => gestureOf(key))) return words.embedded(explanation);
  // The system takes a global key ahead of any page.
  if (isGlobal(binding) && binding.steps.length === 1) return undefined;

  const { inEmbedded = 'first' } = binding.command.definition;
  if (!inEmbedded || strokes.some(({ altGr }) => altGr)) return words.embedded(explanation);
  if (inEmbedded === 'after') return words['embedded-first'](explanation);
  const isKept = strokes[0] && isReserved(keymap, { reserved: new Set(reserved) }, strokes[0]);
  return isKept ? words.embedded(explanation) : undefined;
}
