import { useMemo } from 'react';

interface Place {
  readonly turn: number;
  readonly add: () => () => void;
  undo: () => void;
}

let turns = 0;
const groupsByOwner = /* @__PURE__ */ new WeakMap<object, Map<string, Place[]>>();

/** A number that is higher for a child than for its parent, and for a later mount. A new `key` takes a new turn. */
export function useTurn(key?: unknown): number {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is what renews the turn.
  return useMemo(() => ++turns, [key]);
}

/**
 * Calls `add` as if the group's members had come in the order of their turns, and returns its undo.
 * React runs a child's effects first, which would otherwise put a page's handler or layer above its dialog's.
 */
export function addInTurn(owner: object, group: string, turn: number, add: () => () => void): () => void {
  const groups = groupsByOwner.get(owner) ?? new Map<string, Place[]>();
  const places = groups.get(group) ?? [];
  const place: Place = { turn, add, undo: add() };
  const index = places.findLastIndex((other) => other.turn <= turn) + 1;
  for (const later of places.slice(index)) {
    later.undo();
    later.undo = later.add();
  }
  places.splice(index, 0, place);
  groupsByOwner.set(owner, groups.set(group, places));
  return () => {
    places.splice(places.indexOf(place), 1);
    if (!places.length) groups.delete(group);
    place.undo();
  };
}
