import { useRef, useSyncExternalStore } from 'react';
import type { Readable } from '../../renderer/src/internal.ts';
import { isSameData } from './same-data.ts';

/**
 * Reads a value whenever `subscribe` reports, and renders only if its content changed. A server knows neither the
 * user's platform nor their settings, so it and hydration get `onServer`.
 */
export function useSelection<T>(subscribe: Readable<unknown>['subscribe'], read: () => T, onServer: T): T {
  const last = useRef(onServer);
  const snapshot = (): T => {
    const next = read();
    if (!isSameData(last.current, next)) last.current = next;
    return last.current;
  };
  return useSyncExternalStore(subscribe, snapshot, () => onServer);
}
