import { useMemo } from 'react';
import { getOrCreate } from '../../core/src/internal.ts';
import type { Registration } from '../../renderer/src/internal.ts';

interface Member extends Registration {
  readonly turn: number;
}

let turns = 0;
const groupsByOwner = /* @__PURE__ */ new WeakMap<object, Map<string, Member[]>>();

/** A number that is higher for a child than for its parent, and for a later mount. A new `key` takes a new turn. */
export function useTurn(key?: unknown): number {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is what renews the turn.
  return useMemo(() => ++turns, [key]);
}

/**
 * Ranks what was just added as if the group's members had come in the order of their turns, and returns its undo.
 * React runs a child's effects first, which would otherwise put a page's handler or layer above its dialog's.
 */
export function rankInTurn(owner: object, group: string, turn: number, registration: Registration): () => void {
  const groups = getOrCreate(groupsByOwner, owner, () => new Map());
  const members = getOrCreate(groups, group, () => []);
  const member = { ...registration, turn };
  const index = members.findLastIndex((other) => other.turn <= turn) + 1;
  for (const later of members.slice(index)) later.raise();
  members.splice(index, 0, member);
  return () => {
    members.splice(members.indexOf(member), 1);
    if (!members.length) groups.delete(group);
    member.remove();
  };
}
