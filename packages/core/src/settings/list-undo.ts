import { getOrCreate } from '../get-or-create.ts';

/** The items of a stored list by names that tell equal ones apart. No list has none; anything else gives `undefined`. */
export function itemsOf(json = '[]'): Map<string, unknown> | undefined {
  const list: unknown = JSON.parse(json) ?? [];
  if (!Array.isArray(list)) return undefined;
  const seen = new Map<string, unknown[]>();
  return new Map(
    list.map((item) => {
      const text = JSON.stringify(item);
      return [getOrCreate(seen, text, () => []).push(item) + text, item];
    }),
  );
}

/**
 * The list `now` without the edit that made `after` of `before`. Every other item keeps its place. There is no result
 * if somebody has changed an item that the edit put there.
 */
export function itemsBefore(before?: string, after?: string, now?: string): unknown[] | undefined {
  const [was, left, is] = [before, after, now].map((json) => itemsOf(json));
  if (!was || !left || !is) return undefined;
  const old = [...was.keys()];
  const places = new Map(old.map((name, place) => [name, place]));

  // An edit leaves items in their order, so one that is out of order is one that it moved.
  const stayed = new Set<string>();
  /** Each item that the edit put there, and the place in `old` that it took. */
  const put = new Map<string, number>();
  let last = -1;
  let next = 0;
  for (const name of left.keys()) {
    const place = places.get(name) ?? -1;
    if (place > last) {
      stayed.add(name);
      last = place;
      next = place + 1;
    } else if (is.has(name)) put.set(name, next < old.length && !left.has(old[next] as string) ? next++ : -1);
    else return undefined;
  }

  // A changed item goes back where its successor is now, and a deleted one behind the item that it followed.
  const successors = new Map([...put].map(([name, place]) => [place, name]));
  const behind = new Map<string, unknown[]>();
  let anchor = '';
  for (const [place, name] of old.entries()) {
    anchor = successors.get(place) ?? (stayed.has(name) && is.has(name) ? name : anchor);
    const isMissing = put.has(name) || !(stayed.has(name) || is.has(name));
    if (isMissing) getOrCreate(behind, anchor, () => []).push(was.get(name));
  }
  const kept = [...is].flatMap(([name, item]) => [...(put.has(name) ? [] : [item]), ...(behind.get(name) ?? [])]);
  return [...(behind.get('') ?? []), ...kept];
}
