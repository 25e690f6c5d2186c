import {
  type CommandDefinition,
  canRun,
  derive,
  type Explanation,
  explainCommand,
  isChanged,
  type Readable,
} from '../../../core/src/internal.ts';
import { focusAround } from '../focus/page-focus.ts';
import { focusedElement } from '../focus/text-field.ts';
import type { Shortcuts } from '../registry/api.ts';
import { watchAvailability } from '../registry/availability.ts';
import { handlingOf, keymapOf, lifecycleOf } from '../registry/parts.ts';
import type { ShortcutsState } from '../state/state.ts';

/** A command as it stands now. */
export interface CommandInfo<Id extends string = string> {
  readonly id: Id;
  readonly definition: CommandDefinition;
  readonly bindings: readonly Explanation[];
  /** Whether the user has changed its bindings. */
  readonly changed: boolean;
  /** Whether it would run where focus is. An `enabled` function is asked when the state or the focus changes. */
  readonly available: boolean;
}

/**
 * Each change makes the whole list anew, which for many changes in a row would take quadratic time. So after this many
 * items in one task, listeners hear of the remaining changes together, in a microtask.
 */
const ITEMS_PER_TASK = 50_000;

/** The commands, in the order of registration. An item stays the same object until something in it changes. */
export function watchCommands<Id extends string>(shortcuts: Shortcuts<Id>): Readable<readonly CommandInfo<Id>[]> {
  let list: readonly CommandInfo<Id>[] = [];
  let madeFor: { state: ShortcutsState; focus: Element | null } | undefined;

  const get = (): readonly CommandInfo<Id>[] => {
    const state = shortcuts.getState();
    const focus = focusedElement();
    if (madeFor?.state === state && madeFor.focus === focus) return list;
    madeFor = { state, focus };

    let byId: Map<string, CommandInfo<Id>> | undefined;
    const oldItem = (id: string, index: number): CommandInfo<Id> | undefined => {
      if (list[index]?.id === id) return list[index];
      byId ??= new Map(list.map((info) => [info.id, info]));
      return byId.get(id);
    };
    const keymap = keymapOf(shortcuts);
    const situation = handlingOf(shortcuts).situationAt(focusAround(focus));
    const next = keymap.listed().map((command, index) => {
      const id = command.id as Id;
      const info = {
        id,
        definition: command.definition,
        bindings: explainCommand(keymap, id),
        changed: isChanged(command, keymap.choices),
        available: canRun(command, situation),
      };
      const old = oldItem(id, index);
      return old && isSame(old, info) ? old : info;
    });
    if (next.length !== list.length || next.some((info, index) => info !== list[index])) list = next;
    return list;
  };

  const onChange = (notify: () => void): (() => void) => {
    let isListening = true;
    let items = 0;
    const endTask = (): void => {
      const isBehind = items > ITEMS_PER_TASK;
      items = 0;
      if (isBehind && isListening) notify();
    };
    const stop = watchAvailability(shortcuts, () => {
      if (!items) queueMicrotask(endTask);
      const isFirst = !items;
      items += list.length + 1;
      if (isFirst || items <= ITEMS_PER_TASK) notify();
    });
    return lifecycleOf(shortcuts).untilDisposed(() => {
      isListening = false;
      stop();
    });
  };
  return derive(get, lifecycleOf(shortcuts).report, onChange);
}

function isSame(a: CommandInfo, b: CommandInfo): boolean {
  if (a.definition !== b.definition || a.changed !== b.changed || a.available !== b.available) return false;
  return a.bindings === b.bindings || JSON.stringify(a.bindings) === JSON.stringify(b.bindings);
}
