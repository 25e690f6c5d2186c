import {
  changesOf,
  createStore,
  type EntryChange,
  entriesOf,
  entryReaderOf,
  type SettingsEdit,
} from '../../../../core/src/internal.ts';
import {
  backendOf,
  completeEdit,
  declarationsOf,
  lifecycleOf,
  type Shortcuts,
} from '../../../../renderer/src/internal.ts';

/** Edits that can be taken back, last first. Each resolves with whether it was saved. */
export interface History {
  apply(edit: SettingsEdit, onFailure?: (cause: unknown) => void): Promise<boolean>;
  undo(): Promise<boolean>;
  canUndo(): boolean;
  /** Calls `listener` when there is a step more or less. Returns its undo. */
  watch(listener: () => void): () => void;
}

/** One edit: what the page saw it change, and what it changed in the storage, which may hold more than can be read. */
interface Step {
  readonly expected: readonly EntryChange[];
  readonly stored: Promise<readonly EntryChange[]>;
}

const histories = /* @__PURE__ */ new WeakMap<object, History>();

/** The one history of a registry, which outlasts every page and model that adds to it. */
export function historyOf(shortcuts: Shortcuts): History {
  const registry = lifecycleOf(shortcuts);
  const history = histories.get(registry) ?? createHistory(shortcuts);
  histories.set(registry, history);
  return history;
}

function createHistory(shortcuts: Shortcuts): History {
  const { announce: onChange, watch } = createStore({}, lifecycleOf(shortcuts).report);
  const { settings } = backendOf(shortcuts);
  const { keymap } = declarationsOf(shortcuts);
  const steps: Step[] = [];

  return {
    watch: (listener) => watch(['all'], listener),
    canUndo: () => steps.length > 0,
    async apply(edit, onFailure) {
      const position = steps.length;
      const read = entryReaderOf(settings.chosen());
      const expected = changesOf(entriesOf(completeEdit(edit, keymap()), read), read);
      const step: Step = { expected, stored: settings.edit(edit) };
      if (expected.length) steps.push(step);
      onChange();
      // The cause of a failure is among the state's problems.
      const changes = await step.stored.catch((cause) => void onFailure?.(cause));
      if (!changes && steps.includes(step)) steps.splice(steps.indexOf(step), 1);
      if (changes?.length && !expected.length) steps.splice(position, 0, step);
      onChange();
      return changes !== undefined;
    },
    async undo() {
      const step = steps.pop();
      const position = steps.length;
      if (!step) return false;
      // An edit that was never saved has been taken back already.
      const undoing = settings.revert(
        step.stored.catch(() => []),
        step.expected,
      );
      onChange();
      try {
        return await undoing;
      } catch {
        steps.splice(position, 0, step);
        onChange();
        return false;
      }
    },
  };
}
