import { attempt } from '../../../core/src/internal.ts';

/** A value to watch. It fits React's `useSyncExternalStore`, Svelte's `$store` and Solid's `from`. */
export interface Readable<T> {
  /** The current value. It is replaced, never changed. */
  getState(): T;
  /** Calls `listener` now, and after every change. Returns its undo. */
  subscribe(listener: (value: T) => void): () => void;
}

/**
 * Watches `get` through a source of change notices, and tells listeners only of a different value.
 * `report` hears of a listener that throws.
 */
export function readable<T>(
  get: () => T,
  onChange: (notify: () => void) => () => void,
  report: (error: unknown) => void,
): Readable<T> {
  return {
    getState: get,
    subscribe(listener) {
      let last = get();
      const tell = (): void => attempt(() => listener(last), report);
      const stop = onChange(() => {
        const value = get();
        if (value === last) return;
        last = value;
        tell();
      });
      tell();
      return stop;
    },
  };
}
