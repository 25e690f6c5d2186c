import { createStore as createVanillaStore } from 'zustand/vanilla';
import { attempt } from './attempt.ts';
import { getOrCreate } from './get-or-create.ts';

/** A value to watch. It fits React's `useSyncExternalStore`, Svelte's `$store` and Solid's `from`. */
export interface Readable<T> {
  /** The current value. It is replaced, never changed. */
  getState(): T;
  /** Calls `listener` now, and after every change. Returns its undo. */
  subscribe(listener: (value: T) => void): () => void;
}

/** Some state, and the one place that tells of its changes. A topic is a field, or names something kept beside the state. */
export interface Store<State, Topic = never> {
  /** The object is replaced at every announcement, so an answer that was made for it is still good. */
  get(): State;
  /** Announces the fields that differ. A change that a listener makes is told after the present one. */
  set(fields: Partial<State>): void;
  /** The same, but only those who watch these very fields hear of it, and those who watch `all` do not. */
  setQuietly(fields: Partial<State>): void;
  /** Announces a change that is not in a field, or that was made quietly. Call it once the state is whole. */
  announce(...topics: (keyof State | Topic)[]): void;
  /** Calls `listener` after each change of one of `topics`. Returns its undo. */
  watch(topics: readonly (keyof State | Topic | 'all')[], listener: () => void): () => void;
  /** Puts off what `work` announces until it is over, and then tells each listener once. */
  batch<T>(work: () => T): T;
  /** The state as apps get it. */
  readonly readable: Readable<State>;
}

/** Listeners that have answered each other with changes this many times over will not stop by themselves. */
const MAX_ROUNDS = 100;

/** `report` hears of a listener that throws, and the other listeners go on. */
export function createStore<State extends object, Topic = never>(
  initial: State,
  report: (error: unknown) => void,
): Store<State, Topic> {
  const { getState: get, setState } = createVanillaStore(() => initial);
  // Filed by topic, because zustand would call each of thousands of listeners at every change.
  const watchers = new Map<unknown, Set<() => void>>();
  const due = new Set<() => void>();
  let openBatches = 0;

  const deliver = (): void => {
    if (openBatches || !due.size) return;
    openBatches++;
    for (let round = 0; due.size && round < MAX_ROUNDS; round++) {
      for (const watcher of [...due]) if (due.delete(watcher)) watcher();
    }
    openBatches--;
    if (!due.size) return;
    due.clear();
    report(new Error('A listener changes the shortcuts whenever it hears of a change, so it was stopped.'));
  };
  const publish = (fields: Partial<State>, topics: readonly unknown[]): void => {
    setState(fields);
    for (const topic of topics) for (const watcher of watchers.get(topic) ?? []) due.add(watcher);
    deliver();
  };
  const change = (fields: Partial<State>, ...also: 'all'[]): void => {
    const changed = (Object.keys(fields) as (keyof State)[]).filter((name) => fields[name] !== get()[name]);
    if (changed.length) publish(fields, [...also, ...changed]);
  };
  const watch: Store<State, Topic>['watch'] = (topics, listener) => {
    const watcher = (): void => attempt(listener, report);
    for (const topic of topics) getOrCreate(watchers, topic, () => new Set()).add(watcher);
    return () => {
      due.delete(watcher);
      for (const topic of topics) watchers.get(topic)?.delete(watcher);
    };
  };

  return {
    get,
    watch,
    set: (fields) => change(fields, 'all'),
    setQuietly: (fields) => change(fields),
    announce: (...topics) => publish({}, ['all', ...topics]),
    readable: derive(get, report, (notify) => watch(['all'], notify)),
    batch(work) {
      openBatches++;
      try {
        return work();
      } finally {
        openBatches--;
        deliver();
      }
    },
  };
}

/**
 * A value that is worked out from stores, and only when someone asks. Each source says when to look again, and returns
 * its undo. Listeners hear only of a different value.
 */
export function derive<T>(
  get: () => T,
  report: (error: unknown) => void,
  ...sources: ((notify: () => void) => () => void)[]
): Readable<T> {
  return {
    getState: get,
    subscribe(listener) {
      let last = get();
      const tell = (): void => attempt(() => listener(last), report);
      const notify = (): void => {
        const value = get();
        if (value === last) return;
        last = value;
        tell();
      };
      const stops = sources.map((source) => source(notify));
      tell();
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}
