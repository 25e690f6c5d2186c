import {
  type Changes,
  createChanges,
  type Layer,
  type Layout,
  type LayoutOrigin,
  type LayoutStatus,
  type LocaleOption,
  type Platform,
  type Problem,
  type UserBinding,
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
  'preset',
  'matchByTypedKey',
  'layout',
  'locale',
];

/** The state of a registry, and the one place that announces its changes. */
export interface Store extends Pick<Changes<Topic>, 'batch'> {
  /** The object is replaced at every announcement, so an answer that was made for it is still good. */
  get(): ShortcutsState;
  /** Announces the fields that differ. */
  set(fields: Partial<ShortcutsState>): void;
  /** The same, but only those who watch these very fields hear of it, and `subscribe` does not. */
  setQuietly(fields: Partial<ShortcutsState>): void;
  /** Announces a change that is not in a field, or that was made quietly. */
  announce(topic: Topic): void;
  watch(topics: readonly (Topic | 'all')[], listener: () => void): () => void;
}

export function createStore(initial: ShortcutsState, report: (error: unknown) => void): Store {
  const changes = createChanges<Topic | 'all'>(report);
  let state = initial;
  const change = (fields: Partial<ShortcutsState>, ...also: 'all'[]): void => {
    const changed = (Object.keys(fields) as (keyof ShortcutsState)[]).filter((name) => fields[name] !== state[name]);
    if (!changed.length) return;
    state = { ...state, ...fields };
    changes.announce(...also, ...changed);
  };
  return {
    get: () => state,
    set: (fields) => change(fields, 'all'),
    setQuietly: (fields) => change(fields),
    announce(topic) {
      state = { ...state };
      changes.announce('all', topic);
    },
    watch: changes.watch,
    batch: changes.batch,
  };
}
