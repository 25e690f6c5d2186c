/** A value to watch. It fits React's `useSyncExternalStore`, Svelte's `$store` and Solid's `from`. */
export interface Readable<T> {
  /** The current value. It is replaced, never changed. */
  getState(): T;
  /** Calls `listener` now, and after every change. Returns its undo. */
  subscribe(listener: (value: T) => void): () => void;
}

/** Watches `get` through a source of change notices, and tells listeners only of a different value. */
export function readable<T>(get: () => T, onChange: (notify: () => void) => () => void): Readable<T> {
  return {
    getState: get,
    subscribe(listener) {
      let last = get();
      const stop = onChange(() => {
        const value = get();
        if (value === last) return;
        last = value;
        listener(value);
      });
      listener(last);
      return stop;
    },
  };
}
