// Who owns a key when both a command and the page want it. `resolve` applies this, and the manual has it as a table.

import { fieldUseOf } from '../keyboard/editing.ts';
import { isPositional } from '../keyboard/meanings.ts';
import type { Chord } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { type Binding, isGlobal } from './binding.ts';
import type { FirstPress } from './first-press.ts';
import type { Focus, ReadyHandler } from './situation.ts';

/**
 * What keeps a press from a handler. `field-action`: a text field, for its cut, copy, paste, select all, undo or redo.
 * `field-editing`: a text field, to move, select or delete by word or line.
 */
export type KeyOwner = 'text-field' | 'field-action' | 'field-editing' | 'popover' | 'control' | 'dialog' | 'embedded';

/** Every key that some kind of control acts on. */
export const CONTROL_KEYS: readonly string[] = 'space enter left right up down home end pageup pagedown'.split(' ');

/** What a link or a list under the pointer acts on. */
export const CONTROL_POINTER_KEYS: readonly string[] = ['mousemiddle', 'wheelup', 'wheeldown'];

/** Each rule looks at the press before the focus, which a page has to read from the DOM. */
export function ownerOf(
  binding: Binding,
  handler: ReadyHandler,
  press: FirstPress,
  focus: Focus,
): KeyOwner | undefined {
  if (focus.keepsFrom?.(binding.command.id)) return 'embedded';
  const inFields = binding.entry?.inFields ?? handler.inFields ?? binding.command.definition.inFields;
  if (fieldKeeps(inFields, press.edits, focus)) return 'text-field';
  if (press.fieldUse === 'move' || press.fieldUse === 'delete') {
    // The user was warned of what their own key costs, and a global key never reaches the field.
    const isMeant = binding.isChosen || isGlobal(binding);
    return !isMeant && fieldKeeps(inFields, true, focus) ? 'field-editing' : undefined;
  }
  // A terminal's hidden field has no undo or clipboard. It says itself which chords it keeps.
  if (press.fieldUse && !focus.reserved && isThereByChance(binding, press.platform) && focus.field)
    return 'field-action';
  if (!press.isPlain) return undefined;
  if (press.named === 'escape' && !press.hasShift && focus.popovers?.some((open) => !handler.within?.includes(open)))
    return 'popover';
  if (controlKeeps(inFields, handler, press, focus)) return 'control';
  return isForWholePage(binding, handler) && focus.isBehindDialog ? 'dialog' : undefined;
}

/** By default a text field keeps the keys that edit. `inFields` takes all keys, none, or all in one named field. */
function fieldKeeps(inFields: boolean | string | undefined, edits: boolean, focus: Focus): boolean {
  if (inFields === true || (inFields === undefined && !edits)) return false;
  const { field } = focus;
  if (!field) return false;
  return inFields ? edits && !field.includes(inFields) : true;
}

/** Whether only the layout has put a binding on a field's chord: nobody chose the press, nor meant such a chord. */
function isThereByChance({ steps, typed, isChosen }: Binding, platform: Platform): boolean {
  const step = steps[0] as Chord;
  const goesByPosition = isPositional(step, typed) || /^\[.+\]$/.test(step.key);
  return goesByPosition && !isChosen && !fieldUseOf(step, platform);
}

function controlKeeps(
  inFields: boolean | string | undefined,
  handler: ReadyHandler,
  { named, hasShift }: FirstPress,
  focus: Focus,
): boolean {
  const control = named && inFields !== true ? focus.control : undefined;
  if (!control?.keys.includes(named as string)) return false;
  // A field is a control only for the bare Escape that closes its list, and its name takes that key too.
  const { field } = focus;
  if (field && (hasShift || (typeof inFields === 'string' && field.includes(inFields)))) return false;
  return !handler.within?.some((element) => control.elements.includes(element));
}

/** A layer, a condition or a `within` shows that the app has thought about where the key applies. */
function isForWholePage({ command, when }: Binding, handler: ReadyHandler): boolean {
  return command.definition.layer === undefined && !when && !handler.heedsDialogs && !handler.within;
}
