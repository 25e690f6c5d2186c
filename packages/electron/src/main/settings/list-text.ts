import type { Node } from 'jsonc-parser';
import { getOrCreate, isRecord, membersOf, plainValue } from '../../../../core/src/internal.ts';
import { insertItems, removeChildren, removeMembers, type Splice, setMembers } from './json-splices.ts';
import { createRestorer, type ListText } from './restore-items.ts';

/** How the items of one list become those of another, by their places in the old one. */
interface Difference {
  readonly changed: Map<number, Record<string, unknown>>;
  readonly gone: Set<number>;
  /** The items that come before an old one; under the length of the list, those that come last. */
  readonly added: Map<number, unknown[]>;
}

/** An item on one line, as people write it. */
function itemJson(item: unknown): string {
  if (!isRecord(item)) return JSON.stringify(item);
  const members = Object.entries(item).map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`);
  return `{ ${members.join(', ')} }`;
}

/** Whether one binding looks like an edit of the other, so that the comments around it still apply. */
const isEditOf = (a: unknown, b: unknown): b is Record<string, unknown> =>
  isRecord(a) && isRecord(b) && (a.command === b.command || a.keys === b.keys);

function compare(before: readonly unknown[], after: readonly unknown[]): Difference {
  const difference: Difference = { changed: new Map(), gone: new Set(), added: new Map() };
  const [old, next] = [before, after].map((items) => items.map((item) => JSON.stringify(item))) as [string[], string[]];
  const [lastInOld, lastInNext] = [old, next].map((texts) => new Map(texts.map((text, place) => [text, place])));
  for (let from = 0, to = 0; from < old.length || to < next.length; ) {
    const isGone = from < old.length && (lastInNext?.get(old[from] as string) ?? -1) < to;
    const isNew = to < next.length && (lastInOld?.get(next[to] as string) ?? -1) < from;
    const item = after[to];
    if (old[from] === next[to]) [from, to] = [from + 1, to + 1];
    else if (isGone && isNew && isEditOf(before[from], item)) {
      difference.changed.set(from++, item);
      to++;
    } else if (isNew && !isGone) {
      if (!difference.added.get(from)?.push(item)) difference.added.set(from, [item]);
      to++;
    } else difference.gone.add(from++);
  }
  return difference;
}

/**
 * The steps that make a list in a text hold `wanted`, and that leave its other items and every comment as they are.
 * Each step is given the list as the one before has left it. For an undo, `earlier` is the list before the edit.
 */
export function stepsToList(
  now: ListText,
  wanted: readonly unknown[],
  earlier?: ListText,
): ((text: string, list: Node) => Splice[])[] {
  const { list } = now;
  const count = list.children?.length ?? 0;
  const { changed, gone, added: due } = compare((list.children ?? []).map(plainValue), wanted);
  const restorer = earlier && createRestorer(earlier);
  const added = new Map<number, unknown[]>();
  let at = 0;
  for (const [place, items] of due) {
    for (const item of items) {
      at = restorer?.placeOf(now, Math.max(at, place), item) ?? place;
      getOrCreate(added, at, () => []).push(item);
    }
  }
  const eachChanged = (list: Node, plan: (node: Node, item: Record<string, unknown>) => Splice[]): Splice[] =>
    [...changed].flatMap(([place, item]) => plan(list.children?.[place] as Node, item));

  return [
    (text, list) =>
      eachChanged(list, (node, item) => removeMembers(text, node, ({ name }) => !Object.hasOwn(item, name))),
    (text, list) =>
      eachChanged(list, (node, item) => {
        const present = membersOf(node);
        const stored = new Map(present.map(({ name, value }) => [name, JSON.stringify(plainValue(value))]));
        const values = Object.entries(item).map(([name, value]) => [name, JSON.stringify(value)] as const);
        const differing = values.filter(([name, json]) => stored.get(name) !== json);
        return setMembers(text, node, present, differing);
      }),
    (text, list) =>
      [...added].flatMap(([place, items]) =>
        insertItems(text, list, place, items.map(itemJson), restorer?.spotsOf({ text, list }, place, items) ?? []),
      ),
    (text, list) => {
      // The old items are now further down, by what has been put before them.
      let shift = 0;
      const nodes = Array.from({ length: count }, (_, place) => {
        shift += added.get(place)?.length ?? 0;
        return gone.has(place) ? list.children?.[place + shift] : undefined;
      });
      return removeChildren(text, list, new Set(nodes));
    },
  ];
}
