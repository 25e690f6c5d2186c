import {
  canonicalKeys,
  claimOf,
  createStore,
  derive,
  inWords,
  isImePress,
  isModifierKey,
  isScrolling,
  type KeyEventLike,
  type Phrase,
  type Press,
  type Problem,
  phraseOf,
  type Readable,
  readKeys,
  type SettingsEdit,
  type Stroke,
  strokeOf,
} from '../../../../core/src/internal.ts';
import {
  askAboutApp,
  backendOf,
  handlersInApp,
  keymapOf,
  lifecycleOf,
  listeningOf,
  type Shortcuts,
  watchGlobalShortcuts,
} from '../../../../renderer/src/internal.ts';
import { type BindingFields, type BindingRef, entryOf, findBinding } from '../binding-ref.ts';
import { createListing, FILTERS, type SettingsCounts, type SettingsFilter, type SettingsGroup } from '../listing.ts';
import { appNamesOf, countAwaitedNames } from '../never-active.ts';
import { commandsAt, describePressed, type PressedKeys, strokeFor } from '../pressed-keys.ts';
import { changeBindings } from '../recording/change-bindings.ts';
import { describeRow, type SettingsBinding, type SettingsRow } from '../rows.ts';
import { isChangedHere, resetHere } from '../stored-bindings.ts';
import { historyOf } from './history.ts';

/** What the Settings page lists, and why. */
export interface SettingsState {
  readonly query: string;
  readonly pressed: PressedKeys | null;
  readonly filter: SettingsFilter;
  /** The commands that the search and the filter keep. `row` describes each. */
  readonly groups: readonly SettingsGroup[];
  /** How many they are. */
  readonly found: number;
  readonly counts: SettingsCounts;
  /** Whether a long list is still being checked. Until then a search by chord text, and two filters, may lag. */
  readonly busy: boolean;
  readonly canUndo: boolean;
  readonly problems: readonly Problem[];
}

/** The list of commands and its edits. An edit applies at once, and resolves with whether it was saved. */
export interface ListModel extends Readable<SettingsState> {
  /** Describes one command. Call it only for the rows that you draw. */
  row(id: string): SettingsRow;
  /** Searches by words, or by chord text such as `ctrl+shift` or `⌘K S`. Replaces the pressed keys. */
  setQuery(query: string): void;
  /** Searches by a keydown. It continues a sequence if a binding goes on that way, and otherwise starts over. */
  searchByKey(event: KeyEventLike): void;
  /** Keeps the commands that a press runs or begins; `null` keeps all. Replaces the query. */
  filterByPress(press: Press | null): void;
  setFilter(filter: SettingsFilter): void;
  add(id: string, keys: string): Promise<boolean>;
  /** `from` is the `keys` of one of the row's bindings; of several with those keys, the first. It keeps its other fields. */
  change(id: string, from: string, to: string): Promise<boolean>;
  remove(id: string, keys: string): Promise<boolean>;
  /** Changes some fields of one of the row's bindings; `undefined` takes a field away. `null` removes the binding. */
  editBinding(id: string, binding: SettingsBinding, fields: BindingFields | null): Promise<boolean>;
  /** Returns one command, or every listed one, to its defaults. */
  reset(id?: string): Promise<boolean>;
  /** Applies any edit, such as that of a review or an import, as one step of undo. */
  apply(edit: SettingsEdit): Promise<boolean>;
  undo(): Promise<boolean>;
}

export function createListModel(shortcuts: Shortcuts): ListModel {
  const { report } = lifecycleOf(shortcuts);
  const view = createStore({ query: '', strokes: [] as readonly Stroke[], filter: 'all' as SettingsFilter }, report);
  const { set: show, announce: notify } = view;
  const listing = createListing(shortcuts, notify);
  const history = historyOf(shortcuts);
  const globals = watchGlobalShortcuts(shortcuts);
  const { app } = backendOf(shortcuts);

  let state: SettingsState | undefined;
  /** Why the last edit could not even be tried. */
  let refusal: Phrase | undefined;
  let madeFrom: readonly unknown[] = [];

  const getState = (): SettingsState => {
    const recompiled = listing.refresh();
    const { problems: stored, locale } = shortcuts.getState();
    const busy = listing.busy();
    const canUndo = history.canUndo();
    const { query, strokes, filter } = view.get();
    // A name that the app sets for the first time can bring a binding to life.
    const names = countAwaitedNames(shortcuts);
    const sources = [query, strokes, filter, stored, refusal, busy, canUndo, globals.getState(), app.known, names];
    if (state && !recompiled && sources.every((source, index) => source === madeFrom[index])) return state;
    madeFrom = sources;

    const groups = listing.select(query, strokes, filter);
    const found = groups.reduce((sum, { ids }) => sum + ids.length, 0);
    const counts = state && !recompiled && busy === state.busy ? state.counts : listing.counts();
    const pressed = describePressed(keymapOf(shortcuts), strokes);
    const problems: readonly Problem[] = refusal
      ? [{ kind: 'save', message: inWords(refusal, locale) }, ...stored]
      : stored;
    state = { query, pressed, filter, groups, found, counts, busy, canUndo, problems };
    return state;
  };

  const apply = async (edit: SettingsEdit): Promise<boolean> => {
    refusal = undefined;
    try {
      return await history.apply(edit);
    } catch (error) {
      refusal = phraseOf(error);
      notify();
      throw error;
    }
  };
  /** Without `ref` it adds a binding, and without `fields` it removes one. */
  const edit = (id: string, ref: BindingRef | undefined, fields: BindingFields | null): Promise<boolean> => {
    const keymap = keymapOf(shortcuts);
    const command = keymap.require(id);
    const from = findBinding(keymap, id, typeof ref === 'string' ? canonicalKeys(ref, id) : ref);
    if (ref !== undefined && !from) {
      const keys = typeof ref === 'string' ? ref : ref.keys;
      throw new Error(`Command "${id}" has no binding "${keys}". Take one from row("${id}").`);
    }
    const [keys] = fields ? readKeys([fields.keys ?? from?.keys], id) : [];
    const to = fields ? entryOf(from, { ...fields, keys }) : undefined;
    // This throws for a bad condition, as the line above does for bad keys.
    claimOf(command, to);
    return apply(changeBindings(shortcuts, [{ command, from, to }]));
  };

  let subscribers = 0;
  const followRegistry = (listener: () => void): (() => void) => {
    subscribers++;
    const stopAsking = askAboutApp(shortcuts);
    // Commands that are registered one at a time would otherwise make the list anew for each.
    let isQueued = false;
    let isListening = true;
    const stop = shortcuts.subscribe(() => {
      if (isQueued) return;
      isQueued = true;
      queueMicrotask(() => {
        isQueued = false;
        if (isListening) listener();
      });
    });
    return () => {
      stop();
      stopAsking();
      if (isListening && !--subscribers) listing.rest();
      isListening = false;
    };
  };

  return {
    ...derive(getState, report, followRegistry, history.watch, (listener) => view.watch(['all'], listener)),
    row: (id) =>
      describeRow(
        keymapOf(shortcuts),
        keymapOf(shortcuts).require(id),
        isChangedHere(keymapOf(shortcuts), keymapOf(shortcuts).require(id)),
        globals.getState(),
        handlersInApp(shortcuts, id),
        app.known.embedded,
        appNamesOf(shortcuts),
      ),
    setQuery: (query) => show({ query, strokes: [] }),
    searchByKey(reported) {
      const event =
        reported.type === 'mousedown' || reported.type === 'wheel'
          ? listeningOf(shortcuts).input.correct(reported)
          : reported;
      if (!event?.key && !event?.code) return;
      const stroke = strokeOf(event);
      if (event.repeat || isImePress(event) || (isModifierKey(stroke.key) && event.type !== 'tap')) return;
      // Scrolling through the results is no search, unless it is bound.
      if (isScrolling(stroke) && !commandsAt(keymapOf(shortcuts), [stroke]).size) return;
      const longer = [...view.get().strokes, stroke];
      show({ query: '', strokes: commandsAt(keymapOf(shortcuts), longer).size ? longer : [stroke] });
    },
    filterByPress: (press) =>
      show(press ? { query: '', strokes: [strokeFor(press, keymapOf(shortcuts))] } : { strokes: [] }),
    setFilter(filter) {
      if (!FILTERS.includes(filter)) throw new Error(`Unknown filter "${filter}". Use ${FILTERS.join(', ')}.`);
      show({ filter });
    },
    add: (id, keys) => edit(id, undefined, { keys }),
    change: (id, from, keys) => edit(id, from, { keys }),
    remove: (id, keys) => edit(id, keys, null),
    editBinding: edit,
    reset(id) {
      const keymap = keymapOf(shortcuts);
      const commands = id === undefined ? keymap.listed() : [keymap.require(id)];
      const changed = commands.filter((command) => isChangedHere(keymap, command));
      return apply(resetHere(keymap, changed));
    },
    apply,
    undo: history.undo,
  };
}
