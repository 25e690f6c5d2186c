import type { CommandDefinition, Explanation } from '../../../core/src/internal.ts';
import { focusedElement } from '../input/text-field.ts';
import type { Shortcuts } from '../registry/api.ts';
import { canRun, siteAt } from '../registry/availability.ts';
import { internalsOf } from '../registry/internals.ts';
import { type Readable, readable } from './readable.ts';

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

/** The commands, in the order of registration. An item stays the same object until something in it changes. */
export function watchCommands<Id extends string>(shortcuts: Shortcuts<Id>): Readable<readonly CommandInfo<Id>[]> {
  const internals = internalsOf(shortcuts);
  const { store, catalog, target, own } = internals;
  let list: readonly CommandInfo<Id>[] = [];
  let madeFor: readonly unknown[] = [];

  const get = (): readonly CommandInfo<Id>[] => {
    const state = store.getState();
    const focus = focusedElement();
    if (madeFor[0] === state && madeFor[1] === focus) return list;
    madeFor = [state, focus];

    const before = new Map(list.map((info) => [info.id, info]));
    const site = siteAt(focus);
    const next = catalog.list().map((command) => {
      const id = command.id as Id;
      const info = {
        id,
        definition: command.definition,
        bindings: shortcuts.explain(id),
        changed: state.overrides.has(id),
        available: canRun(internals, command, site),
      };
      const old = before.get(id);
      return old && isSame(old, info) ? old : info;
    });
    if (next.length !== list.length || next.some((info, index) => info !== list[index])) list = next;
    return list;
  };

  return readable(get, (notify) => {
    const unsubscribe = store.subscribe(notify);
    const types = ['focusin', 'focusout'];
    for (const type of types) target?.addEventListener(type, notify);
    return own(() => {
      unsubscribe();
      for (const type of types) target?.removeEventListener(type, notify);
    });
  });
}

function isSame(a: CommandInfo, b: CommandInfo): boolean {
  if (a.definition !== b.definition || a.changed !== b.changed || a.available !== b.available) return false;
  return a.bindings === b.bindings || JSON.stringify(a.bindings) === JSON.stringify(b.bindings);
}
