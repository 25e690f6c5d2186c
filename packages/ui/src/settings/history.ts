import type { Override, SettingsEdit } from '../../../core/src/internal.ts';
import { internalsOf, type Shortcuts, type ShortcutsState } from '../../../renderer/src/internal.ts';

/** Edits that can be taken back, last first. Each resolves with whether it was saved. */
export interface History {
  apply(edit: SettingsEdit): Promise<boolean>;
  undo(): Promise<boolean>;
  canUndo(): boolean;
}

/** It touches only what `edit` touches, so that undoing keeps what another window has changed meanwhile. */
function inverseOf(edit: SettingsEdit, { overrides, matchByTypedKey }: ShortcutsState): SettingsEdit {
  const reset: string[] = [];
  const set: Override[] = [];
  for (const id of new Set([...(edit.reset ?? []), ...(edit.set ?? []).map(([id]) => id)])) {
    const keys = overrides.get(id);
    if (keys) set.push([id, keys]);
    else reset.push(id);
  }
  return edit.matchByTypedKey === undefined ? { reset, set } : { reset, set, matchByTypedKey };
}

function changesNothing({ reset = [], set = [], matchByTypedKey }: SettingsEdit, state: ShortcutsState): boolean {
  return (
    (matchByTypedKey ?? state.matchByTypedKey) === state.matchByTypedKey &&
    reset.every((id) => !state.overrides.has(id)) &&
    set.every(([id, keys]) => JSON.stringify(state.overrides.get(id)) === JSON.stringify(keys))
  );
}

export function createHistory(shortcuts: Shortcuts, onChange: () => void): History {
  const { persistence } = internalsOf(shortcuts);
  let inverses: SettingsEdit[] = [];

  const save = async (edit: SettingsEdit, onFailure: () => void): Promise<boolean> => {
    try {
      await persistence.edit(edit);
      return true;
    } catch {
      // The cause is among the state's problems.
      onFailure();
      onChange();
      return false;
    }
  };

  return {
    canUndo: () => inverses.length > 0,
    apply(edit) {
      const state = shortcuts.getState();
      const inverse = inverseOf(edit, state);
      if (!changesNothing(edit, state)) inverses.push(inverse);
      return save(edit, () => {
        inverses = inverses.filter((other) => other !== inverse);
      });
    },
    async undo() {
      const inverse = inverses.pop();
      const place = inverses.length;
      return inverse ? save(inverse, () => inverses.splice(place, 0, inverse)) : false;
    },
  };
}
