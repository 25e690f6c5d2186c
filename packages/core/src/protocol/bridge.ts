import type { Layout } from '../keyboard/layout.ts';
import type { KeyEventLike } from '../keyboard/stroke.ts';
import type { Commands } from '../keymap/command.ts';
import type { ShortcutStorage } from '../settings/settings.ts';

/** The name under which the preload script puts the bridge on `window`. */
export const BRIDGE_NAME = 'keywright';

/**
 * `loading`: main has not answered yet. `stalled`: it has not answered in time. `missing`: native-keymap
 * did not load. `empty`: it gave no keys. `none`: there is no bridge, or the app passed `layout: null`.
 */
export type LayoutStatus = 'ok' | 'loading' | 'stalled' | 'missing' | 'empty' | 'none';

/** What the main process found when it last read the OS layout. */
export type LayoutReport = { status: 'ok'; layout: Layout } | { status: 'missing' | 'empty'; reason: string };

/** How one binding of a global command fares with the OS. */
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

/** What main needs to know of a page for menus, global shortcuts and embedded content. */
export interface PageStatus {
  /** The commands that would run where focus is. */
  readonly available: readonly string[];
  readonly recording: boolean;
  readonly paused: boolean;
  /** Labels of the steps of a sequence under way. */
  readonly pending: readonly string[];
  readonly matchByTypedKey: boolean;
}

/** A registry, as the preload script works it. */
export interface PageLink {
  run(id: string, args?: unknown): boolean;
  handle(event: KeyEventLike): boolean;
  status(): PageStatus;
  /** Calls `listener` whenever the status may have changed. Returns its undo. */
  watch(listener: () => void): () => void;
  /** Gives a command a handler that goes after all others. Listeners hear of it with the next `reserve`, or its undo. */
  serve(id: string, handler: (args: unknown) => void): () => void;
  /** Takes in the keys that the native menu keeps for itself. Returns its undo. */
  reserve(menuKeys: Commands): () => void;
}

/** All that a page can ask of the main process. Whatever listens returns its undo. */
export interface Bridge {
  settings: ShortcutStorage;
  /** Calls `listener` now, and after every change. */
  onLayout(listener: (state: { layout: Layout | null; layoutStatus: LayoutStatus }) => void): () => void;
  /** Calls `listener` once the global shortcuts are known, and after every change. */
  onGlobals(listener: (statuses: readonly GlobalStatus[]) => void): () => void;
  /** Lets menus and global shortcuts reach a registry. */
  connect(page: PageLink): () => void;
  /** Opens `keybindings.json` in the user's editor. */
  openSettingsFile(): Promise<void>;
}
