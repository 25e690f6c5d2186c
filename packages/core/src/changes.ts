import { getOrCreate } from './get-or-create.ts';

/** Tells listeners of changes, by topic. */
export interface Changes<Topic> {
  /** Calls `listener` after each change of one of `topics`. Returns its undo. */
  watch(topics: readonly Topic[], listener: () => void): () => void;
  /** Call it once the state is whole. A change that a listener makes is told after the present one. */
  announce(...topics: Topic[]): void;
  /** Holds back what `work` announces until it is over, and then tells each listener once. */
  batch<T>(work: () => T): T;
}

/** Listeners that have answered each other with changes this many times over will not stop by themselves. */
const MAX_ROUNDS = 100;

/** Calls something of the app's own, such as a listener. If it throws, `report` hears of it, and all else goes on. */
export function attempt<T>(work: () => T, report: (error: unknown) => void): T | undefined {
  try {
    return work();
  } catch (error) {
    report(error);
    return undefined;
  }
}

export function createChanges<Topic>(report: (error: unknown) => void): Changes<Topic> {
  interface Watcher {
    listener: (() => void) | undefined;
  }
  const watchers = new Map<Topic, Set<Watcher>>();
  const due = new Set<Watcher>();
  let holds = 0;

  const deliver = (): void => {
    if (holds || !due.size) return;
    holds++;
    for (let round = 0; due.size && round < MAX_ROUNDS; round++) {
      for (const watcher of [...due]) {
        due.delete(watcher);
        if (watcher.listener) attempt(watcher.listener, report);
      }
    }
    holds--;
    if (!due.size) return;
    due.clear();
    report(new Error('A listener changes the shortcuts whenever it hears of a change, so it was stopped.'));
  };

  return {
    watch(topics, listener) {
      const watcher: Watcher = { listener };
      for (const topic of topics) getOrCreate(watchers, topic, () => new Set()).add(watcher);
      return () => {
        watcher.listener = undefined;
        for (const topic of topics) watchers.get(topic)?.delete(watcher);
      };
    },
    announce(...topics) {
      if (!watchers.size) return;
      for (const topic of topics) for (const watcher of watchers.get(topic) ?? []) due.add(watcher);
      deliver();
    },
    batch(work) {
      holds++;
      try {
        return work();
      } finally {
        holds--;
        deliver();
      }
    },
  };
}
