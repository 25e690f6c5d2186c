import type { WebContents } from 'electron';
import {
  type Command,
  compileKeymap,
  didYouMean,
  holds,
  type KeyEventLike,
  type Keymap,
  type LayoutReport,
  type Platform,
  type Settings,
} from '../../../core/src/internal.ts';
import type { Order } from '../channels.ts';
import { type KnownStatus, type Pages, trackPages } from './ipc/pages.ts';
import { createMainHandlers, type MainHandlers } from './main-handlers.ts';

/** What menus, global shortcuts and embedded content need: the keymap, and a way to run commands. */
export interface Runtime {
  readonly commands: readonly Command[];
  readonly pages: Pages;
  readonly handlers: MainHandlers;
  /** An unknown id throws. */
  require(id: string): Command;
  /** The same object until the settings or the layout change. */
  keymap(): Keymap;
  statusOf(page: WebContents): KnownStatus | undefined;
  /** Whether the command would run in the page, by default the active one; with no page, in main. */
  isAvailable(id: string, page?: WebContents): boolean;
  /** Runs a command if it is available: in the page, which passes it back if main has the handler. */
  run(id: string, page?: WebContents, details?: { args?: unknown; mayBeEcho?: boolean }): boolean;
  /** Has a page dispatch a key event, which must be plain data. */
  sendKey(page: WebContents, event: KeyEventLike): void;
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
  /** Calls `listener` after every change of the keymap, the handlers, the focus or a page's status. */
  subscribe(listener: () => void): () => void;
  /** Tells the listeners of a change in what `source` gives. */
  changed(): void;
}

/** Where a runtime gets its state, and how it reaches pages. */
export interface RuntimeSource {
  platform: Platform;
  commands: readonly Command[];
  getState(): Pick<Settings, 'overrides'> & { matchByTypedKey: boolean; layout: LayoutReport };
  send(page: WebContents, order: Order): void;
}

export function createRuntime({ platform, commands, getState, send }: RuntimeSource): Runtime {
  const byId = new Map(commands.map((command) => [command.id, command]));
  const listeners = new Set<() => void>();
  let compiled: { state: unknown; keymap: Keymap } | undefined;

  const changed = (): void => {
    for (const listener of [...listeners]) {
      try {
        if (listeners.has(listener)) listener();
      } catch (error) {
        // An edit may just have been saved, and a faulty listener must not make it look otherwise.
        console.error(error);
      }
    }
  };
  const pages = trackPages(changed);
  const handlers = createMainHandlers(changed);

  const isAvailable: Runtime['isAvailable'] = (id, page = pages.active()) => {
    const status = page && pages.statusOf(page);
    if (status?.available.has(id)) return true;
    // A page that has the command decides; context and layers exist only there.
    const command = byId.get(id);
    if (!command || !handlers.has(id)) return false;
    return (
      (!status || Boolean(command.definition.global)) && !command.definition.layer && holds(command.when, new Map())
    );
  };

  return {
    commands,
    pages,
    handlers,
    changed,
    isAvailable,
    statusOf: pages.statusOf,
    isRecording: pages.isRecording,
    sendKey: (page, event) => send(page, { event }),
    require(id) {
      const command = byId.get(id);
      if (command) return command;
      const fix = didYouMean(String(id), byId.keys()) ?? 'Declare it in the "commands" of setupShortcuts.';
      throw new Error(`Unknown command "${id}". ${fix}`);
    },
    keymap() {
      const state = getState();
      if (compiled?.state !== state) {
        const layout = state.layout.status === 'ok' ? state.layout.layout : null;
        const keyboard = { platform, layout, matchByTypedKey: state.matchByTypedKey };
        compiled = { state, keymap: compileKeymap(keyboard, commands, new Map(state.overrides)) };
      }
      return compiled.keymap;
    },
    run(id, page = pages.active(), { args, mayBeEcho } = {}) {
      if (!isAvailable(id, page)) return false;
      if (!page || !pages.statusOf(page)?.available.has(id)) {
        return handlers.run(id, args === undefined ? byId.get(id)?.definition.args : args);
      }
      send(page, { id, args, mayBeEcho });
      return true;
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
