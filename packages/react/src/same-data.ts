import { useInsertionEffect, useRef } from 'react';

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
}

/** Compares arrays and plain objects by content, and everything else by identity. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isSameData(a[name], b[name]))
  );
}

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
