import type { Layout } from './layout.ts';
import type { ShortcutStorage } from './settings.ts';

/** The name under which the preload script puts the bridge on `window`. */
export const BRIDGE_NAME = 'keywright';

/** What the main process found when it last read the OS layout. */
export type LayoutReport =
  | { status: 'ok'; layout: Layout }
  /** `missing`: native-keymap did not load. `empty`: it gave no keys. */
  | { status: 'missing' | 'empty'; reason: string };

/** All that a page can ask of the main process. Every `on…` returns its undo. */
export interface Bridge {
  settings: ShortcutStorage;
  /** Calls `listener` once the layout is known, and after every change. */
  onLayout(listener: (report: LayoutReport) => void): () => void;
}
