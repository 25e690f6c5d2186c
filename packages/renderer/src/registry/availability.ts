import { type Command, canRun } from '../../../core/src/internal.ts';
import { focusAround } from '../focus/page-focus.ts';
import type { Shortcuts } from './api.ts';
import { type Extension, extensionOf } from './extension.ts';

/** Whether a command would run where focus is: its layer is open, its `when` holds and a handler is enabled. */
export function isAvailable<Id extends string>(shortcuts: Shortcuts<Id>, id: NoInfer<Id>): boolean {
  const { keymap, situationAt } = extensionOf(shortcuts);
  const command = keymap().command(id);
  return command !== undefined && canRun(command, situationAt(focusAround()));
}

/** The listed commands that would run with focus in one place. */
export function availableCommands({ keymap, situationAt }: Extension, focus = focusAround()): Command[] {
  const situation = situationAt(focus);
  return keymap()
    .listed()
    .filter((command) => canRun(command, situation));
}

/** Calls `listener` whenever a command may have become available or not: at any change, and when focus moves. */
export function watchAvailability({ watch, target, untilDisposed }: Extension, listener: () => void): () => void {
  const types = ['focusin', 'focusout'];
  const stop = watch(['all'], listener);
  for (const type of types) target?.addEventListener(type, listener);
  return untilDisposed(() => {
    stop();
    for (const type of types) target?.removeEventListener(type, listener);
  });
}
