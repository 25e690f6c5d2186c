/**
 * Keys for `repeat` that number the items of each list as they are first seen. Within one set of slots an item keeps
 * its DOM, and so its focus. A new set hands the old DOM to the new items, which is far cheaper than making it again.
 */
export function createSlots(): (list: string, item: string) => number {
  const lists = new Map<string, Map<string, number>>();
  return (list, item) => {
    const slots = lists.get(list) ?? new Map<string, number>();
    const slot = slots.get(item) ?? slots.size;
    lists.set(list, slots.set(item, slot));
    return slot;
  };
}
