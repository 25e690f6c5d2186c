import type { StoreApi } from 'zustand/vanilla';
import type { Layout, LayoutStatus, Platform, Problem } from '../../../core/src/internal.ts';

/** A pushed layer. */
export interface Layer {
  readonly name: string;
  readonly modal: boolean;
}

/** The observable state of a registry. */
export interface ShortcutsState {
  readonly platform: Platform;
  /** Whether saved settings apply, or could not be read. */
  readonly ready: boolean;
  readonly matchByTypedKey: boolean;
  /** The user's bindings by command id; an empty list means unbound. */
  readonly overrides: ReadonlyMap<string, readonly string[]>;
  /** What could not be read or saved. */
  readonly problems: readonly Problem[];
  readonly layout: Layout | null;
  readonly layoutStatus: LayoutStatus;
  readonly context: ReadonlyMap<string, unknown>;
  /** Bottom first. */
  readonly layers: readonly Layer[];
  readonly paused: boolean;
  /** Whether a recorder takes every key. */
  readonly recording: boolean;
  /** Labels of the steps pressed so far, while a sequence waits for more. */
  readonly pending: readonly string[];
}

export type Store = StoreApi<ShortcutsState>;
