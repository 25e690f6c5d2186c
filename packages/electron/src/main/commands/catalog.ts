import type { WebContents } from 'electron';
import {
  attempt,
  type Command,
  type Commands,
  getOrCreate,
  LIMITS,
  type Platform,
  type PresetKeys,
  parseCommands,
  parsePresets,
  type SharedPreset,
  shareDefinition,
} from '../../../../core/src/internal.ts';
import type { CommandChanges, HostState, SharedCommands } from '../../channels.ts';
import { areAlike, createPageCommands, type PageCommands } from './page-commands.ts';

/** Whose commands count: main's alone, main's and one page's, or those of main and all pages. */
export type Scope = 'main' | WebContents | 'all';

/** Every command that main knows: those of `setupShortcuts`, of `service.register`, and of each page. */
export interface Catalog {
  /** Throws on a bad command, and then adds none. Returns its undo. */
  register(commands: Commands): () => void;
  /** Takes in what a page has reported. */
  hear(page: WebContents, changes: CommandChanges): void;
  forget(page: WebContents): void;
  /** The smallest scope that has a page's commands. */
  scopeOf(page: WebContents | 'all' | undefined): Scope;
  /** One page for each set of commands among these, in an order that does not depend on theirs. */
  unlike(some: readonly WebContents[]): WebContents[];
  command(id: string, scope: Scope): Command | undefined;
  commands(scope: Scope): Command[];
  /** Every definition in force anywhere. An id can have several. */
  definitions(): Command[];
  /** Those of `service.register`, for pages. The same list until they change. */
  shared(): HostState['registered'];
  /** The app's commands that a page has not declared. `hasSetUp`: it has those of `setupShortcuts`, unreported. */
  lackedBy(page: WebContents, hasSetUp: boolean): SharedCommands;
  /** The app's presets, and the last one that only a page had. The same map until they change. */
  presets(): ReadonlyMap<string, PresetKeys>;
  /** Counts the changes of the commands. */
  version(): number;
}

/** Main's later commands outrank its earlier ones, until a page says where they stand among its own. */
const FIRST_LATE_ORDER = 2 ** 32;
const PROBLEMS_NAMED = 10;

/** `onChange` hears at once of each command that changes, and of the page if it changes only there. */
export function createCatalog(
  platform: Platform,
  given: { commands: readonly Command[]; presets: ReadonlyMap<string, PresetKeys> },
  onChange: (id: string, page?: WebContents) => void,
): Catalog {
  const setUp = new Map(given.commands.map((command) => [command.id, command]));
  /** The definitions of each id, with their JSON. The first is in force. */
  const registered = new Map<string, Map<Command, string>>();
  const pages = new Map<WebContents, PageCommands>();
  let { presets } = given;
  let shared: HostState['registered'];
  let nextOrder = FIRST_LATE_ORDER;
  let version = 0;

  const changed = (id: string, page?: WebContents): void => {
    version++;
    if (!page) shared = undefined;
    onChange(id, page);
  };
  const registeredAs = (id: string): Command | undefined => registered.get(id)?.keys().next().value;
  const pagesIn = (scope: Scope): PageCommands[] =>
    scope === 'all' ? [...pages.values()] : scope === 'main' ? [] : [pages.get(scope) ?? []].flat();

  const command: Catalog['command'] = (id, scope) => {
    const notes = pagesIn(scope).flatMap(({ byId }) => byId.get(id) ?? []);
    const owner = notes.find(({ own }) => own);
    // As in the page itself, its own definition goes before one from `service.register`.
    const found = setUp.get(id) ?? (scope === 'all' ? registeredAs(id) : undefined) ?? owner?.own ?? registeredAs(id);
    const note = owner ?? notes[0];
    return found && note ? { ...found, order: note.order, isScoped: notes.some(({ isScoped }) => isScoped) } : found;
  };

  /** A page gets all of them as one list, in which an alias must not be an id too. */
  const textFor = ({ definition, aliases }: Command, text: string): string => {
    const free = aliases.filter((alias) => !registered.has(alias));
    return free.length < aliases.length ? shareDefinition({ ...definition, aliases: free }) : text;
  };

  const learnPreset = ({ name, keys }: SharedPreset): void => {
    if (given.presets.has(name)) return;
    const learned = parsePresets({ [name]: { title: name, keys: Object.fromEntries(keys) } }, platform);
    presets = new Map([...given.presets, ...learned]);
  };

  const catalog: Catalog = {
    command,
    presets: () => presets,
    version: () => version,
    scopeOf: (page) => (page && (page === 'all' ? pages.size : pages.has(page)) ? page : 'main'),
    unlike: (some) =>
      [...new Set([...pages.keys(), ...some])]
        .filter((page) => some.includes(page))
        .filter(
          (page, index, all) =>
            all.findIndex((it) => it === page || areAlike(pages.get(it), pages.get(page))) === index,
        ),
    commands(scope) {
      const inPages = pagesIn(scope).flatMap(({ byId }) => [...byId.keys()]);
      return [...new Set([...setUp.keys(), ...registered.keys(), ...inPages])].flatMap(
        (id) => command(id, scope) ?? [],
      );
    },
    definitions: () => [
      ...setUp.values(),
      ...[...registered.keys()].flatMap((id) => registeredAs(id) ?? []),
      ...[...pages.values()].flatMap(({ byId }) => [...byId.values()].flatMap(({ own }) => own ?? [])),
    ],
    shared() {
      if (registered.size) shared ??= Array.from(registered, ([id, [first]]) => [id, first ? textFor(...first) : '']);
      return shared;
    },
    lackedBy(page, hasSetUp) {
      const isLacked = (id: string): boolean =>
        !registered.has(id) && !pages.get(page)?.byId.has(id) && !(hasSetUp && setUp.has(id));
      const lacked = [
        ...catalog
          .commands('all')
          .filter(({ id }) => isLacked(id))
          .sort((a, b) => a.order - b.order),
        ...[...registered.keys()].flatMap((id) => registeredAs(id) ?? []),
      ];
      // They come from several lists, and in one list no name may stand for two commands.
      const names = new Set(lacked.map(({ id }) => id));
      return lacked.map(({ id, definition, aliases }) => {
        const free = aliases.filter((alias) => !names.has(alias) && names.add(alias));
        return [id, shareDefinition(free.length < aliases.length ? { ...definition, aliases: free } : definition)];
      });
    },
    register(definitions) {
      const parsed = parseCommands(definitions, platform, 'declared', nextOrder);
      const long = parsed.find(({ id }) => id.length > LIMITS.idLength);
      if (long) throw new Error(`The id "${long.id.slice(0, 40)}…" has more than ${LIMITS.idLength} characters.`);
      nextOrder += parsed.length;
      const known = parsed.filter(({ id }) => setUp.has(id) || registered.has(id)).slice(0, PROBLEMS_NAMED);
      const clashes = known.map(({ id }) => `Command "${id}" is already registered.`);
      if (clashes.length) console.warn(`Keywright: ${clashes.join(' ')} The first definition stays in force.`);

      const added = parsed.filter(({ id }) => !setUp.has(id));
      for (const each of added) {
        getOrCreate(registered, each.id, () => new Map()).set(each, shareDefinition(each.definition));
        changed(each.id);
      }
      return () => {
        for (const each of added.splice(0)) {
          const all = registered.get(each.id);
          if (all?.delete(each) && !all.size) registered.delete(each.id);
          changed(each.id);
        }
      };
    },
    hear(page, changes) {
      const { set, removed, preset } = changes;
      const known = getOrCreate(pages, page, () => createPageCommands(platform, (id) => setUp.has(id)));
      const problems = known.apply(changes).slice(0, PROBLEMS_NAMED);
      if (problems.length) console.warn(`Keywright: ${problems.join(' ')}`);
      for (const id of [...removed, ...set.map(({ id }) => id)]) changed(id, page);
      if (preset) attempt(() => learnPreset(preset), console.error);
    },
    forget(page) {
      const ids = pages.get(page)?.byId.keys() ?? [];
      pages.delete(page);
      for (const id of ids) changed(id, page);
    },
  };
  return catalog;
}
