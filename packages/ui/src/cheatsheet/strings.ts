import { english } from '../base/english.ts';

/** The words of `<keywright-cheatsheet>`. */
export interface CheatsheetStrings {
  /** The heading, on screen and on paper. */
  title: string;
  /** The title and the category of the command, when the element registers it. */
  commandTitle: string;
  commandCategory: string;
  search: string;
  /** A button. */
  print: string;
  close: string;
  showMore: string;
  /** The heading of commands that have no category. */
  otherCategory: string;
  /** Between two bindings of one command. */
  or: string;
  /** No shortcut works where focus is. */
  empty: string;
  noMatches(query: string): string;
  /** How many a search has found. */
  matches(count: number): string;
}

export const CHEATSHEET_STRINGS: CheatsheetStrings = {
  title: 'Keyboard shortcuts',
  commandTitle: 'Show Keyboard Shortcuts',
  commandCategory: 'Help',
  search: 'Search shortcuts',
  print: 'Print',
  close: 'Close',
  showMore: 'Show more',
  otherCategory: 'Other',
  or: 'or',
  empty: 'No shortcuts work here.',
  noMatches: (query) => `No shortcuts match “${query}”.`,
  matches: (count) => english.plural(count, { one: '# shortcut', other: '# shortcuts' }),
};
