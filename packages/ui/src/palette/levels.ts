import type {
  PaletteItem,
  PaletteModelStrings,
  PaletteOptions,
  PalettePage,
  PaletteParameter,
  PaletteSource,
} from './types.ts';

/** One step into the palette: a page, or a parameter of a command. */
export type Level = { readonly returnQuery: string } & (
  | { readonly page: () => PalettePage | undefined }
  | {
      readonly command: { readonly id: string; readonly title: string };
      readonly parameters: readonly PaletteParameter[];
      readonly index: number;
      readonly args: Readonly<Record<string, string>>;
    }
);

/** What is listed, and for which text. */
export interface Scope {
  /** Another value means other sources. */
  readonly identity: unknown;
  readonly sources: readonly PaletteSource[];
  /** The query without the prefix of its mode. */
  readonly text: string;
  readonly mode?: string;
  readonly placeholder?: string;
  readonly parameter?: PaletteParameter;
}

export function scopeOf(
  level: Level | undefined,
  query: string,
  commands: readonly PaletteItem[],
  options: PaletteOptions,
  strings: PaletteModelStrings,
): Scope {
  if (level && 'page' in level) {
    const { sources = [], placeholder } = level.page() ?? {};
    return { identity: level, sources, text: query, placeholder };
  }
  if (level) {
    const parameter = level.parameters[level.index];
    const sources = parameter?.suggestions ? [{ items: parameter.suggestions }] : [];
    return {
      identity: level,
      sources,
      text: query,
      placeholder: parameter?.placeholder ?? parameter?.title,
      parameter,
    };
  }

  const { sources = [] } = options;
  const modes = { '>': { title: strings.commands, sources: [{ items: commands }] }, ...options.modes };
  const [prefix, page] =
    Object.entries<PalettePage>(modes)
      .filter(([start]) => start && query.startsWith(start))
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (prefix && page) {
    return {
      identity: prefix,
      sources: page.sources,
      text: query.slice(prefix.length),
      mode: page.title,
      placeholder: page.placeholder,
    };
  }
  const commandSource = { title: sources.length ? strings.commands : undefined, items: commands };
  return { identity: '', sources: [commandSource, ...sources], text: query };
}

export function breadcrumbOf(levels: readonly Level[]): string[] {
  return levels.flatMap((level) => {
    if ('page' in level) return level.page()?.title ?? [];
    const title = level.parameters[level.index]?.title ?? '';
    return level.index ? title : [level.command.title, title];
  });
}

const entryOf = <T>(table: Readonly<Record<string, T>> | undefined, id: string): T | undefined =>
  table && Object.hasOwn(table, id) ? table[id] : undefined;

/** The page or the first parameter that an item leads to, if any. Going back restores `returnQuery`. */
export function levelFor(
  { page, command: id, args }: Pick<PaletteItem, 'page' | 'command' | 'args'>,
  returnQuery: string,
  getOptions: () => PaletteOptions,
  titleOf: (id: string) => string,
): Level | undefined {
  if (page) return { returnQuery, page: () => page };
  if (id === undefined || args !== undefined) return undefined;
  if (entryOf(getOptions().pages, id)) return { returnQuery, page: () => entryOf(getOptions().pages, id) };
  const parameters = entryOf(getOptions().parameters, id);
  return parameters?.length
    ? { returnQuery, command: { id, title: titleOf(id) }, parameters, index: 0, args: {} }
    : undefined;
}
