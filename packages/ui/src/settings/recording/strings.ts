import { english } from '../../base/english.ts';
import type { Reservation } from './reserved-keys.ts';

/** The words of the recorder dialog. */
export interface RecordingStrings {
  recordingChange(title: string): string;
  recordingAdd(title: string): string;
  recordingField: string;
  recordingPrompt: string;
  recordingPaused: string;
  /** Shown while the recorder waits for one more step of a sequence. */
  recordingHint: string;
  /** The field's tooltip and description at any other time, when a press replaces the last. */
  recordingKeysHint?: string;
  /** Shows the buttons that few people need. */
  recordingMore?: string;
  /** A button that makes the next press one more step of a sequence. */
  recordingAddStep?: string;
  /** A button that takes away the keys that are being changed, such as "Ctrl+K". */
  recordingRemove?(label: string): string;
  recordingRemoved?(title: string, label: string): string;
  /** A button that forgets the keys pressed so far. */
  recordingClear: string;
  /** This and the next are buttons that record a key which would otherwise work the dialog. */
  recordingUseEscape: string;
  recordingUseTab: string;
  recordingSave: string;
  recordingCancel: string;
  /** In place of `recordingSave`, when saving takes the keys from another command. */
  recordingReassign: string;
  recordingKeepBoth: string;
  /** `label` is keys, such as "Ctrl+K". `titles` are commands: name the first three, and count the rest. */
  recordingConflict(label: string, titles: readonly string[]): string;
  /** Follows `recordingConflict`, and says what the button `recordingReassign` does. */
  recordingChoice: string;
  /** `reason` is a sentence that names what goes first. */
  recordingBeaten?(reason: string): string;
  recordingOptions?: string;
  recordingSaved(title: string, label: string): string;
  /** Follows `recordingSaved` after a reassign. `titles` are listed as in `recordingConflict`. */
  recordingTakenFrom?(titles: readonly string[]): string;
  recordingWarnSystem: string;
  recordingWarnEditing: string;
  recordingWarnUndo?: string;
  recordingWarnMove?: string;
  recordingWarnDelete?: string;
  recordingWarnTakesTyping?: string;
  recordingWarnTypes: string;
  recordingWarnLocal: string;
  recordingWarnMenu(title: string): string;
  recordingWarnDelay(title: string): string;
}

function listOf(titles: readonly string[]): string {
  const named = titles.slice(0, 3).map((title) => `“${title}”`);
  return english.list(titles.length > 3 ? [...named, `${english.number(titles.length - 3)} more`] : named);
}

export const RECORDING_STRINGS: Required<RecordingStrings> = {
  recordingChange: (title) => `Change shortcut for ${title}`,
  recordingAdd: (title) => `Add shortcut for ${title}`,
  recordingField: 'New shortcut',
  recordingPrompt: 'Press the keys you want',
  recordingPaused: 'Click here to press keys',
  recordingHint: 'Press the keys that come next. Enter saves, and Escape cancels.',
  recordingKeysHint: 'Enter saves, and Escape cancels. Mouse buttons and the wheel work too.',
  recordingMore: 'More',
  recordingAddStep: 'Add another step',
  recordingRemove: (label) => `Remove ${label}`,
  recordingRemoved: (title, label) => `Removed ${label} from ${title}.`,
  recordingClear: 'Clear',
  recordingUseEscape: 'Use Escape',
  recordingUseTab: 'Use Tab',
  recordingSave: 'Save',
  recordingCancel: 'Cancel',
  recordingReassign: 'Save anyway',
  recordingKeepBoth: 'Keep both',
  recordingConflict: (label, titles) => `${label} is already used by ${listOf(titles)}.`,
  recordingChoice: 'Saving moves the shortcut to this command.',
  recordingBeaten: (reason) => `If you keep both: ${reason}`,
  recordingOptions: 'Condition and options…',
  recordingSaved: (title, label) => `${title} now has ${label}.`,
  recordingTakenFrom: (titles) => `The keys were taken from ${listOf(titles)}.`,
  recordingWarnSystem: 'Your system usually keeps these keys for itself, so they may never reach the app.',
  recordingWarnEditing: 'Text fields use these keys to select, copy, cut or paste. They would stop doing that.',
  recordingWarnUndo: 'Text fields use these keys to undo or redo. They would stop doing that.',
  recordingWarnMove: 'Text fields use these keys to move the cursor or to select. They would stop doing that.',
  recordingWarnDelete: 'Text fields use these keys to delete a word, a line or a letter. They would stop doing that.',
  recordingWarnTakesTyping: 'This command also runs in text fields, so the key would stop typing or editing there.',
  recordingWarnTypes: 'This key types or edits text, so the shortcut usually works only outside text fields.',
  recordingWarnLocal: 'The app has its own use for these keys, which goes first.',
  recordingWarnMenu: (title) =>
    `The menu item “${title}” has these keys. It gets them only while this command is unavailable.`,
  recordingWarnDelay: (title) => `“${title}” starts with the same keys, so the shorter shortcut runs after a pause.`,
};

/** The warning for keys that someone else wants. */
export function reservationText(reservation: Reservation, text: Required<RecordingStrings>): string {
  if (reservation.kind === 'app') return reservation.reason;
  if (reservation.kind === 'system') return text.recordingWarnSystem;
  const byUse = {
    undo: text.recordingWarnUndo,
    move: text.recordingWarnMove,
    delete: text.recordingWarnDelete,
    type: text.recordingWarnTakesTyping,
  };
  return reservation.use ? byUse[reservation.use] : text.recordingWarnEditing;
}
