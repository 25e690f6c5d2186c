import type {
  Commands,
  Conflict,
  ContextTitles,
  Explanation,
  KeyEventLike,
  Keys,
  Layout,
  LocaleOption,
  Platform,
  Presets,
  ShortcutStorage,
} from '../../../core/src/internal.ts';
import type { Resolution } from '../dispatch/preview.ts';
import type { Handler, HandlerOptions } from '../handlers/handlers.ts';
import type { ShortcutsState } from '../state/state.ts';
import type { ClashPolicy } from './catalog.ts';

/** Options of `createShortcuts`. */
export interface ShortcutsOptions<Id extends string = string> {
  commands: Commands<Id>;
  /** The preference until the user chooses. Default: `false`. */
  matchByTypedKey?: boolean;
  /** Gives a free key to each command whose defaults are all dead on the layout. Set it in main too. Default: `false`. */
  relocate?: boolean;
  /** Named sets of defaults that the user can choose from. Give them to main too. */
  presets?: Presets;
  /** What users read for context names, in Settings and in reasons: `{ editorFocus: 'in the editor' }`. */
  contextTitles?: ContextTitles;
  /** The language of all that users see or hear, from `keywright/locales`. Give it to main too. Default: English. */
  locale?: LocaleOption | null;
  /** Default: detected. */
  platform?: Platform;
  /** From `layoutFromNativeKeymap`, or `null` for none. Default: from the preload bridge, else the browser. */
  layout?: Layout | null;
  /** Where to listen; `null` for nowhere. Default: `window`. */
  target?: EventTarget | null;
  /** Where overrides live; `null` for memory. Default: the preload bridge, else localStorage. */
  storage?: ShortcutStorage | null;
  /** Listen in the capture phase, ahead of the page's own listeners. Default: `false`. */
  capture?: boolean;
  /** Milliseconds that a sequence waits for its next step. Default: 1,000. */
  sequenceTimeout?: number;
  /** What a duplicate id or a clash of defaults does. Default: `'warn'`. */
  onClash?: ClashPolicy;
  /** Hears of a handler that threw or rejected, and of a listener that threw, with an empty `id`. Default: `console.error`. */
  onError?: (error: unknown, id: string) => void;
}

/** The registry of one page. Every function that adds something returns the function that undoes it. */
export interface Shortcuts<Id extends string = string> {
  /** Resolves once saved settings apply, or could not be read. Keys do nothing until then. */
  readonly ready: Promise<void>;
  /** Handles a command. The latest handler runs first, and passes the key on by returning `false`. */
  on<Args = unknown>(id: Id, handler: Handler<Args>, options?: HandlerOptions): () => void;
  /** Adds commands, such as those of a plug-in. Their saved overrides apply at once. */
  register(commands: Commands): () => void;
  /** Runs a command without a key, if its `when` holds. Returns whether a handler took it. */
  run(id: Id, args?: unknown): boolean;
  /** Dispatches one event. Returns whether it ran a command or was a step of a sequence. */
  handle(event: KeyEventLike): boolean;
  /** What `handle` would do, with no effect; `null` for nothing. */
  resolve(event: KeyEventLike): Resolution<Id> | null;
  /** The chord that the recorder would store, or `null`. */
  chordFor(event: KeyEventLike): string | null;
  /** Display text of the first working binding, or of the first that has these `args`; empty if there is none. */
  label(id: Id, args?: unknown): string;
  /** Each binding of a command: what to press on this layout, or why nothing works. */
  explain(id: Id): readonly Explanation[];
  /** The bindings that lose a press to another command on this layout. */
  conflicts(): readonly Conflict<Id>[];
  /** Replaces a command's defaults; `null` for none. The user's added `bindings` stay. Applies at once, and settles when saved. */
  rebind(id: Id, keys: Keys): Promise<void>;
  /** Returns one command, or every registered one, to its defaults, without what the user added or removed. */
  reset(id?: Id): Promise<void>;
  /** Changes the preference. Applies at once, and settles when saved. */
  setMatchByTypedKey(on: boolean): Promise<void>;
  /** Chooses one of the `presets`, or none. Applies at once, and settles when saved. */
  setPreset(name: string | null): Promise<void>;
  /** Changes the language at once; `null` for English. */
  setLocale(locale: LocaleOption | null | undefined): void;
  /** Sets a name that `when` reads; `undefined` removes it. */
  setContext(name: string, value: unknown): void;
  /** Activates the commands with `layer: name` above the rest. A modal layer blocks all below it. */
  pushLayer(name: string, options?: { modal?: boolean }): () => void;
  /** Ignores keys until the returned function is called. Pauses nest. */
  pause(): () => void;
  /** The current state. The object is replaced, never changed. */
  getState(): ShortcutsState;
  /** Calls `listener` now, and after every change of state, commands or handlers. */
  subscribe(listener: (state: ShortcutsState) => void): () => void;
  /** Removes every listener and timer. */
  dispose(): void;
}
