import { attempt } from '../attempt.ts';
import { getOrCreate } from '../get-or-create.ts';
import { errorOf } from '../locale/phrase.ts';
import { isRecord } from '../values.ts';
import { readUserBinding, type UserBinding } from './binding-entry.ts';
import { LIMITS } from './limits.ts';
import { settingsPhrase as phrase } from './settings-reasons.ts';

/** The fields of the settings, and of an edit, that list bindings. */
export const LIST_FIELDS = ['bindings', 'removed'] as const;

/** One of `LIST_FIELDS`. */
export type ListField = (typeof LIST_FIELDS)[number];

/** Adds a binding at the end (`to`), removes one (`from`), or changes one in its place (both). */
export interface BindingEdit {
  readonly from?: UserBinding;
  readonly to?: UserBinding;
}

/** Checks one list of an edit, and returns it in canonical form. Throws an error that names the cause. */
export function readBindingEdits(edits: unknown, field: ListField): BindingEdit[] {
  if (!Array.isArray(edits) || edits.length > 2 * LIMITS.bindings) {
    throw new Error(`The "${field}" of an edit must be a list of at most ${2 * LIMITS.bindings} changes.`);
  }
  return Array.from(edits, (edit) => {
    if (!isRecord(edit) || !(edit.from || edit.to))
      throw new Error('A change of a binding needs "from", "to" or both.');
    const [from, to] = [edit.from, edit.to].map((binding) => (binding ? readUserBinding(binding) : undefined));
    return { from, to };
  });
}

/** A stored item as a binding, if it is one. */
const readStored = (item: unknown): UserBinding | undefined =>
  attempt(
    () => readUserBinding(item),
    () => {},
  );

/** A stored item with the fields of `to`. It keeps its other fields, and the spelling of those that stay. */
function changed(item: object, from: UserBinding, to: UserBinding): object {
  const fields = [...new Set([...Object.keys(from), ...Object.keys(to)])] as (keyof UserBinding)[];
  const differing = fields.filter((name) => JSON.stringify(from[name]) !== JSON.stringify(to[name]));
  return { ...item, ...Object.fromEntries(differing.map((name) => [name, to[name]])) };
}

/** Applies canonical edits to the list as it is stored. Every other item stays as it is, readable or not. */
export function editBindings(stored: unknown, edits: readonly BindingEdit[], field: ListField): unknown[] {
  if (!Array.isArray(stored)) throw errorOf(phrase(field === 'removed' ? 'edit-no-removed-list' : 'edit-no-list'));
  const items = new Map<number, unknown>(stored.entries());
  const places = new Map<string | undefined, number[]>();
  const placesOf = (binding: UserBinding | undefined): number[] =>
    getOrCreate(places, JSON.stringify(binding), () => []);
  for (const [place, item] of items) placesOf(readStored(item)).push(place);

  let end = stored.length;
  for (const { from, to } of edits) {
    const found = placesOf(from ?? to).splice(0);
    // Of equal items the last is the one in force. One that is added again moves to the end, where it wins.
    const place = from && to ? found.pop() : undefined;
    for (const gone of found) items.delete(gone);
    if (!to) continue;
    placesOf(to).push(place ?? end);
    if (from && place !== undefined) items.set(place, changed(items.get(place) as object, from, to));
    else items.set(end++, to);
  }
  if (items.size > Math.max(LIMITS.bindings, stored.length)) {
    throw errorOf(phrase('edit-too-many', { most: LIMITS.bindings }));
  }
  return [...items.values()];
}
