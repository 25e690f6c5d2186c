import type { CheatsheetStrings, HintsStrings, PaletteStrings, SequenceStrings } from 'keywright/ui';
import { phrase } from './read.ts';

declare const text: string;

/** A complete `CheatsheetStrings`. */
export const cheatsheetStrings: CheatsheetStrings = {
  title: text,
  commandTitle: text,
  commandCategory: text,
  search: text,
  print: text,
  close: text,
  showMore: text,
  otherCategory: text,
  or: text,
  empty: text,
  noMatches: (query) => phrase<[string]>(query),
  matches: (count) => phrase<[number]>(count),
};

/** A complete `HintsStrings`. */
export const hintsStrings: HintsStrings = {
  commandTitle: text,
  commandCategory: text,
  shown: (count) => phrase<[number]>(count),
  empty: text,
};

/** A complete `SequenceStrings`. */
export const sequenceStrings: SequenceStrings = {
  heading: (steps) => phrase<[string]>(steps),
  more: (count) => phrase<[number]>(count),
};

/** A complete `PaletteStrings`. */
export const paletteStrings: PaletteStrings = {
  title: text,
  placeholder: text,
  pagePlaceholder: text,
  results: text,
  resultCount: (count) => phrase<[number]>(count),
  loading: text,
  empty: text,
  noMatches: (query) => phrase<[string]>(query),
  sourceFailed: (source, message) => phrase<[string, string]>(source, message),
  saveFailed: (cause) => phrase<[string]>(cause),
  choose: text,
  enter: text,
  confirm: text,
  back: text,
  close: text,
  changeShortcut: text,
  addShortcut: text,
  recent: text,
  commands: text,
  useValue: (value) => phrase<[string]>(value),
  commandTitle: text,
  commandCategory: text,
  recordingChange: (title) => phrase<[string]>(title),
  recordingAdd: (title) => phrase<[string]>(title),
  recordingField: text,
  recordingPrompt: text,
  recordingPaused: text,
  recordingHint: text,
  recordingClear: text,
  recordingUseEscape: text,
  recordingUseTab: text,
  recordingSave: text,
  recordingCancel: text,
  recordingReassign: text,
  recordingKeepBoth: text,
  recordingConflict: (label, titles) => phrase<[string, readonly string[]]>(label, titles),
  recordingChoice: text,
  recordingSaved: (title, label) => phrase<[string, string]>(title, label),
  recordingWarnSystem: text,
  recordingWarnEditing: text,
  recordingWarnTypes: text,
  recordingWarnLocal: text,
  recordingWarnMenu: (title) => phrase<[string]>(title),
  recordingWarnDelay: (title) => phrase<[string]>(title),
};
