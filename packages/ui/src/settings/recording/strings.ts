/** The words of the recorder dialog. */
export interface RecordingStrings {
  recordingChange(title: string): string;
  recordingAdd(title: string): string;
  recordingField: string;
  recordingPrompt: string;
  recordingPaused: string;
  recordingHint: string;
  recordingClear: string;
  recordingUseEscape: string;
  recordingUseTab: string;
  recordingSave: string;
  recordingCancel: string;
  recordingReassign: string;
  recordingKeepBoth: string;
  recordingConflict(label: string, titles: readonly string[]): string;
  recordingChoice: string;
  recordingSaved(title: string, label: string): string;
  recordingWarnSystem: string;
  recordingWarnEditing: string;
  recordingWarnTypes: string;
  recordingWarnLocal: string;
  recordingWarnMenu(title: string): string;
  recordingWarnDelay(title: string): string;
}

function listOf(titles: readonly string[]): string {
  const named = titles.slice(0, 3).map((title) => `“${title}”`);
  return new Intl.ListFormat('en').format(titles.length > 3 ? [...named, `${titles.length - 3} more`] : named);
}

export const RECORDING_STRINGS: RecordingStrings = {
  recordingChange: (title) => `Change shortcut for ${title}`,
  recordingAdd: (title) => `Add shortcut for ${title}`,
  recordingField: 'New shortcut',
  recordingPrompt: 'Press the keys you want',
  recordingPaused: 'Click here to press keys',
  recordingHint: 'Press more keys for a sequence. Enter saves, and Escape cancels.',
  recordingClear: 'Clear',
  recordingUseEscape: 'Use Escape',
  recordingUseTab: 'Use Tab',
  recordingSave: 'Save',
  recordingCancel: 'Cancel',
  recordingReassign: 'Reassign',
  recordingKeepBoth: 'Keep both',
  recordingConflict: (label, titles) => `${label} is already used by ${listOf(titles)}.`,
  recordingChoice: 'Reassign moves the shortcut to this command. If you keep both, only one of them runs at a time.',
  recordingSaved: (title, label) => `${title} now has ${label}.`,
  recordingWarnSystem: 'Your system usually keeps these keys for itself, so they may never reach the app.',
  recordingWarnEditing: 'Text fields use these keys to select, copy, cut or paste. They would stop doing that.',
  recordingWarnTypes: 'This key types or edits text, so the shortcut usually works only outside text fields.',
  recordingWarnLocal: 'The app has its own use for these keys, which goes first.',
  recordingWarnMenu: (title) =>
    `The menu item “${title}” has these keys. It gets them only while this command is unavailable.`,
  recordingWarnDelay: (title) => `“${title}” starts with the same keys, so the shorter shortcut runs after a pause.`,
};
