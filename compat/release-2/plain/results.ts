import type { BindingEntry, Explanation, KeyEventLike, ShortcutsState, Trace, UserBinding } from 'keywright';
import { read, unreachable } from '../../release-1/plain/read.ts';
import { readPlatform } from '../../release-1/plain/unions.ts';

/** Reads all of a binding but its keys. */
export function readFields(entry: Omit<BindingEntry, 'keys'>): void {
  read<unknown>(entry.args);
  read<string | undefined>(entry.when, entry.title);
  read<boolean | undefined>(entry.global);
  for (const platform of [entry.platform ?? []].flat()) readPlatform(platform);
}

/** Reads a binding. */
export function readEntry(entry: BindingEntry): void {
  read<string>(entry.keys);
  readFields(entry);
}

/** Reads a binding that the user added. */
export function readUserBinding(binding: UserBinding): void {
  readEntry(binding);
  read<string>(binding.command);
}

/** Reads what an explanation gained. */
export function readExplanation(explanation: Explanation): void {
  read<unknown>(explanation.args);
  read<string | undefined>(explanation.when, explanation.title);
  read<boolean | undefined>(explanation.global);
}

/** Reads what an event gained. */
export function readEvent(event: KeyEventLike): void {
  read<number | undefined>(event.button, event.deltaY);
}

/** Every source of a layout. */
export function readLayoutSource(value: ShortcutsState['layoutSource']): string | undefined {
  switch (value) {
    case 'system':
    case 'app':
    case 'browser':
    case 'presses':
    case 'none':
    case undefined:
      return value;
    default:
      return unreachable(value);
  }
}

/** Reads what the state gained. */
export function readState(state: ShortcutsState): void {
  read<boolean | undefined>(state.hasChosenMatch);
  read<string | null | undefined>(state.preset);
  read<{ tag: string } | undefined>(state.locale);
  read<'ltr' | 'rtl' | undefined>(state.locale?.dir);
  readLayoutSource(state.layoutSource);
  state.bindings?.forEach(readUserBinding);
}

/** Reads what a trace gained. */
export function readTrace({ exceptions, takenBy, tried }: Trace): void {
  read<readonly string[] | undefined>(exceptions);
  for (const command of tried.flatMap((chord) => chord.commands)) read<string | undefined>(command.title);
  if (takenBy === undefined) return;
  read<string>(takenBy.element, takenBy.id, takenBy.keys, takenBy.message);
  read<boolean>(takenBy.earlier);
}
