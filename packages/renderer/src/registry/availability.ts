import { type Command, canRun } from '../../../core/src/internal.ts';
import { focusAround } from '../focus/page-focus.ts';
import type { Shortcuts } from './api.ts';
import { handlingOf, keymapOf, lifecycleOf, listeningOf } from './parts.ts';

/** Whether a command would run where focus is: its layer is open, its `when` holds and a handler is enabled. */
export function isAvailable<Id extends string>(shortcuts: Shortcuts<Id>, id: NoInfer<Id>): boolean {
  const command = keymapOf(shortcuts).command(id);
  return command !== undefined && canRun(command, handlingOf(shortcuts).situationAt(focusAround()));
}

/** The listed commands that would run with focus in one place. */
export function availableCommands(shortcuts: Shortcuts, focus = focusAround()): Command[] {
  const situation = handlingOf(shortcuts).situationAt(focus);
  return keymapOf(shortcuts)
    .listed()
    .filter((command) => canRun(command, situation));
}

/** Calls `listener` whenever a command may have become available or not: at any change, and when focus moves. */
export function watchAvailability(shortcuts: Shortcuts, listener: () => void): () => void {
  const { watch, untilDisposed } = lifecycleOf(shortcuts);
  const { target } = listeningOf(shortcuts);
  const types = ['focusin', 'focusout'];
  const stop = watch(['all'], listener);
  for (const type of types) target?.addEventListener(type, listener);
  return untilDisposed(() => {
    stop();
    for (const type of types) target?.removeEventListener(type, listener);
  });
}
