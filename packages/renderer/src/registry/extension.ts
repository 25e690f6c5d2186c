import type {
  Bridge,
  CommandKind,
  Commands,
  Keymap,
  PresetKeys,
  Situation,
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

/**
 * All that the extras, the elements and the hooks may do with a registry, beyond its public methods. They live outside
 * it so that a bundler can drop the unused ones. What is added here leaves at `dispose`, apart from commands.
 */
export interface Extension
  extends Pick<Store, 'watch' | 'announce'>,
    Pick<Dispatcher, 'preview' | 'sequence' | 'lostKeys'> {
  /** The commands and their bindings as they stand. */
  keymap(): Keymap;
  /** Those of `createShortcuts`. */
  readonly options: ShortcutsOptions;
  /** The keys of the app's presets on this platform, by name. */
  readonly presets: ReadonlyMap<string, PresetKeys>;
  addCommands(commands: Commands, kind?: CommandKind): Registration;
  /** Unlike `on`, this takes the id of a command that has yet to be registered. */
  addHandler(id: string, handler: Handler<never>, options?: HandlerOptions): Registration;
  /** A command's handlers, ready or not, in the order to try them. */
  handlersOf(id: string): readonly RegisteredHandler[];
  /** The situation with focus in one place, and no sequence under way. */
  situationAt(focus: PageFocus): Situation<RegisteredHandler>;
  invoke: Invoker['invoke'];
  /** Pauses the registry for a recorder. Returns its undo. */
  record(): () => void;
  readonly input: KeyInput;
  readonly layout: LayoutTracker;
  readonly settings: Omit<Persistence, 'dispose'>;
  /** Where the registry listens. */
  readonly target: EventTarget | null;
  readonly bridge: Bridge | undefined;
  readonly untilDisposed: UntilDisposed;
  /** Reports the error of an app's listener. */
  report(error: unknown): void;
}

/** A registered symbol, so that it also works across copies of the package and through reactive proxies. */
export const EXTENSION: unique symbol = Symbol.for('keywright.extension');

export function extensionOf(shortcuts: Shortcuts): Extension {
  const open = (shortcuts as { [EXTENSION]?: () => Extension } | undefined)?.[EXTENSION];
  if (!open) throw new TypeError('Expected the object that createShortcuts returns.');
  return open();
}
