import {
  type Binding,
  type Command,
  capOf,
  createStore,
  derive,
  getOrCreate,
  joinCaps,
  judgeBinding,
  type Keymap,
  type Platform,
  type Readable,
  spokenForm,
  titleOf,
} from '../../../core/src/internal.ts';
import { type KeyDescription, keymapOf, lifecycleOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { fold } from '../base/fold.ts';
import { type KeyQuery, parseKeyQuery, type Spelling, spellingOf } from '../base/key-query.ts';
import { captureWorkingKeys } from './working-keys.ts';

/** A command, and every binding that runs it. Bindings with a title of their own have a row of their own. */
export interface CheatsheetRow {
  readonly id: string;
  readonly title: string;
  /** Empty for a command that has none. */
  readonly category: string;
  readonly keys: readonly Omit<KeyDescription, 'aria'>[];
}

/** What a cheat sheet shows. */
export interface CheatsheetState {
  readonly query: string;
  /** The first rows that match. Those of a category are together; those with none come last. */
  readonly rows: readonly CheatsheetRow[];
  /** Whether `showMore` would add rows. */
  readonly hasMore: boolean;
  /** How many rows match the query; `null` while there is no query. */
  readonly matches: number | null;
}

/** The shortcuts that worked when it was made. It follows rebinds, the layout and the preference. */
export interface CheatsheetModel extends Readable<CheatsheetState> {
  /** Keeps the rows that have every word in their title, category, description, keywords or keys. */
  setQuery(query: string): void;
  showMore(): void;
  /** Every row, whatever the query. */
  all(): CheatsheetRow[];
  /** @internal Works out some more rows ahead of a search. Returns whether any are left. */
  prepare(): boolean;
}

/** How many rows come at a time. */
export const PAGE_SIZE = 90;
/** With more commands than this, opening and each keystroke give only the first rows, so that they fit in a frame. */
export const LONG = 300;
const FIRST_ROWS = 12;

interface Entry {
  readonly row: CheatsheetRow;
  /** What the app says of the command, and the same with the names of its keys. */
  readonly text: string;
  readonly words: string;
  readonly spellings: readonly Spelling[];
}

function byCategory(commands: readonly Command[]): Command[] {
  const groups = new Map<string, Command[]>();
  for (const command of commands) {
    const category = command.definition.category ?? '';
    if (!groups.get(category)?.push(command)) groups.set(category, [command]);
  }
  const rest = groups.get('') ?? [];
  groups.delete('');
  return [...groups.values(), rest].flat();
}

/** A binding's label and spoken form as they are with no locale. */
function inEnglish(steps: readonly (readonly string[])[], platform: Platform): string[] {
  const caps = steps.map((names) => names.map((name) => capOf(name, { platform })));
  return [joinCaps(caps, platform), spokenForm(steps, { platform })];
}

/** This runs over every row at each keystroke, so it makes no closures and no long lists. */
function firstMatches(
  entries: readonly Entry[],
  words: string[],
  keys: KeyQuery | undefined,
  limit: number,
): Omit<CheatsheetState, 'query'> {
  const rows: CheatsheetRow[] = [];
  let count = 0;
  next: for (const entry of entries) {
    // "Ctrl B" does not ask for every Ctrl shortcut with a B in its title.
    const all = keys?.isShortcut ? entry.text : entry.words;
    for (const word of words) {
      if (all.includes(word)) continue;
      if (keys?.mayBeKeys && entry.spellings.some(keys.matchesKeys)) break;
      continue next;
    }
    if (count++ < limit) rows.push(entry.row);
  }
  return { rows, hasMore: count > limit, matches: words.length ? count : null };
}

/** The model of a cheat sheet, for what works now with focus on `element`. Default: the focused element. */
export function createCheatsheetModel(shortcuts: Shortcuts, element?: Element | null): CheatsheetModel {
  const { report } = lifecycleOf(shortcuts);
  const working = captureWorkingKeys(shortcuts, element);
  const listCommands = (): Command[] =>
    byCategory(
      keymapOf(shortcuts)
        .listed()
        .filter(({ id }) => working.has(id)),
    );
  let commands = listCommands();
  const firstRows = commands.length > LONG ? FIRST_ROWS : PAGE_SIZE;
  const view = createStore({ query: '', limit: firstRows }, report);
  let state: CheatsheetState | undefined;
  let made: { keymap: Keymap; version: number; entries: Entry[]; next: number } | undefined;

  const entryOf = ({ id, definition }: Command, title: string, bindings: readonly Binding[]): Entry => {
    const { platform, locale } = keymapOf(shortcuts);
    const verdicts = bindings.map((binding) => judgeBinding(keymapOf(shortcuts), binding));
    const keys = verdicts
      .map(({ explanation: { label, caps }, names }) => ({
        label,
        caps,
        spoken: spokenForm(names, keymapOf(shortcuts)),
      }))
      // Two bindings can be one press, as `mod+k` and `ctrl+k` are on Linux.
      .filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index);
    const { category = '', description = '', keywords = [] } = definition;
    const text = fold([title, category, description, ...keywords].join(' '));
    const words = keys.flatMap(({ label, spoken }) => [label, spoken]);
    const steps = verdicts.map(({ names }) => names);
    if (locale) words.push(...steps.flatMap((names) => inEnglish(names, platform)));
    return {
      row: { id, title, category, keys },
      text,
      words: `${text} ${fold(words.join(' '))}`,
      spellings: steps.map(spellingOf),
    };
  };

  const entriesOf = (command: Command): Entry[] => {
    const byTitle = new Map<string, Binding[]>();
    for (const binding of working.of(command.id)) getOrCreate(byTitle, titleOf(binding), () => []).push(binding);
    return Array.from(byTitle, ([title, bindings]) => entryOf(command, title, bindings));
  };

  /** Finding a binding's press is the dear part, so it is done only for as many rows as are wanted. */
  const entries = (wanted: number): readonly Entry[] => {
    const keymap = keymapOf(shortcuts);
    if (made?.keymap !== keymap || made.version !== keymap.version) {
      // A change of language gives some commands another title and category.
      if (made) commands = listCommands();
      made = { keymap, version: keymap.version, entries: [], next: 0 };
      state = undefined;
    }
    while (made.entries.length < wanted && made.next < commands.length) {
      made.entries.push(...entriesOf(commands[made.next++] as Command));
    }
    return made.entries;
  };

  const getState = (): CheatsheetState => {
    const { query, limit } = view.get();
    const words = fold(query).split(/\s+/).filter(Boolean);
    const known = entries(words.length ? Infinity : limit + 1);
    if (state) return state;
    // The words have a chord as each language shows it, but not as users may spell it.
    const keys = words.length ? parseKeyQuery(query, keymapOf(shortcuts)) : undefined;
    state = { query, ...firstMatches(known, words, keys, limit) };
    return state;
  };

  const change = (query: string, limit: number): void => {
    if (query !== view.get().query || limit !== view.get().limit) state = undefined;
    view.set({ query, limit });
  };

  return {
    ...derive(getState, report, shortcuts.subscribe, view.readable.subscribe),
    setQuery: (text) => change(text, firstRows),
    showMore() {
      const { query, limit } = view.get();
      change(query, limit - (limit % PAGE_SIZE) + PAGE_SIZE);
    },
    all: () => entries(Infinity).map(({ row }) => row),
    prepare() {
      const wanted = entries(0).length + PAGE_SIZE;
      return entries(wanted).length >= wanted;
    },
  };
}
