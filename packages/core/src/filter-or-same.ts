/** Like `filter`, but gives the list itself if all of it stays, as it does on nearly every press. */
export function filterOrSame<T>(list: readonly T[], stays: (item: T) => boolean): readonly T[] {
  for (let index = 0; index < list.length; index++) {
    if (!stays(list[index] as T)) return [...list.slice(0, index), ...list.slice(index + 1).filter(stays)];
  }
  return list;
}
