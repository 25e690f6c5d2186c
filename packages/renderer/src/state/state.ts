import type {
  Layer,
  Layout,
  LayoutOrigin,
  LayoutStatus,
  LocaleOption,
  Platform,
  Problem,
  Store as StoreOf,
  UserBinding,
} from '../../../core/src/internal.ts';

/** The observable state of a registry. */
export interface ShortcutsState {
  readonly platform: Platform;
  /** Whether saved settings apply, or could not be read. */
  readonly ready: boolean;
  readonly matchByTypedKey: boolean;
  /** Whether `matchByTypedKey` is the user's choice, and not the app's default. */
  readonly hasChosenMatch?: boolean;
  /** The user's bindings by command id; an empty list means unbound. */
  readonly overrides: ReadonlyMap<string, readonly string[]>;
  /** The bindings that the user has added, in their order. */
  readonly bindings?: readonly UserBinding[];
  /** The defaults that the user has taken away. */
  readonly removed?: readonly UserBinding[];
  /** The name of the preset in force. */
  readonly preset?: string | null;
  /** What could not be read or saved. */
  readonly problems: readonly Problem[];
  readonly layout: Layout | null;
  /** Whether there is a whole map of the active layout, and if not, why. */
  readonly layoutStatus: LayoutStatus;
  /** Where `layout` comes from. Optional only so that an app's own stand-in for this state stays valid. */
  readonly layoutSource?: LayoutOrigin;
  /** Absent for English. */
  readonly locale?: LocaleOption | undefined;
  readonly context: ReadonlyMap<string, unknown>;
  /** Bottom first. */
  readonly layers: readonly Layer[];
  readonly paused: boolean;
  /** Whether a recorder takes every key. */
  readonly recording: boolean;
  /** Labels of the steps pressed so far, while a sequence waits for more. */
  readonly pending: readonly string[];
}

/** What can change: a field of the state, or something that is kept beside it. */
export type Topic = keyof ShortcutsState | 'commands' | 'handlers' | 'globals' | 'refusal';

/** The changes that can move a binding or its label. */
export const KEYMAP_TOPICS: readonly Topic[] = [
  'commands',
  'overrides',
  'bindings',
  'removed',
  'preset',
  'matchByTypedKey',
  'layout',
  'locale',
];

/** The store of a registry. */
export type Store = StoreOf<ShortcutsState, Topic>;
