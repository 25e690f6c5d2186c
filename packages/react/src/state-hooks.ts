import { useCallback, useMemo } from 'react';
import {
  type CommandInfo,
  describeKeys,
  isAvailable,
  KEYMAP_TOPICS,
  type KeyDescription,
  lifecycleOf,
  type SequenceState,
  watchAvailability,
  watchCommands,
  watchHeldKeys,
  watchSequence,
} from '../../renderer/src/internal.ts';
import { type CommandId, useShortcuts } from './provider.ts';
import { type Subscribe, useSelection } from './selection.ts';

const NONE: readonly never[] = [];
const NO_KEYS: KeyDescription = { label: '', caps: NONE, spoken: '', aria: '' };
const NO_SEQUENCE: SequenceState = { steps: NONE, endings: NONE };

/** Subscribes to the changes that can move a binding, and to no others. */
export function useKeymapChanges(): Subscribe {
  const { watch } = lifecycleOf(useShortcuts());
  return useCallback((notify) => watch(KEYMAP_TOPICS, notify), [watch]);
}

/** Display text of a command's first working binding, or of the first that has these `args`; empty if there is none. */
export function useLabel(id: CommandId, args?: unknown): string {
  const shortcuts = useShortcuts();
  return useSelection(useKeymapChanges(), () => describeKeys(shortcuts, id, args).label, '');
}

/** A command's keys as text, as key caps, for a screen reader and for `aria-keyshortcuts`. */
export function useKeyDescription(id: CommandId, args?: unknown): KeyDescription {
  const shortcuts = useShortcuts();
  return useSelection(useKeymapChanges(), () => describeKeys(shortcuts, id, args), NO_KEYS);
}

/** Whether a command would run where focus is. */
export function useIsAvailable(id: CommandId): boolean {
  const shortcuts = useShortcuts();
  const subscribe = useCallback<Subscribe>((notify) => watchAvailability(shortcuts, notify), [shortcuts]);
  return useSelection(subscribe, () => isAvailable(shortcuts, id), false);
}

/** Every command, with its bindings and state. */
export function useCommands(): readonly CommandInfo<CommandId>[] {
  const shortcuts = useShortcuts();
  const list = useMemo(() => watchCommands(shortcuts), [shortcuts]);
  return useSelection(list.subscribe, list.getState, NONE);
}

/** The steps of the pending sequence, and the ways to finish it. */
export function useSequence(): SequenceState {
  const shortcuts = useShortcuts();
  const sequence = useMemo(() => watchSequence(shortcuts), [shortcuts]);
  return useSelection(sequence.subscribe, sequence.getState, NO_SEQUENCE);
}

function useHeld<T>(read: (held: ReturnType<typeof watchHeldKeys>) => T, onServer: T): T {
  const shortcuts = useShortcuts();
  // Tracking starts at the first call, which a server must never make.
  const subscribe = useCallback<Subscribe>((notify) => watchHeldKeys(shortcuts).subscribe(notify), [shortcuts]);
  return useSelection(subscribe, () => read(watchHeldKeys(shortcuts)), onServer);
}

/** The keys that are down, by canonical name. */
export function useHeldKeys(): readonly string[] {
  return useHeld<readonly string[]>((held) => held.getState(), NONE);
}

/** Whether one key, such as `shift` or `mod`, is down. Other keys cause no render. */
export function useIsHeld(key: string): boolean {
  return useHeld((held) => held.isHeld(key), false);
}
