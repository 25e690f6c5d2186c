import type { Menu, WebContents } from 'electron';
import type {
  Commands,
  GlobalStatus,
  LayoutReport,
  LocaleOption,
  Presets,
  SavedSettings,
} from '../../../core/src/internal.ts';
import type { ForwardOptions } from './forward/forward-keys.ts';
import type { MenuTemplateItem } from './menu/menu.ts';
import type { MainHandler } from './runtime/main-handlers.ts';

/** Options of `setupShortcuts`. */
export interface SetupOptions<Id extends string = string> {
  /** The same list that the renderer gives to `createShortcuts`. */
  commands: Commands<Id>;
  /** The preference until the user chooses, or a page reports its own default. Default: `false`. */
  matchByTypedKey?: boolean;
  /** Gives a free key to each command whose defaults are all dead on the layout. Set it in pages too. Default: `false`. */
  relocate?: boolean;
  /** The same presets that the renderer gives to `createShortcuts`. */
  presets?: Presets;
  /** The language of menu text, problems and statuses, from `keywright/locales`. Default: English. */
  locale?: LocaleOption | null;
  /** Where the settings file is; a relative path starts in `userData`. Default: `keybindings.json`. */
  settingsPath?: string;
  /** Called once, when Keywright has no file of its own. Returns a document in the stored format, or nothing. */
  migrate?: () => unknown;
  /**
   * The only origins whose top frames may use the bridge, such as `https://app.example.com`.
   * Default: windows on `file:`, on a custom protocol, or on localhost while the app is not packaged.
   */
  origins?: readonly string[];
}

/** The settings in force and the OS layout, as the main process knows them. */
export interface ServiceState extends SavedSettings {
  /** The user's choice, or else the app's default. */
  matchByTypedKey: boolean;
  layout: LayoutReport;
  /** How each global binding fares with the OS. */
  globals: readonly GlobalStatus[];
}

/** The main process's part of Keywright. Every function that adds something returns the function that undoes it. */
export interface ShortcutService<Id extends string = string> {
  /** The path of the settings file, which exists from the first edit on. */
  readonly settingsPath: string;
  /** Handles a command in main, which also works with no window open. A page's own handlers go first. */
  on<Args = unknown>(id: Id, handler: MainHandler<Args>): () => void;
  /** Adds commands, such as those of a plug-in, to main and to every page. Their saved overrides apply at once. */
  register(commands: Commands): () => void;
  /** Runs a command in the focused window, or in main. Returns whether it was available. */
  run(id: Id, args?: unknown): boolean;
  /** Sets the application menu. Items that name a command follow the keymap and the focused window. */
  setApplicationMenu(template: readonly MenuTemplateItem<Id>[] | null): void;
  /** Builds a menu as things stand now, for a pop-up or a tray. */
  buildMenu(template: readonly MenuTemplateItem<Id>[]): Menu;
  /** Makes bound chords work while a webview or another `webContents` has focus. */
  forwardKeys(contents: WebContents, options?: ForwardOptions): () => void;
  /** Changes the language at once; `null` for English. Each page has its own. */
  setLocale(locale: LocaleOption | null | undefined): void;
  getState(): ServiceState;
  /** Calls `listener` now, and after every change of the state. */
  subscribe(listener: (state: ServiceState) => void): () => void;
  /** Removes every handler, listener, watcher and global shortcut. Resolves once edits under way are saved. */
  dispose(): Promise<void>;
}
