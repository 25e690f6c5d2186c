import type { GlobalReason } from '../explain/global-reasons.ts';
import type { Layout, NativeKeymapDump } from '../keyboard/layout.ts';
import type { KeyEventLike } from '../keyboard/stroke.ts';
import type { Layer } from '../keymap/precedence.ts';
import type { EntryStorage } from '../settings/entries.ts';
import type { ContextEntry } from './context.ts';
import type { HandlerNote, Surroundings } from './surroundings.ts';

/** The name under which the preload script puts the bridge on `window`. */
export const BRIDGE_NAME = 'keywright';

/**
 * Events on `window`. A registry that finds no bridge asks why. Only in one of an Electron app's own pages does an answer
 * come, with a phrase as its `detail`.
 */
export const NO_BRIDGE = { question: 'keywright:no-bridge', answer: 'keywright:no-bridge-cause' } as const;

/**
 * `loading`: main has not answered yet. `stalled`: it has not answered in time. `missing`: native-keymap
 * did not load. `empty`: it gave no keys, or not the active layout. `none`: there is no bridge, or the app passed `layout: null`.
 */
export type LayoutStatus = 'ok' | 'loading' | 'stalled' | 'missing' | 'empty' | 'none';

/**
 * `system`: native-keymap. `app`: the `layout` option. `browser`: `navigator.keyboard`, which gives the plain level.
 * `presses`: a press has contradicted the map, or there is none, so the keys that have not been pressed are a guess.
 */
export type LayoutOrigin = 'system' | 'app' | 'browser' | 'presses' | 'none';

/** What the main process found when it last read the OS layout. */
export type LayoutReport = { status: 'ok'; layout: Layout } | { status: 'missing' | 'empty'; reason: string };

/** How one global binding fares with the OS. */
export interface GlobalStatus {
  readonly id: string;
  readonly keys: string;
  /**
   * `taken`: another app or command has the key. `unsupported`: the OS cannot be asked for it.
   * `unconfirmed`: the OS accepted it, but is known to do so without effect.
   */
  readonly status: 'ok' | 'taken' | 'unsupported' | 'unconfirmed';
  readonly reason?: string;
}

/** The same before it is put into any language. */
export interface GlobalReport extends Omit<GlobalStatus, 'reason'> {
  /** The keys that the reason speaks of: those to hold in each step, by canonical name. */
  readonly names: readonly (readonly string[])[];
  readonly reason?: GlobalReason;
}

/** What main needs to know of a page for menus, global shortcuts and embedded content. */
export interface PageStatus {
  /** The commands that would run where focus is. */
  readonly available: readonly string[];
  /** Those of them that the page would only pass on to main. */
  readonly relayed?: readonly string[];
  /** Whether focus is in a frame whose keys the page does not hear. */
  readonly isInFrame?: boolean;
  readonly recording: boolean;
  readonly paused: boolean;
  /** Labels of the steps of a sequence under way. */
  readonly pending: readonly string[];
  readonly matchByTypedKey: boolean;
  /** The layout, if the page knows more of it than main has told it. */
  readonly layout?: NativeKeymapDump;
  /** Whether it listens in a window that it opened. */
  readonly hasPopOuts?: boolean;
  readonly layers?: readonly Layer[];
  /** The values of the context names that main's conditions read. */
  readonly context?: readonly ContextEntry[];
  /** Every context name that the page has set so far. */
  readonly namesSet?: readonly string[];
  /** Whether it wants to hear of the other pages and their commands, as a Settings page does. */
  readonly asks?: boolean;
  /** Set if it asks, and has the commands of `setupShortcuts` already. */
  readonly hasSetUp?: boolean;
  /** Its own handlers, while another page asks. */
  readonly handlers?: readonly HandlerNote[];
}

/** Where main got a key: in an embedded page, or from the OS as a global shortcut. */
export type KeySource = 'embedded' | 'global';

/** One of a registry's commands, without its definition. A new definition has a new `order`. */
export interface CommandSummary {
  readonly id: string;
  readonly order: number;
  readonly isScoped: boolean;
  /** Whether the page's app declared it, and not main or an element. */
  readonly isDeclared: boolean;
}

/** A preset's keys on this platform, by command id. */
export interface SharedPreset {
  readonly name: string;
  readonly keys: readonly (readonly [id: string, keys: readonly string[]])[];
}

/** Tells one of a command's bindings from the others. */
export interface BindingPlace {
  readonly keys: string;
  readonly entryIndex: number;
}

/** A registry, as the preload script works it. */
export interface PageLink {
  /** Runs a command if it is available. If it has `binding`, that one's arguments replace `args`. */
  run(id: string, args?: unknown, binding?: BindingPlace): boolean;
  /** Dispatches a key that main got in the page's place. The commands in `except` are passed over. */
  handle(event: KeyEventLike, source: KeySource, except?: readonly string[]): boolean;
  status(contextNames: readonly string[]): PageStatus;
  /** The handlers of the listed commands, without those from `serve`. */
  handlers(): readonly HandlerNote[];
  /** Takes in what has become known of the app around the page. */
  hear(surroundings: Surroundings): void;
  /** Calls `listener` whenever the status may have changed. Returns its undo. */
  watch(listener: () => void): () => void;
  /** Gives a command a handler that goes after all others. Returns its undo. */
  serve(id: string, handler: (args: unknown) => void): () => void;
  /** Takes in commands as JSON: the keys that the native menu keeps for itself, or main's commands. Returns its undo. */
  adopt(commands: string, kind: 'menu' | 'fallback'): () => void;
  /** The listed commands, unless the keymap is as it was at the last call. */
  commands(): readonly CommandSummary[] | undefined;
  /** A command's definition, as `shareDefinition` gives it. */
  describe(id: string): string;
  /** The preset in force, unless it is one of `except`. */
  preset(except: readonly string[]): SharedPreset | undefined;
}

/** All that a page can ask of the main process. Whatever listens returns its undo. */
export interface Bridge {
  settings: EntryStorage;
  /** Calls `listener` now, and after every change. */
  onLayout(listener: (state: { layout: Layout | null; layoutStatus: LayoutStatus }) => void): () => void;
  /** Calls `listener` once the global shortcuts are known, and after every change. */
  onGlobals(listener: (reports: readonly GlobalReport[]) => void): () => void;
  /** Lets menus and global shortcuts reach a registry. */
  connect(page: PageLink): () => void;
  /** Opens `keybindings.json` in the user's editor. */
  openSettingsFile(): Promise<void>;
}
