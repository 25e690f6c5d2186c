import type { Command } from '../../../core/src/internal.ts';
import { focusedElement, pathOf } from '../input/text-field.ts';
import { isActive } from './activity.ts';
import type { Shortcuts } from './api.ts';
import type { Site } from './handlers.ts';
import { type Internals, internalsOf } from './internals.ts';

/** The site of a request that is not a key press: `within` applies there, and the rules of text fields do not. */
export function siteAt(element: Element | null = focusedElement()): Site {
  return { edits: false, path: () => [undefined, ...pathOf(element)] };
}

export function canRun(
  { store, handlers }: Pick<Internals, 'store' | 'handlers'>,
  command: Command,
  site: Site,
): boolean {
  return (
    isActive(command, store.getState()) &&
    handlers.of(command.id).some((entry) => entry.isEnabled() && entry.reaches(command, site))
  );
}

/** Whether a command would run where focus is: its layer is open, its `when` holds and a handler is enabled. */
export function isAvailable<Id extends string>(shortcuts: Shortcuts<Id>, id: NoInfer<Id>): boolean {
  const internals = internalsOf(shortcuts);
  const command = internals.catalog.get(id);
  return command !== undefined && canRun(internals, command, siteAt());
}
