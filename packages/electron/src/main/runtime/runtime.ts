import type { WebContents } from 'electron';
import {
  ARGS_LEFT_BEHIND,
  argsOf,
  type Binding,
  type Command,
  type Commands,
  createStore,
  isPortable,
  isRecord,
  type KeyEventLike,
  type Keymap,
  type KeySource,
  type Platform,
  type PresetKeys,
  type Situation,
  type Store,
} from '../../../../core/src/internal.ts';
import type { Order } from '../../channels.ts';
import { type Catalog, createCatalog } from '../commands/catalog.ts';
import { createKeymaps, type KeymapInputs } from '../commands/keymaps.ts';
import { type KnownStatus, type Pages, trackPages } from '../ipc/pages.ts';
import { groupingBursts } from './bursts.ts';
import { type ChoosePage, createChooser } from './choose-page.ts';
import { createMainHandlers, type MainHandlers } from './main-handlers.ts';
import { type Destination, hasGlobalKey, situationOf } from './main-situation.ts';

/**
 * `inputs`: the settings or the layout. `commands`: those of `service.register`. `pages`: a page's status or commands, or
 * which is active. `focus`, `blur`: of a window.
 */
export type MainTopic = 'inputs' | 'commands' | 'handlers' | 'pages' | 'focus' | 'blur' | 'globals';

/** The changes that can alter what a key or a menu item does. */
export const COMMAND_TOPICS: readonly MainTopic[] = ['inputs', 'commands', 'handlers', 'pages'];

/** What menus, global shortcuts and embedded content need: the keymap, and a way to run commands. */
export interface Runtime extends Pick<Store<object, MainTopic>, 'watch' | 'announce'> {
  readonly platform: Platform;
  /** Those of `setupShortcuts`. */
  readonly commands: readonly Command[];
  readonly catalog: Catalog;
  readonly pages: Pages;
  readonly handlers: MainHandlers;
  register(commands: Commands): () => void;
  /** A command of main's or of any page. An unknown id throws. */
  require(id: string): Command;
  /** The keymap of a page, of main alone, or of all together. The same object until something in it changes. */
  keymap(page: WebContents | 'all' | undefined): Keymap;
  statusOf(page: WebContents): KnownStatus | undefined;
  /** The situation in a page; with none, in main. */
  situationIn(page: WebContents | undefined): Situation<Destination>;
  readonly choose: ChoosePage;
  /** Runs a command where focus is, if anyone there can. */
  run(id: string, details?: { args?: unknown; echoOf?: string }): boolean;
  /** Runs a command that a page has passed on: in a page that comes after it, or else in main. */
  runFor(page: WebContents, id: string, args: unknown): void;
  /** The commands that a menu has shown. */
  readonly inMenus: Set<string>;
  /** Has a page run the command of a binding, with that binding's arguments. */
  sendBinding(page: WebContents, binding: Binding): void;
  /** Tries main's handlers. Arguments that stayed behind in main are put back, and those that stayed in a page are none. */
  runInMain(id: string, args: unknown, page?: WebContents): boolean;
  /** Has a page dispatch a key event, which must be plain data. */
  sendKey(page: WebContents, event: KeyEventLike, source: KeySource, except?: readonly string[]): void;
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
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

const UNKNOWN_ADVICE = 'Declare it in the "commands" of setupShortcuts, or register it first.';

export function createRuntime(source: RuntimeSource): Runtime {
  const { platform, commands, presets = new Map(), getState, send } = source;
  // An edit may just have been saved, and a faulty listener must not make it look otherwise.
  const { watch, announce } = createStore<object, MainTopic>({}, console.error);
  const catalog = createCatalog(platform, { commands, presets }, (id, page) => keymaps.touch(id, page));
  const keymaps = createKeymaps(catalog, getState, source);
  const pages = trackPages(announce, (page) => {
    catalog.forget(page);
    keymaps.forget(page);
  });
  const handlers = createMainHandlers(() => announce('handlers'));
  const announceCommands = groupingBursts(() => announce('commands'));
  const keymap: Runtime['keymap'] = (page) => keymaps.of(catalog.scopeOf(page));

  const situationIn: Runtime['situationIn'] = (page) => {
    const status = page && pages.statusOf(page);
    // Where there is a page, it decides. Only a global command also runs without it.
    return situationOf(status, (id) => handlers.has(id) && (!status || hasGlobalKey(keymap(page), id)));
  };

  const { choose, isHeldUp } = createChooser(pages, handlers, keymap);

  const runInMain: Runtime['runInMain'] = (id, args, page) => {
    const bindingIndex = isRecord(args) ? args[ARGS_LEFT_BEHIND] : undefined;
    if (typeof bindingIndex !== 'number') return handlers.run(id, args, page);
    const definition = catalog.command(id, 'main')?.definition;
    return handlers.run(id, (bindingIndex < 0 ? definition : definition?.bindings?.[bindingIndex])?.args, page);
  };

  return {
    platform,
    commands,
    catalog,
    pages,
    handlers,
    watch,
    announce,
    keymap,
    situationIn,
    runInMain,
    require: (id) => catalog.command(id, 'all') ?? keymap('all').require(id, UNKNOWN_ADVICE),
    statusOf: pages.statusOf,
    isRecording: pages.isRecording,
    choose,
    inMenus: new Set(),
    sendKey: (page, event, source, except) => send(page, { event, source, except }),
    register(more) {
      const undo = catalog.register(more);
      announceCommands();
      return () => {
        undo();
        announceCommands();
      };
    },
    run(id, { args, echoOf } = {}) {
      const choice = choose(id);
      if (choice?.page) send(choice.page, { id, args, echoOf });
      if (!choice || choice.page) return choice !== undefined;
      const page = pages.active();
      // The page has had this key, and did not ask for main's handler.
      if (page && echoOf) return false;
      return runInMain(id, args === undefined ? keymap(page).command(id)?.definition.args : args);
    },
    runFor(page, id, args) {
      const choice = choose(id, page);
      if (choice?.page && !choice.isForMain && pages.statusOf(page)?.relayed.has(id)) send(choice.page, { id, args });
      else if (!isHeldUp(id, page)) runInMain(id, args, page);
    },
    sendBinding(page, binding) {
      const { command, entry, keys, entryIndex } = binding;
      const args = argsOf(binding);
      if (entry?.args === undefined) send(page, { id: command.id });
      else send(page, { id: command.id, args: isPortable(args) ? args : undefined, binding: { keys, entryIndex } });
    },
  };
}
