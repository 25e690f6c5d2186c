/** The IPC channels. A page asks on a channel, and main pushes later changes on the same one. */
export const CHANNELS = {
  settings: 'keywright:settings',
  layout: 'keywright:layout',
  save: 'keywright:save',
} as const;

/** A value and its place in time. Pushes and replies can overtake each other, and the higher revision wins. */
export interface Snapshot<T> {
  revision: bigint;
  value: T;
}

/** Main answers a failure with words, because Electron wraps a thrown error in text of its own. */
export type Reply<T> = Snapshot<T> | { error: string };
