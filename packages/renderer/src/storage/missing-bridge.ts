import {
  type EntryStorage,
  NO_BRIDGE,
  type Phrase,
  type Problem,
  problemOf,
  type SavedSettings,
} from '../../../core/src/internal.ts';

/** Adds a problem to a storage that stands in for the bridge, if Electron's main process says that the page should have one. */
export function reportingMissingBridge(storage: EntryStorage): EntryStorage {
  return {
    ...storage,
    subscribe(listener) {
      let saved: SavedSettings | undefined;
      let missing: Problem[] = [];
      const publish = (): void => saved && listener({ ...saved, problems: [...missing, ...saved.problems] });
      const onAnswer = (event: Event): void => {
        const problem = problemOf('file', (event as CustomEvent<Phrase>).detail);
        console.error(`Keywright: ${problem.message}`);
        missing = [problem];
        publish();
      };
      globalThis.addEventListener?.(NO_BRIDGE.answer, onAnswer, { once: true });
      globalThis.dispatchEvent?.(new Event(NO_BRIDGE.question));
      const unsubscribe = storage.subscribe((settings) => {
        saved = settings;
        publish();
      });
      return () => {
        globalThis.removeEventListener?.(NO_BRIDGE.answer, onAnswer);
        unsubscribe();
      };
    },
  };
}
