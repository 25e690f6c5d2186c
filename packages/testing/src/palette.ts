/** Timers belong to every host, though not to the language. */
declare function setTimeout(callback: () => void, ms: number): unknown;

/** What the helpers use of a palette's model. */
export interface PaletteLike {
  show(query?: string): void;
  setQuery(query: string): void;
  choose(index?: number): void;
  getState(): {
    readonly open: boolean;
    readonly loading: boolean;
    readonly errors?: readonly { readonly source: string; readonly message: string }[];
    readonly rows: readonly { readonly item: { readonly title: string; readonly disabled?: boolean } }[];
  };
}

/** Works a palette as a user would. Each step waits for its sources, and gives the titles that are then listed. */
export interface PaletteDriver {
  open(query?: string): Promise<string[]>;
  /** Replaces the query. */
  type(query: string): Promise<string[]>;
  /** Chooses the row with this title, or else the active one. */
  choose(title?: string): Promise<string[]>;
}

const POLL_MS = 10;
/** How many titles an error shows. */
const LISTED = 20;

/** Drives a `<keywright-palette>` or a palette's model. `timeout` is how many milliseconds a source may take. */
export function drivePalette(
  palette: PaletteLike | { readonly model: PaletteLike | undefined },
  { timeout = 2000 } = {},
): PaletteDriver {
  const model = (): PaletteLike => {
    const found = 'getState' in palette ? palette : palette.model;
    if (!found)
      throw new Error('The palette has no registry yet. Put it in the page and set its "shortcuts" property.');
    return found;
  };
  const opened = (): PaletteLike => {
    if (!model().getState().open) throw new Error('The palette is closed. Call open() first.');
    return model();
  };
  const titles = (): string[] =>
    model()
      .getState()
      .rows.map(({ item }) => item.title);
  const listing = (): string => {
    const all = titles();
    const more = all.length > LISTED ? ` and ${all.length - LISTED} more` : '';
    const failures = (model().getState().errors ?? []).map(
      ({ source, message }) => ` ${source ? `The source "${source}"` : 'A source'} failed: ${message}`,
    );
    return `It lists ${JSON.stringify(all.slice(0, LISTED))}${more}.${failures.join('')}`;
  };
  const settled = async (): Promise<string[]> => {
    for (let waited = 0; model().getState().loading; waited += POLL_MS) {
      if (waited >= timeout) throw new Error(`A source of the palette did not answer in ${timeout} ms. ${listing()}`);
      await new Promise<void>((resolve) => setTimeout(resolve, POLL_MS));
    }
    return titles();
  };

  return {
    async open(query) {
      model().show(query);
      return settled();
    },
    async type(query) {
      opened().setQuery(query);
      return settled();
    },
    async choose(title) {
      const listed = await settled();
      const index = title === undefined ? undefined : listed.indexOf(title);
      const row = index === undefined ? undefined : opened().getState().rows[index];
      if (index !== undefined && !row) throw new Error(`The palette has no row "${title}". ${listing()}`);
      if (row?.item.disabled) throw new Error(`The row "${title}" is disabled.`);
      opened().choose(index);
      return settled();
    },
  };
}
