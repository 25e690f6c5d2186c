import type { Commands, EntryChange, GlobalStatus, KeyEventLike, KeySource } from '../../core/src/internal.ts';

/** The IPC channels. A page asks on a channel, and main pushes later changes on the same one. */
export const CHANNELS = {
  settings: 'keywright:settings',
  layout: 'keywright:layout',
  host: 'keywright:host',
  save: 'keywright:save',
  revert: 'keywright:revert',
  status: 'keywright:status',
  run: 'keywright:run',
  open: 'keywright:open',
  /** Only from main to a page. */
  order: 'keywright:order',
} as const;

/** A value and its place in time. Pushes and replies can overtake each other, and the higher revision wins. */
export interface Snapshot<T> {
  revision: bigint;
  value: T;
}

/** Main answers a failure with words, because Electron wraps a thrown error in text of its own. */
export type Reply<T> = (Snapshot<T> & { changes?: readonly EntryChange[] }) | { error: string };

/** What main adds to the commands of a page. */
export interface HostState {
  /** The commands with a handler in main. */
  handled: readonly string[];
  /** The accelerators of menu items that name no command, as commands. */
  menuKeys: Commands;
  /** The names that the conditions of main's commands read. Pages report their values. */
  contextNames: readonly string[];
  globals: readonly GlobalStatus[];
}

/** What main tells one page to do. `echoOf`: the `code` of a key that the page has had, and that may have fired the menu. */
export type Order = { id: string; args?: unknown; echoOf?: string } | { event: KeyEventLike; source: KeySource };
