import {
  attempt,
  BRIDGE_NAME,
  type Bridge,
  collectUndos,
  createStore,
  parsePresets,
  readLocale,
  SEQUENCE_TIMEOUT,
} from '../../../core/src/internal.ts';
import { guardAltGr } from '../dispatch/altgr-guard.ts';
import { followCapsAsCtrl } from '../dispatch/caps-as-ctrl.ts';
import { createDispatcher, type DispatcherParts } from '../dispatch/dispatcher.ts';
import { createKeyInput } from '../dispatch/key-input.ts';
import { createHandlers, RegisteredHandler } from '../handlers/handlers.ts';
import { createInvoker } from '../handlers/invoke.ts';
import { PageSituation } from '../handlers/page-situation.ts';
import { trackLayout } from '../layout/layout-tracker.ts';
import type { ShortcutsState, Store } from '../state/state.ts';
import { chooseStorage } from '../storage/choose-storage.ts';
import { createPersistence } from '../storage/persistence.ts';
import type { Shortcuts, ShortcutsOptions } from './api.ts';
import { createCatalog } from './catalog.ts';
import { detectPlatform } from './detect-platform.ts';
import type { Parts } from './parts.ts';
import { warnOfTwin } from './warn-of-twin.ts';

/** The working parts of a registry, on which `createShortcuts` builds the public methods. */
export interface Registry extends Pick<Shortcuts, 'pause' | 'dispose'> {
  readonly store: Store;
  readonly parts: Parts;
}

function logError(error: unknown, id: string): void {
  console.error(id ? `Keywright: a handler of "${id}" failed.` : 'Keywright: a listener failed.', error);
}

function initialState({
  platform = detectPlatform(),
  matchByTypedKey = false,
  layout,
  locale,
}: ShortcutsOptions): ShortcutsState {
  if (!['mac', 'windows', 'linux'].includes(platform)) {
    throw new Error(`Unknown platform "${platform}". Use "mac", "windows" or "linux".`);
  }
  return {
    platform,
    ready: false,
    matchByTypedKey,
    overrides: new Map(),
    bindings: [],
    removed: [],
    preset: null,
    problems: [],
    layout: layout ?? null,
    layoutStatus: 'none',
    layoutSource: 'none',
    locale: readLocale(locale),
    context: new Map(),
    layers: [],
    paused: false,
    recording: false,
    pending: [],
  };
}

function findBridge(): Bridge | undefined {
  const exposed = (globalThis as { [BRIDGE_NAME]?: Partial<Bridge> })[BRIDGE_NAME];
  // An element with this id would show up under the same name.
  return exposed?.onLayout && (exposed as Bridge);
}

export function assembleRegistry(options: ShortcutsOptions): Registry {
  const { target = globalThis.window ?? null, sequenceTimeout = SEQUENCE_TIMEOUT, onError = logError } = options;
  const report = (error: unknown, id = ''): void =>
    attempt(
      () => onError(error, id),
      (second) => console.error('Keywright: onError failed.', second, error),
    );

  const store: Store = createStore(initialState(options), report);
  const { platform } = store.get();
  const presets = parsePresets(options.presets, platform);
  const catalog = createCatalog(store, options, presets);
  const { keymap } = catalog;
  // A bad command must throw before anything listens.
  catalog.add(options.commands);

  const undos = new Set<() => void>();
  const untilDisposed = collectUndos(undos);
  const handlers = createHandlers();
  const invoker = createInvoker(handlers.of);
  const situationAt: DispatcherParts['situationAt'] = (focus) => new PageSituation(store, handlers, focus);
  const bridge = findBridge();
  const layout = trackLayout({ store, keymap, bridge, target, untilDisposed, given: options.layout });
  const dispatcher = createDispatcher({ store, invoker, layout, sequenceTimeout, target, keymap, situationAt });
  const input = createKeyInput(platform === 'windows' ? guardAltGr(dispatcher, keymap) : dispatcher, options.capture);

  const settings = createPersistence(store, chooseStorage(options, bridge), keymap, presets);
  untilDisposed(settings.dispose);
  // First, so that the release which gives Caps Lock away is itself corrected.
  if (platform === 'linux') followCapsAsCtrl(store, { input, untilDisposed });
  if (target) untilDisposed(input.listen(target));
  if (target) untilDisposed(warnOfTwin(target, keymap));
  untilDisposed(store.watch(['commands', 'pending'], input.prepare));
  input.prepare();
  const followGestures = (): void => input.gestures.setBound(keymap().gestures());
  untilDisposed(store.watch(['commands', 'overrides', 'bindings', 'removed', 'preset'], followGestures));
  followGestures();

  const pauses = new Set<{ isRecorder: boolean }>();
  const pause = (isRecorder: boolean): (() => void) => {
    const entry = { isRecorder };
    const publish = (): void =>
      store.set({ paused: pauses.size > 0, recording: [...pauses].some((each) => each.isRecorder) });
    const resume = untilDisposed(() => {
      pauses.delete(entry);
      publish();
    });
    pauses.add(entry);
    store.batch(() => {
      input.interrupt('pause');
      publish();
    });
    return resume;
  };

  const announceHandlers = (id: string): void =>
    store.batch(() => {
      // While a pane is closed, its command is still one for that pane.
      const isScoped = handlers.areScoped(id);
      if (isScoped !== undefined) catalog.setScoped(id, isScoped);
      store.announce('handlers');
    });

  const addHandler: Parts['addHandler'] = (id, run, handlerOptions = {}) => {
    if (typeof run !== 'function') throw new TypeError(`The handler for "${id}" must be a function.`);
    const handler = new RegisteredHandler(run, handlerOptions, (error) => report(error, id));
    const remove = untilDisposed(() => {
      handlers.delete(id, handler);
      invoker.retire(handler);
      announceHandlers(id);
    });
    handlers.add(id, handler);
    announceHandlers(id);
    return {
      remove,
      raise() {
        handlers.delete(id, handler);
        if (!handler.isRemoved) handlers.add(id, handler);
      },
    };
  };

  return {
    store,
    pause: () => pause(false),
    dispose() {
      input.interrupt('blur');
      // Listeners leave along with the rest, and are spared the steps between.
      store.batch(() => {
        for (const undo of undos) undo();
      });
    },
    parts: {
      keymap,
      options,
      presets,
      namesSet: new Set(),
      addCommands: catalog.add,
      setScoped: catalog.setScoped,
      addHandler,
      handlersOf: handlers.of,
      situationAt,
      preview: dispatcher.preview,
      sequence: dispatcher.sequence,
      lostKeys: dispatcher.lostKeys,
      invoke: invoker.invoke,
      watch: (topics, listener) => untilDisposed(store.watch(topics, listener)),
      announce: store.announce,
      record: () => pause(true),
      input,
      layout,
      settings,
      target,
      bridge,
      app: { known: {}, askers: 0 },
      untilDisposed,
      report,
    },
  };
}
