import type { PaletteKeys, PaletteModelStrings, PaletteState } from './types.ts';

export const STRINGS: PaletteModelStrings = {
  recent: 'Recent',
  commands: 'Commands',
  useValue: (value) => `Use “${value}”`,
  commandTitle: 'Show All Commands',
  commandCategory: 'Help',
};

export const DEFAULT_KEYS: Required<PaletteKeys> = {
  // Every text field and list of macOS moves with these Emacs keys. Elsewhere they mean New and Print.
  next: { mac: ['down', 'ctrl+n'], default: 'down' },
  previous: { mac: ['up', 'ctrl+p'], default: 'up' },
  pageDown: 'pagedown',
  pageUp: 'pageup',
  choose: 'enter',
  complete: 'tab',
  back: 'backspace',
  close: 'escape',
  deleteWord: 'ctrl+w',
  deleteAll: 'ctrl+u',
  rebind: 'mod+enter',
};

export const CLOSED: PaletteState = {
  open: false,
  query: '',
  breadcrumb: [],
  mode: undefined,
  placeholder: undefined,
  asking: false,
  rows: [],
  active: -1,
  loading: false,
  errors: [],
  invalid: undefined,
};
