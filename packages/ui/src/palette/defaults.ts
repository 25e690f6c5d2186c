import type { PaletteModelStrings, PaletteState } from './types.ts';

export const STRINGS: PaletteModelStrings = {
  recent: 'Recent',
  commands: 'Commands',
  useValue: (value) => `Use “${value}”`,
  commandTitle: 'Show All Commands',
  commandCategory: 'Help',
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
