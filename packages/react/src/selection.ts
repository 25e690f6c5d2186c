import { useRef, useSyncExternalStore } from 'react';
import { isSameData } from '../../renderer/src/internal.ts';

/** Calls `notify` after each change, until undone. */
export type Subscribe = (notify: () => void) => () => void;

/**
 * Reads a value whenever `subscribe` reports, and renders only if its content changed. A server knows neither the
 * user's platform nor their settings, so it and hydration get `onServer`.
 */
export function useSelection<T>(subscribe: Subscribe, read: () => T, onServer: T): T {
  const last = useRef(onServer);
  const snapshot = (): T => {
    const next = read();
    if (!isSameData(last.current, next)) last.current = next;
    return last.current;
  };
  return useSyncExternalStore(subscribe, snapshot, () => onServer);
}
