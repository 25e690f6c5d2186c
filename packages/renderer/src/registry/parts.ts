import type {
  Bridge,
  CommandKind,
  Commands,
  Keymap,
  PresetKeys,
  Situation,
  Surroundings,
  UntilDisposed,
} from '../../../core/src/internal.ts';
import type { Dispatcher } from '../dispatch/dispatcher.ts';
import type { KeyInput } from '../dispatch/key-input.ts';
import type { PageFocus } from '../focus/page-focus.ts';
import type { Handler, HandlerOptions, RegisteredHandler } from '../handlers/handlers.ts';
import type { Invoker } from '../handlers/invoke.ts';
import type { LayoutTracker } from '../layout/layout-tracker.ts';
import type { Store } from '../state/state.ts';
import type { Persistence } from '../storage/persistence.ts';
import type { Shortcuts, ShortcutsOptions } from './api.ts';
import type { Registration } from './catalog.ts';

// What the extras, the elements and the hooks may do with a registry beyond its public methods, one job at a time.
// They live outside it so that a bundler can drop the unused ones.

/** What the app has declared. Commands that are added here outlast `dispose`. */
export interface Declarations {
  /** The commands and their bindings as they stand. */
  keymap(): Keymap;
  /** Those of `createShortcuts`. */
  readonly options: ShortcutsOptions;
  /** The keys of the app's presets on this platform, by name. */
  readonly presets: ReadonlyMap<string, PresetKeys>;
  /** Every context name that the app has set here, even if only to `undefined`. */
  readonly namesSet: Set<string>;
  addCommands(commands: Commands, kind?: CommandKind): Registration;
  /** Notes whether every handler of a command has a `within`. */
  setScoped(id: string, isScoped: boolean): void;
}

/** Who would run a command, and running it. */
export interface Handling extends Pick<Invoker, 'invoke'> {
  /** Unlike `on`, this takes the id of a command that has yet to be registered. */
  addHandler(id: string, handler: Handler<never>, options?: HandlerOptions): Registration;
  /** A command's handlers, ready or not, in the order to try them. */
  handlersOf(id: string): readonly RegisteredHandler[];
  /** The situation with the given focus, and no sequence under way. */
  situationAt(focus: PageFocus): Situation<RegisteredHandler>;
}

/** The presses that the registry hears, and what becomes of them. */
export interface Listening extends Pick<Dispatcher, 'preview' | 'sequence' | 'lostKeys'> {
  readonly input: KeyInput;
  readonly layout: LayoutTracker;
  /** Where the registry listens. */
  readonly target: EventTarget | null;
  /** Pauses the registry for a recorder. Returns its undo. */
  record(): () => void;
}

/** Following a registry's changes until it is disposed. The object also stands for its registry, which may be behind a proxy. */
export interface Lifecycle extends Pick<Store, 'watch' | 'announce'> {
  readonly untilDisposed: UntilDisposed;
  /** Reports the error of an app's listener. */
  report(error: unknown): void;
}

/** What lies beyond the page: the saved settings, and main. */
export interface Backend {
  readonly settings: Omit<Persistence, 'dispose'>;
  readonly bridge: Bridge | undefined;
  /** What main has told of the app, and how many here ask for its other pages. Announce a change as `handlers`. */
  readonly app: { known: Surroundings; askers: number };
}

/** Only the code that builds a registry sees every part at once. */
export type Parts = Declarations & Handling & Listening & Lifecycle & Backend;

/** A registered symbol, so that it also works across copies of the package and through reactive proxies. */
export const PARTS: unique symbol = Symbol.for('keywright.extension');

function partsOf(shortcuts: Shortcuts): Parts {
  const open = (shortcuts as { [PARTS]?: () => Parts } | undefined)?.[PARTS];
  if (!open) throw new TypeError('Expected the object that createShortcuts returns.');
  return open();
}

/** A registry's commands and their bindings as they stand. */
export const keymapOf = (shortcuts: Shortcuts): Keymap => partsOf(shortcuts).keymap();
/** Opens a registry's {@link Declarations}. */
export const declarationsOf: (shortcuts: Shortcuts) => Declarations = partsOf;
/** Opens a registry's {@link Handling}. */
export const handlingOf: (shortcuts: Shortcuts) => Handling = partsOf;
/** Opens a registry's {@link Listening}. */
export const listeningOf: (shortcuts: Shortcuts) => Listening = partsOf;
/** Opens a registry's {@link Lifecycle}. */
export const lifecycleOf: (shortcuts: Shortcuts) => Lifecycle = partsOf;
/** Opens a registry's {@link Backend}. */
export const backendOf: (shortcuts: Shortcuts) => Backend = partsOf;
