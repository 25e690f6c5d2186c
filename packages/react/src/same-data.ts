import { useInsertionEffect, useRef } from 'react';
import { isSameData } from '../../renderer/src/internal.ts';

/** The value of the last render that React committed. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** Keeps one identity for data that is written inline, until its content changes. */
export function useSameData<T>(value: T): T {
  const kept = useRef(value);
  const same = isSameData(kept.current, value) ? kept.current : value;
  useInsertionEffect(() => {
    kept.current = same;
  });
  return same;
}
