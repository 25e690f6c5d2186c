import {
  applyEdit,
  messageOf,
  type Problem,
  readSettings,
  type SavedSettings,
  type SettingsEdit,
  type ShortcutStorage,
} from '../../../core/src/internal.ts';
import type { Store } from '../registry/state.ts';

/** Keeps the state in step with a storage. */
export interface Persistence {
  readonly ready: Promise<void>;
  /** Applies an edit at once and saves it. If that fails, it is taken back and the promise rejects. */
  edit(edit: SettingsEdit): Promise<void>;
  saved(): SavedSettings;
  dispose(): void;
}

/** Keys do nothing until saved settings arrive. After this many milliseconds, defaults are better than none. */
const PATIENCE = 3000;

export function createPersistence(store: Store, storage: ShortcutStorage | null): Persistence {
  const preference = store.getState().matchByTypedKey;
  const unsaved = new Set<SettingsEdit>();
  let saved: SavedSettings = { overrides: [], problems: [] };
  let saveProblems: Problem[] = [];
  let markReady = (): void => {};
  const ready = new Promise<void>((resolve) => {
    markReady = resolve;
  });

  const publish = (): void => {
    const { matchByTypedKey = preference, overrides } = applyEdit(saved, ...unsaved);
    const problems = [...saved.problems, ...saveProblems];
    // A new map compiles a new keymap, which ends a pending sequence. The echo of a save must not do that.
    const current = store.getState().overrides;
    const isSame = JSON.stringify([...current]) === JSON.stringify(overrides);
    store.setState({ matchByTypedKey, overrides: isSame ? current : new Map(overrides), problems });
  };

  const edit = async (change: SettingsEdit): Promise<void> => {
    if (!storage) {
      saved = { ...saved, ...applyEdit(saved, change) };
      return publish();
    }
    unsaved.add(change);
    publish();
    try {
      await storage.save(change);
      saveProblems = [];
    } catch (error) {
      saveProblems = [{ kind: 'save', message: `The change was not saved. ${messageOf(error)}` }];
      throw error;
    } finally {
      unsaved.delete(change);
      publish();
    }
  };

  const start = (): void => {
    clearTimeout(timer);
    publish();
    store.setState({ ready: true });
    markReady();
  };
  const giveUp = (why: string): void => {
    saved = { overrides: [], problems: [{ kind: 'file', message: `The saved shortcuts could not be read. ${why}` }] };
    start();
  };
  const receive = (next: SavedSettings): void => {
    // An app's own storage may hold anything.
    const problems = [...next.problems];
    const document = { matchByTypedKey: next.matchByTypedKey, overrides: Object.fromEntries(next.overrides) };
    saved = { ...readSettings(document, (message) => problems.push({ kind: 'entry', message })), problems };
    start();
  };

  const timer = setTimeout(giveUp, PATIENCE, 'No answer came, so the defaults apply for now.');
  let unsubscribe: (() => void) | undefined;
  try {
    if (storage) unsubscribe = storage.subscribe(receive);
    else start();
  } catch (error) {
    giveUp(messageOf(error));
  }

  return {
    ready,
    edit,
    saved: () => saved,
    dispose() {
      clearTimeout(timer);
      unsubscribe?.();
      markReady();
    },
  };
}
