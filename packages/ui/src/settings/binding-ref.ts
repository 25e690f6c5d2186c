import {
  type Binding,
  type BindingEntry,
  type Explanation,
  isSameData,
  judgeBinding,
  type Keymap,
} from '../../../core/src/internal.ts';

/** Names one binding of a command: by its row's entry, or by canonical keys for the first that has them. */
export type BindingRef = string | Pick<Explanation, 'keys' | 'args' | 'when' | 'title' | 'global'>;

/** New values for some fields of a binding. One that is there and `undefined` is taken away. */
export type BindingFields = Partial<Omit<BindingEntry, 'platform'>>;

const SHOWN = ['keys', 'args', 'when', 'title', 'global'] as const;

export function findBinding(keymap: Keymap, id: string, ref: BindingRef | undefined): Binding | undefined {
  return keymap.bindingsOf(id).find((binding) => {
    if (typeof ref !== 'object') return binding.keys === ref;
    const { explanation } = judgeBinding(keymap, binding);
    return SHOWN.every((name) => isSameData(explanation[name], ref[name]));
  });
}

/** A binding as an entry that names no command, with `fields` applied. */
export function entryOf(
  binding: { readonly keys: string; readonly entry?: BindingEntry } | undefined,
  fields: BindingFields = {},
): BindingEntry {
  const { keys, args, when, platform, global, title, inFields } = { ...binding?.entry, keys: binding?.keys, ...fields };
  const all = Object.entries({ keys, args, when: when?.trim() || undefined, platform, global, title, inFields });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as unknown as BindingEntry;
}

/** Whether an entry is no more than its keys. */
export const isPlain = (entry: BindingEntry): boolean => Object.keys(entry).length === 1;
