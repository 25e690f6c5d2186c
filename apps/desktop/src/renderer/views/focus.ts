import { type KeyboardEvent, type RefObject, useLayoutEffect, useRef } from 'react';
import type { State } from '../model/store.ts';
import { useNotes } from '../store-hooks.ts';

/** A ref whose element takes the keyboard whenever the app sends it to `place`. */
export function useFocusTarget<Target extends HTMLElement>(place: State['focus']['on']): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  const focus = useNotes((state) => state.focus);
  useLayoutEffect(() => {
    if (focus.on !== place) return;
    ref.current?.focus({ preventScroll: true });
    if (ref.current instanceof HTMLInputElement) ref.current.select();
  }, [focus, place]);
  return ref;
}

/** Moves focus up and down a plain list on the arrows, Home and End. Returns the new one's index. */
export function moveFocus(event: KeyboardEvent, selector: string): number | undefined {
  if (event.ctrlKey || event.altKey || event.metaKey || event.shiftKey) return undefined;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const current = items.indexOf(event.target as HTMLElement);
  const index = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: items.length - 1 }[event.key];
  if (index === undefined || !items[index]) return undefined;
  event.preventDefault();
  items[index].focus();
  return index;
}
