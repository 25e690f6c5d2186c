import { english } from '../../base/english.ts';
import type { RecordingStrings } from '../../settings/recording/strings.ts';
import { STRINGS } from '../defaults.ts';
import type { PaletteModelStrings } from '../types.ts';

/** The words of `<keywright-palette>`, with those of its model and of the recorder. */
export interface PaletteStrings extends PaletteModelStrings, RecordingStrings {
  /** The name of the dialog, and of its input at the top. */
  title: string;
  placeholder: string;
  /** On a page that has no placeholder of its own. */
  pagePlaceholder: string;
  /** The name of the list. */
  results: string;
  resultCount(count: number): string;
  loading: string;
  empty: string;
  noMatches(query: string): string;
  /** `source` is empty for a source with no title. */
  sourceFailed(source: string, message: string): string;
  saveFailed(cause: string): string;
  /** The hints in the footer: Enter on an item, on a page and on a parameter, then the other keys. */
  choose: string;
  enter: string;
  confirm: string;
  back: string;
  close: string;
  changeShortcut: string;
  addShortcut: string;
}

/** The section `palette` of a locale. */
export type PaletteWords = Omit<PaletteStrings, keyof RecordingStrings>;

export const PALETTE_STRINGS: PaletteWords = {
  ...STRINGS,
  title: 'Command palette',
  placeholder: 'Type a command…',
  pagePlaceholder: 'Search…',
  results: 'Results',
  resultCount: (count) => english.plural(count, { one: '# result', other: '# results' }),
  loading: 'Searching…',
  empty: 'Nothing to choose here.',
  noMatches: (query) => `Nothing matches “${query}”.`,
  sourceFailed: (source, message) =>
    source ? `${source} could not be loaded. ${message}` : `Some results could not be loaded. ${message}`,
  saveFailed: (cause) => `The shortcut could not be saved. ${cause}`,
  choose: 'Choose',
  enter: 'Open',
  confirm: 'Confirm',
  back: 'Back',
  close: 'Close',
  changeShortcut: 'Change shortcut',
  addShortcut: 'Add shortcut',
};
