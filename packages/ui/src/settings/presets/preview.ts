import {
  type Binding,
  type Conflict,
  commandsOf,
  findConflicts,
  isSameData,
  type Keymap,
  lookUp,
  type SettingsEdit,
  titleOf,
} from '../../../../core/src/internal.ts';
import { declarationsOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { entryOf } from '../binding-ref.ts';
import { draftAfter } from '../recording/draft.ts';
import { describeRow, type SettingsBinding } from '../rows.ts';

/** One of the app's presets. */
export interface PresetChoice {
  readonly name: string;
  readonly title: string;
  readonly description?: string;
}

/** A command, with its bindings now and after a change of preset. */
export interface PresetChange {
  readonly id: string;
  readonly title: string;
  readonly before: readonly SettingsBinding[];
  readonly after: readonly SettingsBinding[];
}

/** What would come of choosing a preset. */
export interface PresetPreview {
  readonly changes: readonly PresetChange[];
  /** The commands that it would change, were it not for the user's overrides. */
  readonly kept: readonly PresetChange[];
  /** Those that are not there now, each with the title of the binding that loses. */
  readonly conflicts: readonly (Conflict & { readonly title: string })[];
  readonly edit: SettingsEdit;
}

export function listPresets(shortcuts: Shortcuts): PresetChoice[] {
  const { presets = {} } = declarationsOf(shortcuts).options;
  return Object.entries(presets).map(([name, { title, description }]) => ({ name, title, description }));
}

/** Compares the keymap with the one that a preset, or `null` for none, would give. Changes nothing. */
export function previewPreset(shortcuts: Shortcuts, name: string | null): PresetPreview {
  const { keymap, presets, options } = declarationsOf(shortcuts);
  if (name !== null && !presets.has(name)) throw new Error(`Unknown preset "${name}". Take one from presets().`);
  const now = keymap();
  const edit = { preset: name };
  const next = draftAfter(shortcuts, edit, commandsOf(now), options);

  const changes: PresetChange[] = [];
  const kept: PresetChange[] = [];
  for (const command of now.listed()) {
    const { id, definition } = command;
    const defaultsIn = ({ choices }: Keymap): unknown =>
      (lookUp(choices.presetKeys, command) ?? command.defaults).map((one) => entryOf(one));
    if (isSameData(defaultsIn(now), defaultsIn(next))) continue;
    const bindingsIn = (one: Keymap): readonly SettingsBinding[] => describeRow(one, command, false, [], []).bindings;
    const list = lookUp(now.choices.overrides, command) ? kept : changes;
    list.push({ id, title: definition.title, before: bindingsIn(now), after: bindingsIn(next) });
  }

  const nameOf = ({ id, keys, winner }: Conflict): string => JSON.stringify([id, keys, winner.id]);
  const known = new Set(findConflicts(now).map(nameOf));
  const conflicts = findConflicts(next)
    .filter((conflict) => !known.has(nameOf(conflict)))
    .map((conflict) => {
      const loser = next.bindingsOf(conflict.id).find(({ keys }) => keys === conflict.keys) as Binding;
      return { ...conflict, title: titleOf(loser) };
    });
  return { changes, kept, conflicts, edit };
}
