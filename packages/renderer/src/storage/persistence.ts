import {
  asError,
  attempt,
  costProblems,
  type EntryChange,
  type EntryStorage,
  entriesBefore,
  entriesOf,
  entryKey,
  entryReaderOf,
  type Keymap,
  type Phrase,
  phraseOf,
  problemOf,
  problemsInWords,
  type SavedSettings,
  type Settings,
  type SettingsEdit,
  type StoredEntry,
  storagePhrase,
  withEntries,
} from '../../../core/src/internal.ts';
import type { Store } from '../state/state.ts';
import { completeEdit } from './complete-edit.ts';
import { createSaveProblems } from './save-problems.ts';

/** Keeps the state in step with a storage. */
export interface Persistence {
  readonly ready: Promise<void>;
  /** Applies an edit at once, and resolves with what it changed once that is saved. If that fails, it is taken back. */
  edit(edit: SettingsEdit): Promise<readonly EntryChange[]>;
  /**
   * Undoes an edit, given its result. `expected` is what it was seen to change, which goes back at once.
   * Resolves with whether every entry was still as the edit left it; one that was not stays, with a problem.
   */
  revert(changes: Promise<readonly EntryChange[]>, expected: readonly EntryChange[]): Promise<boolean>;
  /** The user's choices, with the edits that are on their way. */
  chosen(): Settings;
  dispose(): void;
}

/** Keys do nothing until saved settings arrive. After this many milliseconds, defaults are better than none. */
const PATIENCE = 3000;

/** The old value while the new one has the same content, so that nobody hears of a change that is none. */
function unlessSame<T extends Iterable<unknown>>(old: T, next: T): T {
  return JSON.stringify([...old]) === JSON.stringify([...next]) ? old : next;
}

export function createPersistence(
  store: Store,
  storage: EntryStorage,
  keymap: () => Keymap,
  presets: ReadonlyMap<string, unknown>,
): Persistence {
  const preference = store.get().matchByTypedKey;
  const unsaved = new Set<readonly StoredEntry[]>();
  const saveProblems = createSaveProblems((id) => keymap().command(id)?.definition.title ?? id);
  let saved: SavedSettings = { overrides: [], problems: [] };
  /** Undos reach the storage in the order in which they were asked for. */
  let lastUndo: Promise<unknown> = Promise.resolve();
  let isDue = false;
  let markReady = (): void => {};
  const ready = new Promise<void>((resolve) => {
    markReady = resolve;
  });

  const chosen = (): Settings => withEntries(saved, [...unsaved].flat());

  const publish = (): void => {
    const { matchByTypedKey, overrides, bindings = [], removed = [], preset = null } = chosen();
    const isKnown = preset === null || presets.has(preset);
    const unknown = isKnown ? [] : [problemOf('entry', storagePhrase('unknown-preset', { preset }))];
    const state = store.get();
    const added = unlessSame(state.bindings ?? [], bindings);
    const costly = costProblems(added, publishSoon);
    store.set({
      matchByTypedKey: matchByTypedKey ?? preference,
      hasChosenMatch: matchByTypedKey !== undefined,
      // A new map compiles a new keymap, which ends a pending sequence. The echo of a save must not do that.
      overrides: unlessSame(state.overrides, new Map(overrides)),
      bindings: added,
      removed: unlessSame(state.removed ?? [], removed),
      preset: isKnown ? preset : null,
      problems: unlessSame(
        state.problems,
        problemsInWords([...saved.problems, ...unknown, ...costly, ...saveProblems.list()], state.locale),
      ),
    });
  };

  /** A costly condition is found in the middle of a press, where the state must not change. */
  const publishSoon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      publish();
    });
  };

  /** Shows `entries` while `save` runs. */
  const whileSaving = async <T>(entries: readonly StoredEntry[], save: () => Promise<T>): Promise<T> => {
    const read = entryReaderOf(chosen());
    const changes = entries.map(({ path, json }) => ({ path, before: read(path), after: json }));
    unsaved.add(entries);
    try {
      // A listener that answers with an edit of its own must not overtake this one.
      const result = await store.batch(() => {
        publish();
        return save();
      });
      saveProblems.saved(changes);
      return result;
    } catch (error) {
      saveProblems.failed(changes, error);
      throw asError(error);
    } finally {
      unsaved.delete(entries);
      publish();
    }
  };

  const start = (settings: SavedSettings): void => {
    clearTimeout(timer);
    saved = settings;
    store.batch(() => {
      publish();
      store.set({ ready: true });
    });
    // A large file is compiled as it loads, and not by the next press.
    if (settings.bindings?.length) keymap().match();
    markReady();
  };
  const giveUp = (cause: Phrase): void =>
    start({ overrides: [], problems: [problemOf('file', storagePhrase('unread', { cause }))] });

  const timer = setTimeout(giveUp, PATIENCE, storagePhrase('no-answer'));
  const unwatch = store.watch(['locale'], publish);
  const unsubscribe = attempt(
    () => storage.subscribe(start),
    (error) => giveUp(phraseOf(error)),
  );

  return {
    ready,
    chosen,
    async edit(given) {
      const edit = completeEdit(given, keymap());
      return whileSaving(entriesOf(edit, entryReaderOf(chosen())), () => storage.save(edit));
    },
    async revert(result, expected) {
      const undo = lastUndo.then(async () => {
        const changes = await result;
        const undone = new Set((await storage.revert(changes)).map(({ path }) => entryKey(path)));
        return changes.filter(({ path }) => !undone.has(entryKey(path)));
      });
      lastUndo = undo.catch(() => {});
      const kept = await whileSaving(entriesBefore(expected, entryReaderOf(chosen())), () => undo);
      saveProblems.notUndone(kept);
      publish();
      return !kept.length;
    },
    dispose() {
      clearTimeout(timer);
      unwatch();
      unsubscribe?.();
      markReady();
    },
  };
}
