import {
  createPaletteModel,
  type PaletteItem,
  type PaletteMatch,
  type PaletteModel,
  type PaletteOptions,
  type PalettePage,
  type PaletteParameter,
  type PaletteRequest,
  type PaletteRow,
  type PaletteRowDetails,
  type PaletteSearch,
  type PaletteSource,
  type PaletteState,
} from 'keywright/ui';
import { follow } from './extras.ts';
import { phrase, read } from './read.ts';
import { shortcuts } from './registry.ts';
import { readDescription } from './results.ts';

declare const json: unknown;
declare const domEvent: KeyboardEvent;

type Args = Readonly<Record<string, string>>;
type Pieces = readonly { text: string; matched: boolean }[];

/** Reads an item that the palette hands back. */
export function readItem(item: PaletteItem): void {
  read<string>(item.id, item.title);
  read<string | undefined>(item.description, item.group, item.icon, item.command);
  read<readonly string[] | undefined>(item.keywords);
  read<boolean | undefined>(item.disabled);
  read<unknown>(item.args, item.run?.());
  read<PalettePage | undefined>(item.page);
}

/** Reads a row. */
export function readRow(row: PaletteRow): void {
  readItem(row.item);
  read<number>(row.score);
  read<readonly number[] | undefined>(row.indexes);
  read<string>(row.heading);
}

/** Reads what `renderRow` is told of a row. */
export function readRowDetails(details: PaletteRowDetails): void {
  read<boolean>(details.active, details.opens);
  read<Pieces>(details.pieces);
  if (details.keys !== undefined) readDescription(details.keys);
}

/** Reads the state of a palette. */
export function readPaletteState(state: PaletteState): void {
  read<boolean>(state.open, state.asking, state.loading);
  read<string>(state.query);
  read<readonly string[]>(state.breadcrumb);
  read<string | undefined>(state.mode, state.placeholder, state.invalid);
  read<number>(state.active);
  read<readonly { source: string; message: string }[]>(state.errors);
  state.rows.forEach(readRow);
}

function find(query: string, request: PaletteRequest): readonly PaletteItem[] {
  read<AbortSignal>(request.signal);
  read<Args>(request.args);
  return [{ id: query, title: query }];
}
// An app's own tests call its sources.
const found = find('a', { signal: AbortSignal.abort(), args: {} });

const sources: readonly PaletteSource[] = [
  { items: found },
  { items: find },
  { title: 'Notes', items: async (query, request) => find(query, request), debounce: 100, searched: true },
];
const page: PalettePage = { title: 'Notes', placeholder: 'Find a note', sources };

const item: PaletteItem = {
  id: 'note.1',
  title: 'Shopping',
  description: 'Yesterday',
  group: 'Notes',
  icon: 'note',
  keywords: ['list'] as const,
  disabled: false,
  command: 'file.open',
  args: json,
  page,
  run: () => json,
};

const parameters: readonly PaletteParameter[] = [
  { name: 'folder', title: 'Folder' },
  { name: 'file', title: 'File', placeholder: 'Name', initial: 'Untitled', suggestions: [item] as const, strict: true },
  {
    name: 'line',
    title: 'Line',
    initial: (args) => phrase<[Args]>(args),
    suggestions: async (query, request) => find(query, request),
    validate: (value, args) => phrase<[string, Args]>(value, args) || undefined,
  },
];

const search: PaletteSearch = (query, items): readonly PaletteMatch[] => {
  read<string>(query);
  items.forEach(readItem);
  return [
    { item, score: 1, indexes: [0] as const },
    { item, score: 0 },
  ];
};

/** Every option of a palette. */
export const paletteOptions: PaletteOptions = {
  command: 'palette.open',
  sources,
  modes: { '#': page },
  pages: { 'file.open': { title: 'Open', sources: [] } },
  parameters: { 'view.zoom': parameters },
  search,
  history: { getItem: (key) => phrase<[string]>(key) || null, setItem: (key, value) => read<string>(key, value) },
  strings: {
    recent: 'Recent',
    commands: 'Commands',
    useValue: (value) => phrase<[string]>(value),
    commandTitle: 'Palette',
    commandCategory: 'View',
  },
};

/** The model of a palette that the app draws. */
export const palette: PaletteModel = createPaletteModel(shortcuts, paletteOptions);
createPaletteModel(shortcuts).configure({ history: null, strings: {} });
palette.configure({ history: localStorage });
palette.configure({});
palette.show();
palette.show('#');
palette.setQuery('shop');
palette.setActive(1);
palette.choose();
palette.choose(1);
read<boolean>(palette.back(), palette.handleKey(domEvent));
for (const row of palette.getState().rows) read<Pieces>(palette.highlight(row));
follow(palette, readPaletteState);
palette.hide();
palette.dispose();
