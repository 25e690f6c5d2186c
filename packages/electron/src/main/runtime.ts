import type { WebContents } from 'electron';
import {
  type Changes,
  type Command,
  type Commands,
  choicesOf,
  compileKeymap,
  createChanges,
  isActive,
  type Keyboard,
  type KeyEventLike,
  type Keymap,
  type KeySource,
  type Platform,
  type PresetKeys,
  parseCommands,
  type Settings,
  type Situation,
} from '../../../core/src/internal.ts';
import type { Order } from '../channels.ts';
import { type KnownStatus, type Pages, trackPages } from './ipc/pages.ts';
import { createMainHandlers, type MainHandlers } from './main-handlers.ts';
import { type Destination, situationOf } from './main-situation.ts';

/** `inputs`: the settings or the layout. `pages`: a page's status, or which is active. `focus`, `blur`: of a window. */
export type MainTopic = 'inputs' | 'handlers' | 'pages' | 'focus' | 'blur' | 'globals';

/** The changes that can alter what a key or a menu item does. */
export const COMMAND_TOPICS: readonly MainTopic[] = ['inputs', 'handlers', 'pages'];

/** What menus, global shortcuts and embedded content need: the keymap, and a way to run commands. */
export interface Runtime extends Pick<Changes<MainTopic>, 'watch' | 'announce'> {
  readonly commands: readonly Command[];
  readonly pages: Pages;
  readonly handlers: MainHandlers;
  /** An unknown id throws. */
  require(id: string): Command;
  /** The same object until the settings or the layout change. */
  keymap(): Keymap;
  statusOf(page: WebContents): KnownStatus | undefined;
  /** The situation in a page; with none, in main. */
  situationIn(page: WebContents | undefined): Situation<Destination>;
  /** Whether the command would run in the page, by default the active one; with no page, in main. */
  isAvailable(id: string, page?: WebContents): boolean;
  /** Runs a command if it is available: in the page, which passes it back if main has the handler. */
  run(id: string, page?: WebContents, details?: { args?: unknown; echoOf?: string }): boolean;
  /** Has a page dispatch a key event, which must be plain data. */
  sendKey(page: WebContents, event: KeyEventLike, source: KeySource): void;
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
}

/** What main's keymap is compiled from, besides the commands. */
export interface KeymapInputs
  extends Pick<Settings, 'overrides' | 'bindings' | 'preset'>,
    Pick<Keyboard, 'layout' | 'matchByTypedKey'> {
  /** The accelerators of the native menu, which a key that moves must keep clear of. */
  readonly menuKeys: Commands;
}

/** Where a runtime gets its state, and how it reaches pages. */
export interface RuntimeSource {
  platform: Platform;
  commands: readonly Command[];
  relocate: boolean;
  presets?: ReadonlyMap<string, PresetKeys>;
  /** The same object until something in it changes. */
  getState(): KeymapInputs;
  send(page: WebContents, order: Order): void;
}

export function createRuntime({
  platform,
  commands,
  relocate,
  presets = new Map(),
  getState,
  send,
}: RuntimeSource): Runtime {
  // An edit may just have been saved, and a faulty listener must not make it look otherwise.
  const { watch, announce } = createChanges<MainTopic>(console.error);
  const pages = trackPages(announce);
  const handlers = createMainHandlers(() => announce('handlers'));
  let compiled: { state: unknown; keymap: Keymap } | undefined;

  const keymap = (): Keymap => {
    const state = getState();
    if (compiled?.state !== state) {
      const { layout, matchByTypedKey, menuKeys } = state;
      const all = [...commands, ...parseCommands(menuKeys, platform, 'menu')];
      const keymap = compileKeymap({ platform, layout, matchByTypedKey }, all, choicesOf(state, presets), { relocate });
      compiled = { state, keymap };
    }
    return compiled.keymap;
  };
  const require: Runtime['require'] = (id) => keymap().require(id, 'Declare it in the "commands" of setupShortcuts.');

  const situationIn: Runtime['situationIn'] = (page) => {
    const status = page && pages.statusOf(page);
    // Where there is a page, it decides. Only a global command also runs without it.
    return situationOf(status, (id) => handlers.has(id) && (!status || Boolean(require(id).definition.global)));
  };

  /** Where a command that is asked for by its id would run. A modal layer blocks keys, and not main's own handlers. */
  const destinationOf = (id: string, page: WebContents | undefined): Destination['process'] | undefined => {
    const { context, handlers: ready } = situationIn(page);
    const process = ready.get(id)?.[0]?.process;
    return process !== 'main' || isActive(require(id), { layers: [], context }) ? process : undefined;
  };

  return {
    commands,
    pages,
    handlers,
    watch,
    announce,
    keymap,
    require,
    situationIn,
    statusOf: pages.statusOf,
    isRecording: pages.isRecording,
    isAvailable: (id, page = pages.active()) => destinationOf(id, page) !== undefined,
    sendKey: (page, event, source) => send(page, { event, source }),
    run(id, page = pages.active(), { args, echoOf } = {}) {
      const destination = destinationOf(id, page);
      // The page has had this key, and did not ask for main's handler.
      if (destination === 'main' && page && echoOf) return false;
      if (destination === 'main') return handlers.run(id, args === undefined ? require(id).definition.args : args);
      if (page && destination) send(page, { id, args, echoOf });
      return destination !== undefined;
    },
  };
}
