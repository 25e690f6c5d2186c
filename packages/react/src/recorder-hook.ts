import { useMemo, useSyncExternalStore } from 'react';
import { createRecorder, type Recorder, type RecorderState, type RecordOptions } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { type CommandId, useShortcuts } from './provider.ts';

/** A recorder's state, and its functions, which keep their identity. */
export interface RecorderControls extends RecorderState, Pick<Recorder, 'add' | 'clear' | 'confirm' | 'cancel'> {
  /** Listens until Enter confirms, and gives the binding. Escape and unmounting give `null`. */
  start(options?: RecordOptions & { id?: CommandId }): Promise<string | null>;
}

/** Records a binding. Unmounting cancels a recording, and gives the keyboard back. */
export function useRecorder(): RecorderControls {
  const shortcuts = useShortcuts();
  const { subscribe, getState, start, add, clear, confirm, cancel } = useMemo(
    () => createRecorder(shortcuts),
    [shortcuts],
  );
  useCommitEffect(() => cancel, [cancel]);
  return { ...useSyncExternalStore(subscribe, getState, getState), start, add, clear, confirm, cancel };
}
