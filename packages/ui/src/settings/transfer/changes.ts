import {
  type BindingEntry,
  conditionInWords,
  getOrCreate,
  type Keymap,
  parseWhen,
  type SettingsEdit,
  spokenForm,
  tryKeys,
} from '../../../../core/src/internal.ts';
import type { AppNames } from '../never-active.ts';
import { createRenamer, userBindings } from './import-edit.ts';

/** A binding, and how to show it on this layout. */
export interface ShownKeys extends Omit<BindingEntry, 'keys'> {
  readonly keys: string;
  readonly caps: readonly (readonly string[])[];
  readonly spoken: string;
  /** `when` in words. */
  readonly whenTitle?: string;
  /** Set if this app never fulfils its condition. */
  readonly isNeverActive?: boolean;
}

/** What an import does to one command. */
export interface ImportChange {
  readonly id: string;
  /** Absent for a command that is not registered. */
  readonly title?: string;
  readonly before: readonly ShownKeys[];
  readonly after: readonly ShownKeys[];
}

/** Lists the bindings of a command, registered or not, with those that the user has for other platforms. */
function createLister(keymap: Keymap, names: AppNames): (id: string) => ShownKeys[] {
  const added = new Map<string, BindingEntry[]>();
  for (const { command, ...entry } of userBindings(keymap)) getOrCreate(added, command, () => []).push(entry);
  const labels = new Map<string, Pick<ShownKeys, 'caps' | 'spoken'>>();
  const aboutCondition = (
    { when }: BindingEntry,
    isRegistered: boolean,
  ): Pick<ShownKeys, 'whenTitle' | 'isNeverActive'> => {
    const condition = when === undefined ? undefined : parseWhen(when);
    const whenTitle = conditionInWords(condition, keymap.contextTitles, keymap.locale);
    return {
      ...(whenTitle && { whenTitle }),
      ...(isRegistered && names.isNeverActive(condition) && { isNeverActive: true }),
    };
  };
  return (id) => {
    const command = keymap.command(id);
    const ofCommand = command
      ? keymap.bindingsOf(id).flatMap(({ source, entry, keys }) => (source === 'added' ? [] : [{ ...entry, keys }]))
      : (keymap.choices.overrides?.get(id) ?? []).map((keys) => ({ keys }));
    return [...ofCommand, ...(added.get(id) ?? [])].map((entry: BindingEntry & { keys: string }) => ({
      ...entry,
      ...aboutCondition(entry, command !== undefined),
      ...getOrCreate(labels, `${command?.definition.match} ${entry.keys}`, () => {
        const { explanation, names } = tryKeys(keymap, entry.keys, command);
        return { caps: explanation.caps, spoken: spokenForm(names, keymap) };
      }),
    }));
  };
}

/** The commands that an edit changes, given the keymaps on both sides of it. */
export function changesBetween(before: Keymap, after: Keymap, edit: SettingsEdit, names: AppNames): ImportChange[] {
  const rename = createRenamer(before);
  const [listBefore, listAfter] = [createLister(before, names), createLister(after, names)];
  const overridden = new Set([...(edit.set ?? []).map(([id]) => id), ...(edit.reset ?? [])]);
  const bound = new Set(
    [...(edit.bindings ?? []), ...(edit.removed ?? [])]
      .flatMap(({ from, to }) => (from ?? to)?.command ?? [])
      .map(rename),
  );
  const presets = edit.preset === undefined ? [] : [before, after].map(({ choices }) => choices.presetKeys ?? []);
  const inPresets = presets.flatMap((keys) => [...keys].map(([id]) => rename(id)));

  const all = [...new Set([...overridden, ...bound, ...inPresets])].map((id) => ({
    id,
    title: before.command(id)?.definition.title,
    before: listBefore(id),
    after: listAfter(id),
  }));
  const differing = all.filter(
    (change) => overridden.has(change.id) || JSON.stringify(change.before) !== JSON.stringify(change.after),
  );
  // An import that only reorders the user's bindings still changes which of them wins.
  return differing.length ? differing : all.filter(({ id }) => bound.has(id));
}
