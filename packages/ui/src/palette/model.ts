import { createStore, type Layout } from '../../../core/src/internal.ts';
import { focusedElement, keymapOf, lifecycleOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { echoInLayer } from '../base/element-command.ts';
import { rememberFocus } from '../base/return-focus.ts';
import { withStrings, wordsFor } from '../base/words.ts';
import { type CommandSnapshot, createCommandItems } from './command-items.ts';
import { CLOSED, STRINGS } from './defaults.ts';
import { createFeed, type Feed, listChanged } from './feed.ts';
import { fuzzySearch, matchedOffsets } from './fuzzy.ts';
import { createHistory } from './history.ts';
import { createPaletteKeymap, type PaletteKeymap } from './keymap.ts';
import { handlePaletteKey, nearestEnabled } from './keys.ts';
import { breadcrumbOf, type Level, levelFor, type Scope, scopeOf } from './levels.ts';
import { handleOpeners } from './openers.ts';
import { retypings } from './other-layouts.ts';
import { piecesOf, rowsOf } from './rows.ts';
import type { PaletteItem, PaletteModel, PaletteModelStrings, PaletteOptions, PaletteState } from './types.ts';
import { warmUpSearch } from './warm-up.ts';

/** One spell of being open. */
interface Visit {
  readonly commands: CommandSnapshot;
  readonly uses: ReadonlyMap<string, number>;
  readonly levels: Level[];
  readonly undos: readonly (() => void)[];
  readonly returnFocus: () => void;
  query: string;
  scope?: Scope;
  queries: readonly string[];
  feeds: Feed[];
  /** The item that the user has moved to. It stays active when late answers change the list. */
  picked?: PaletteItem;
  /** Asks the app again why it refused the last value, since its words may have changed. */
  refusal?: () => string | undefined;
}

/** Tells the layers of two palettes on one registry apart. */
let visits = 0;

/** Creates a command palette with no view, and handles the commands that open it. */
export function createPaletteModel(shortcuts: Shortcuts, initial: PaletteOptions = {}): PaletteModel {
  return createModelOn(shortcuts, createPaletteKeymap(shortcuts), initial);
}

/** The same for a view that reads the palette's keymap too. */
export function createModelOn(shortcuts: Shortcuts, keymap: PaletteKeymap, initial: PaletteOptions): PaletteModel {
  const { untilDisposed } = lifecycleOf(shortcuts);
  const store = createStore<PaletteState>(CLOSED, lifecycleOf(shortcuts).report);
  const snapshotCommands = createCommandItems(shortcuts);
  const history = createHistory(() => options.history);
  /** By name. The user may have switched away from the layout that typed the query. */
  const layouts = new Map<string, Layout>();
  let options = initial;
  let visit: Visit | undefined;
  let openers: { key: string; release(): void } | undefined;

  const strings = (): PaletteModelStrings =>
    withStrings(wordsFor(shortcuts.getState().locale, 'palette', STRINGS), options.strings);
  const commandId = (): string => options.command ?? 'keywright.palette';
  const scopeNow = ({ levels, query, commands }: Visit): Scope =>
    scopeOf(levels.at(-1), query, commands.items, options, strings());

  const publish = (): void => {
    if (!visit?.scope) return;
    const { query, scope, queries, feeds, levels, uses, picked } = visit;
    const { parameter, mode, placeholder } = scope;
    const recent = levels.length ? undefined : strings().recent;
    const rows = rowsOf(feeds, { queries, search: options.search ?? fuzzySearch, uses, recent });
    if (parameter && !parameter.strict && query && rows[0]?.item.title !== query) {
      rows.unshift({ item: { id: query, title: strings().useValue(query) }, score: 1, indexes: [], heading: '' });
    }
    const kept = picked ? rows.findIndex(({ item }) => item.id === picked.id && item.title === picked.title) : -1;
    store.set({
      open: true,
      query,
      breadcrumb: breadcrumbOf(levels),
      mode,
      placeholder,
      asking: parameter !== undefined,
      rows,
      active: kept >= 0 ? kept : nearestEnabled(rows, 0, 1),
      loading: feeds.some(({ loading }) => loading),
      errors: feeds.flatMap(({ source, error }) =>
        error === undefined ? [] : { source: source.title ?? '', message: error },
      ),
      invalid: undefined,
    });
  };

  /** Asks the sources for a query. `only` limits it to some of them, for the same query. */
  const ask = (query: string, only: (index: number) => boolean = () => true): void => {
    if (!visit) return;
    if (query !== visit.query) visit.picked = undefined;
    visit.query = query;
    const scope = scopeNow(visit);
    const isFirst = scope.identity !== visit.scope?.identity || scope.sources.length !== visit.feeds.length;
    if (isFirst) {
      for (const feed of visit.feeds) feed.cancel();
      visit.feeds = scope.sources.map((source) => createFeed(source, publish));
      visit.picked = undefined;
    }
    const text = scope.text.trim();
    const level = visit.levels.at(-1);
    visit.scope = scope;
    visit.queries = text ? [text, ...retypings(text, layouts.values())] : [];
    for (const [index, source] of scope.sources.entries()) {
      if (isFirst || only(index))
        visit.feeds[index]?.ask(source, text, level && 'args' in level ? level.args : {}, isFirst);
    }
    publish();
  };

  const enter = (level: Level): void => {
    visit?.levels.push(level);
    const { initial = '' } = ('parameters' in level && level.parameters[level.index]) || {};
    ask(typeof initial === 'function' ? initial('args' in level ? level.args : {}) : initial);
  };

  const levelOf = (item: Pick<PaletteItem, 'page' | 'command' | 'args'>): Level | undefined =>
    levelFor(
      item,
      visit?.query ?? '',
      () => options,
      (id) => keymapOf(shortcuts).command(id)?.definition.title ?? id,
    );

  const open = (query: string, id?: string): void => {
    if (!visit) {
      const opener = focusedElement();
      const returnFocus = rememberFocus(opener);
      const commands = snapshotCommands(opener, commandId());
      const layer = `keywright-palette-${++visits}`;
      const undos = [shortcuts.pushLayer(layer, { modal: true }), echoInLayer(shortcuts, commandId(), layer, hide)];
      if (!options.search) undos.push(warmUpSearch(commands.items));
      visit = { commands, uses: history.read(), levels: [], undos, returnFocus, query, queries: [], feeds: [] };
    }
    visit.levels.length = 0;
    try {
      const level = levelOf({ command: id });
      if (level) enter(level);
      else ask(query);
    } catch (error) {
      // One of the app's functions failed. A palette that never showed must not block the keys with its layer.
      if (!store.get().open) hide();
      throw error;
    }
  };

  function hide(): void {
    const ended = visit;
    if (!ended) return;
    visit = undefined;
    for (const feed of ended.feeds) feed.cancel();
    for (const undo of ended.undos) undo();
    store.set(CLOSED);
    ended.returnFocus();
  }

  const finish = ({ commands }: Visit, item: PaletteItem): void => {
    hide();
    if (item.command !== undefined) commands.run(item.command, item.args);
    else void runItem(item);
  };

  const answer = (level: Extract<Level, { args: unknown }>, value: string, current: Visit): void => {
    const { name = '', validate } = level.parameters[level.index] ?? {};
    current.refusal = () => validate?.(value, level.args);
    const invalid = current.refusal();
    const args = { ...level.args, [name]: value };
    if (invalid) store.set({ invalid });
    else if (level.index + 1 < level.parameters.length)
      enter({ ...level, index: level.index + 1, args, returnQuery: current.query });
    else finish(current, { ...level.command, command: level.command.id, args });
  };

  const choose = (index = store.get().active): void => {
    const item = store.get().rows[index]?.item;
    if (!visit || item?.disabled) return;
    const level = visit.levels.at(-1);
    if (level && 'args' in level) {
      if (item || !visit.scope?.parameter?.strict) answer(level, item?.id ?? visit.query, visit);
      return;
    }
    if (!item) return;
    if (item.command !== undefined && item.args === undefined) history.note(item.command);
    const next = levelOf(item);
    if (next) enter(next);
    else finish(visit, item);
  };

  const configure = (next: PaletteOptions): void => {
    const hasNewKeys = keymap.set(next.keys);
    options = next;
    const { commandTitle: title, commandCategory: category } = strings();
    const wanted = {
      command: commandId(),
      title,
      category,
      pages: Object.keys(next.pages ?? {}),
      asking: Object.keys(next.parameters ?? {}),
    };
    const key = JSON.stringify(wanted);
    if (key !== openers?.key) {
      openers?.release();
      openers = { key, release: handleOpeners(shortcuts, wanted, (id) => open('', id)) };
    }
    if (!visit) return;
    // A view may pass equal lists at every render, and publishing would make it render again.
    const { feeds, query } = visit;
    const changed = scopeNow(visit).sources.map(({ items }, index) => listChanged(items, feeds[index]));
    if (changed.includes(true) || changed.length !== feeds.length) ask(query, (index) => changed[index] === true);
    else if (hasNewKeys) store.announce();
  };

  configure(initial);
  const unsubscribe = shortcuts.subscribe(({ layout }) => layout && layouts.set(layout.name, layout));
  const relist = (): void => {
    if (!visit) return;
    visit.commands.retitle();
    const { sources } = scopeNow(visit);
    const invalid = store.get().invalid && visit.refusal?.();
    ask(visit.query, (index) => Array.isArray(sources[index]?.items));
    if (invalid) store.set({ invalid });
  };
  const unwatch = lifecycleOf(shortcuts).watch(['locale'], () => {
    configure(options);
    // A view that draws `keysFor` has news even while the palette is closed.
    if (visit) relist();
    else store.announce();
    // Other elements retitle their own commands on hearing of the same change.
    queueMicrotask(relist);
  });

  const opens = (index: number): boolean => Boolean(levelOf(store.get().rows[index]?.item ?? {}));

  const model: PaletteModel = {
    ...store.readable,
    hide,
    choose,
    configure,
    show: (query = '') => open(query),
    setQuery: (query) => ask(query),
    setActive(index) {
      const { rows, active } = store.get();
      const item = rows[index]?.item;
      if (!visit || !item || item.disabled || index === active) return;
      visit.picked = item;
      store.set({ active: index });
    },
    back() {
      const level = visit?.levels.pop();
      if (level) ask(level.returnQuery);
      return level !== undefined;
    },
    handleKey: (event) => handlePaletteKey({ shortcuts, model, keymap, opens }, event),
    keysFor: keymap.describe,
    highlight({ item: { title }, indexes }) {
      const found = visit?.queries.map((query) => matchedOffsets(query, title)).find((offsets) => offsets.length);
      return piecesOf(title, indexes ?? found ?? []);
    },
    dispose: untilDisposed(() => {
      hide();
      unsubscribe();
      unwatch();
      openers?.release();
    }),
  };
  return model;
}

async function runItem(item: PaletteItem): Promise<void> {
  try {
    await item.run?.();
  } catch (error) {
    console.error(`Keywright: the palette item "${item.title}" failed.`, error);
  }
}
