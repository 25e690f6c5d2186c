import {
  type BindingEdit,
  type Keymap,
  LIST_FIELDS,
  type ListField,
  lookUp,
  type Override,
  type SettingsEdit,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { backendOf, declarationsOf, keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import type { Request } from './reading.ts';

/** Whether the storage can hold `bindings` and `preset`. */
export function storesAll(shortcuts: Shortcuts): boolean {
  const { storage } = declarationsOf(shortcuts).options;
  return !storage || Boolean(storage.saveAll);
}

/** Gives the id that a command has now, for that or an old one. */
export function createRenamer(keymap: Keymap): (id: string) => string {
  const ids = new Map(keymap.aliased().flatMap(({ id, aliases }) => aliases.map((alias) => [alias, id] as const)));
  return (id) => (keymap.command(id) ? id : (ids.get(id) ?? id));
}

/** Of equal bindings only the last, which is the one in force. */
export function distinct(bindings: readonly UserBinding[]): UserBinding[] {
  const last = new Map(bindings.map((binding, index) => [JSON.stringify(binding), index]));
  const lastIndexes = new Set(last.values());
  return bindings.filter((_, index) => lastIndexes.has(index));
}

/** The user's bindings, under the ids that their commands have now. */
export function userBindings(keymap: Keymap, field: ListField = 'bindings'): UserBinding[] {
  const rename = createRenamer(keymap);
  return (keymap.choices[field] ?? []).map((binding) => ({ ...binding, command: rename(binding.command) }));
}

/** Items that are in the wanted order already are left alone, and so keep their comments. */
function bindingEdits(keymap: Keymap, field: ListField, wanted: readonly UserBinding[]): BindingEdit[] {
  const rename = createRenamer(keymap);
  const missing = distinct(wanted);
  const removals: BindingEdit[] = [];
  let kept = 0;
  for (const from of distinct(keymap.choices[field] ?? [])) {
    if (JSON.stringify({ ...from, command: rename(from.command) }) === JSON.stringify(missing[kept])) kept++;
    else removals.push({ from });
  }
  return [...removals, ...missing.slice(kept).map((to) => ({ to }))];
}

/** The one edit that makes the settings as a file asks. It leaves out whatever is so already. */
export function editOf(shortcuts: Shortcuts, request: Request): SettingsEdit {
  const keymap = keymapOf(shortcuts);
  const { overrides } = keymap.choices;
  // An override stays one even if it equals the default: its rival may be a plug-in that has yet to load.
  const isNew = ([id, keys]: Override): boolean => {
    const command = keymap.command(id);
    return JSON.stringify(command ? lookUp(overrides, command) : overrides?.get(id)) !== JSON.stringify(keys);
  };
  const edit: SettingsEdit = { reset: request.unnamed, set: request.wanted.filter(isNew) };
  for (const field of LIST_FIELDS) {
    const wanted = request[field];
    const changes = wanted && bindingEdits(keymap, field, wanted);
    if (changes?.length) edit[field] = changes;
  }
  // A choice that equals the app's default is still a choice: it answers the layout offer, and outlasts that default.
  const chosen = backendOf(shortcuts).settings.chosen();
  const { matchByTypedKey = chosen.matchByTypedKey, preset } = request;
  if (matchByTypedKey !== chosen.matchByTypedKey) edit.matchByTypedKey = matchByTypedKey;
  if (preset !== undefined && preset !== (chosen.preset ?? null)) edit.preset = preset;
  return edit;
}
