import type { CommandDefinition, Readable } from '../../../core/src/internal.ts';
import type { KeyDescription } from '../../../renderer/src/internal.ts';

/** Something to choose in the palette. */
export interface PaletteItem {
  /** Unique within its source. As a suggestion for a parameter, this is the value. */
  readonly id: string;
  readonly title: string;
  readonly description?: string;
  /** A heading to list it under. For a command, its category. */
  readonly group?: string;
  readonly icon?: string;
  /** More words that find it. */
  readonly keywords?: readonly string[];
  /** It is listed, but cannot be chosen. */
  readonly disabled?: boolean;
  /** Whether its row is ticked. Absent for an item that has no such state. */
  readonly checked?: boolean;
  /** Choosing it runs this command with `args`. The row shows the keys that do the same. */
  readonly command?: string;
  readonly args?: unknown;
  /** Choosing it opens this page. */
  readonly page?: PalettePage;
  /** Choosing it calls this, once the palette has closed and focus is back. */
  run?(): unknown;
}

/** What a source is asked with, beside the query. */
export interface PaletteRequest {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The parameters that the user has given so far. */
  readonly args: Readonly<Record<string, string>>;
}

/** Where items come from. */
export interface PaletteSource {
  /** A heading for its items, and its name in an error. */
  readonly title?: string;
  /** A list, or a function that is asked at each change of the query. */
  readonly items:
    | readonly PaletteItem[]
    | ((query: string, request: PaletteRequest) => readonly PaletteItem[] | Promise<readonly PaletteItem[]>);
  /** Milliseconds of quiet before the function is asked. Default: 150 once it has returned a promise, else 0. */
  readonly debounce?: number;
  /** The function has done the searching, so its items are shown as they come. */
  readonly searched?: boolean;
}

/** A list of its own inside the palette. */
export interface PalettePage {
  readonly title: string;
  readonly placeholder?: string;
  readonly sources: readonly PaletteSource[];
}

/** One value that a command asks for. The handler gets an object with all of them, by `name`. */
export interface PaletteParameter {
  readonly name: string;
  readonly title: string;
  readonly placeholder?: string;
  /** The text to start with. */
  readonly initial?: string | ((args: PaletteRequest['args']) => string);
  readonly suggestions?: PaletteSource['items'];
  /** Only a suggestion can be chosen. */
  readonly strict?: boolean;
  /** Returns what is wrong with a value, in words for the user. */
  validate?(value: string, args: PaletteRequest['args']): string | undefined;
}

/** An item that a search has found. */
export interface PaletteMatch {
  readonly item: PaletteItem;
  /** From 0 to 1. */
  readonly score: number;
  /** The places in the title to highlight. */
  readonly indexes?: readonly number[];
}

/** Finds items for a query that is not empty. `items` is the same array from one keystroke to the next. */
export type PaletteSearch = (query: string, items: readonly PaletteItem[]) => readonly PaletteMatch[];

/** The words that the model itself supplies. */
export interface PaletteModelStrings {
  /** The heading of the recent commands. */
  recent: string;
  /** The heading of commands beside other sources, and the title of the `>` mode. */
  commands: string;
  /** The row that takes a parameter as it is typed. */
  useValue(value: string): string;
  /** The title and category of the command that opens the palette, where the app has not declared it. */
  commandTitle: string;
  commandCategory: string;
}

/** What a key can do in an open palette. Only the element has `rebind`. */
export type PaletteAction =
  | 'next'
  | 'previous'
  | 'pageDown'
  | 'pageUp'
  | 'choose'
  | 'complete'
  | 'back'
  | 'close'
  | 'deleteWord'
  | 'deleteAll'
  | 'rebind';

/** Chords by action, written like a command's `keys`. An action or a platform that is left out keeps its defaults. */
export type PaletteKeys = { readonly [Action in PaletteAction]?: CommandDefinition['keys'] };

/** Options of a palette. */
export interface PaletteOptions {
  /** The command that opens it; it is registered if the app has not declared it. Default: `keywright.palette`. */
  readonly command?: string;
  /** Listed beside the commands. */
  readonly sources?: readonly PaletteSource[];
  /** Pages that a prefix of the query switches to, such as `@`. Unless it is set, `>` lists only the commands. */
  readonly modes?: Readonly<Record<string, PalettePage>>;
  /** Commands that open a page, by id: from their row, their keys or a menu. They need no handler. */
  readonly pages?: Readonly<Record<string, PalettePage>>;
  /** What commands ask for when they are run with no arguments, by id. */
  readonly parameters?: Readonly<Record<string, readonly PaletteParameter[]>>;
  /** The keys that work it while it is open. A mistake in them throws. */
  readonly keys?: PaletteKeys;
  /** Replaces the fuzzy search. */
  readonly search?: PaletteSearch;
  /** Where the use of commands is remembered; `null` for memory. Default: localStorage. */
  readonly history?: Pick<Storage, 'getItem' | 'setItem'> | null;
  readonly strings?: Partial<PaletteModelStrings>;
}

/** One line of the list. */
export interface PaletteRow extends PaletteMatch {
  /** The heading above it; empty for none. Rows with one heading are together. */
  readonly heading: string;
}

/** What a palette shows. */
export interface PaletteState {
  readonly open: boolean;
  /** As typed, with any prefix of a mode. */
  readonly query: string;
  /** The titles of the pages, or of the command and its parameters, that lead here. Empty at the top. */
  readonly breadcrumb: readonly string[];
  /** The title of the mode that the query's prefix has chosen. */
  readonly mode: string | undefined;
  readonly placeholder: string | undefined;
  /** Whether the query is the value of a parameter. */
  readonly asking: boolean;
  readonly rows: readonly PaletteRow[];
  /** The row that Enter chooses, or -1. */
  readonly active: number;
  /** Whether a source has yet to answer. */
  readonly loading: boolean;
  /** The sources that failed. The others still show. */
  readonly errors: readonly { readonly source: string; readonly message: string }[];
  /** Why the parameter was refused. */
  readonly invalid: string | undefined;
}

/**
 * A command palette with no view. While it is open it holds a modal layer. A view must give up focus when it hears that
 * `open` is false: the model then focuses the element that had focus before, and runs what was chosen.
 */
export interface PaletteModel extends Readable<PaletteState> {
  /** Opens it with the commands that are available where focus is. */
  show(query?: string): void;
  hide(): void;
  setQuery(query: string): void;
  /** Makes a row the active one, as when the pointer moves over it. */
  setActive(index: number): void;
  /** Chooses a row, by default the active one. */
  choose(index?: number): void;
  /** Goes back one page or parameter. Returns false at the top. */
  back(): boolean;
  /** Takes a keydown of the input. Returns whether it used the key, and has then prevented and stopped it. */
  handleKey(event: KeyboardEvent): boolean;
  /** What to press for an action, to draw a hint. Optional only so that an app's own stand-in for a model stays valid. */
  keysFor?(action: PaletteAction): KeyDescription;
  /** A row's title in pieces, with the matched ones marked. */
  highlight(row: PaletteRow): readonly { readonly text: string; readonly matched: boolean }[];
  /** Replaces the options. Cheap enough to call at every render. */
  configure(options: PaletteOptions): void;
  dispose(): void;
}
