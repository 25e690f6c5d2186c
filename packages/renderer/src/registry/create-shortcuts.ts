import { createStore } from 'zustand/vanilla';
import {
  BRIDGE_NAME,
  type Bridge,
  explainCommand,
  findConflicts,
  holds,
  isImePress,
  ownIn,
  readKeys,
  recordedChord,
  strokeOf,
} from '../../../core/src/internal.ts';
import { createDispatcher } from '../input/dispatcher.ts';
import { createKeyInput } from '../input/key-input.ts';
import { createLocalStorage } from '../storage/local-storage.ts';
import { createPersistence } from '../storage/persistence.ts';
import type { Shortcuts, ShortcutsOptions } from './api.ts';
import { siteAt } from './availability.ts';
import { createCatalog } from './catalog.ts';
import { detectPlatform } from './detect-platform.ts';
import { createHandlers, type Entry } from './handlers.ts';
import { INTERNALS, type Internals } from './internals.ts';
import { createPageLink } from './page-link.ts';
import { createResolver } from './resolver.ts';
import type { ShortcutsState } from './state.ts';

/** Creates the registry of a page: it listens for keys, runs handlers and keeps the user's settings. */
export function createShortcuts<Id extends string>(options: ShortcutsOptions<Id>): Shortcuts<Id> {
  const {
    commands,
    layout,
    platform = detectPlatform(),
    matchByTypedKey = false,
    target = globalThis.window ?? null,
    sequenceTimeout = 1000,
    onClash,
    onError = (error, id) => console.error(`Keywright: a handler of "${id}" failed.`, error),
  } = options;
  if (!['mac', 'windows', 'linux'].includes(platform)) {
    throw new Error(`Unknown platform "${platform}". Use "mac", "windows" or "linux".`);
  }

  const store = createStore<ShortcutsState>(() => ({
    platform,
    ready: false,
    matchByTypedKey,
    overrides: new Map(),
    problems: [],
    layout: layout ?? null,
    layoutStatus: layout ? 'ok' : 'none',
    context: new Map(),
    layers: [],
    paused: false,
    recording: false,
    pending: [],
  }));
  const { getState, setState } = store;
  const catalog = createCatalog(store, onClash);
  // A bad command must throw before anything listens.
  catalog.add(commands);

  const undos = new Set<() => void>();
  const own = ownIn(undos);

  const handlers = createHandlers(onError);
  const resolver = createResolver(store, catalog, handlers);
  const dispatcher = createDispatcher(store, catalog, resolver, sequenceTimeout);
  const input = createKeyInput(dispatcher, options.capture);
  const exposed = (globalThis as { [BRIDGE_NAME]?: Partial<Bridge> })[BRIDGE_NAME];
  // An element with this id would show up under the same name.
  const bridge = exposed?.onLayout && (exposed as Bridge);
  const { storage = bridge?.settings ?? createLocalStorage() } = options;
  const persistence = createPersistence(store, storage);
  const { ready, edit } = persistence;
  own(persistence.dispose);
  if (bridge && layout === undefined) own(bridge.onLayout(setState));
  if (target) own(input.listen(target));

  let pauses = 0;

  const shortcuts: Shortcuts & { [INTERNALS](): Internals } = {
    [INTERNALS]: () => internals,
    ready,
    getState,
    handle: input.handle,
    register: (more) => catalog.add(more),
    explain: (id) => explainCommand(catalog.keymap(), id),
    label: (id) => shortcuts.explain(id).find(({ status }) => status === 'ok')?.label ?? '',
    conflicts: () => findConflicts(catalog.keymap()),

    on(id, handler, handlerOptions) {
      catalog.require(id);
      const { remove } = handlers.add(id, handler, handlerOptions);
      setState({});
      return own(() => {
        remove();
        setState({});
      });
    },
    run(id, given) {
      const command = catalog.require(id);
      const args = given === undefined ? command.definition.args : given;
      // Of several panes that handle a command, the focused one goes first.
      const isNear = (entry: Entry): number => Number(entry.reaches(command, siteAt()));
      const entries = handlers.of(id).filter((entry) => entry.isEnabled());
      entries.sort((a, b) => isNear(b) - isNear(a));
      return holds(command.when, getState().context) && entries.some((entry) => entry.call(args, { id }));
    },
    resolve(reported) {
      const event = input.correct(reported);
      return event && (event.type ?? 'keydown') === 'keydown' ? dispatcher.resolve(event) : null;
    },
    chordFor(reported) {
      const event = input.correct(reported);
      return event && !isImePress(event) ? recordedChord(strokeOf(event), getState()) : null;
    },

    async rebind(id, keys) {
      catalog.require(id);
      await edit({ set: [[id, readKeys(keys, id)]] });
    },
    reset: (id) => edit({ reset: id === undefined ? catalog.list().map((command) => command.id) : [id] }),
    setMatchByTypedKey: (on) => edit({ matchByTypedKey: Boolean(on) }),

    setContext(name, value) {
      const context = new Map(getState().context);
      if (Object.is(context.get(name), value)) return;
      if (value === undefined) context.delete(name);
      else context.set(name, value);
      setState({ context });
    },
    pushLayer(name, { modal = false } = {}) {
      const layer = { name, modal };
      setState({ layers: [...getState().layers, layer] });
      return own(() => setState({ layers: getState().layers.filter((other) => other !== layer) }));
    },
    pause() {
      dispatcher.blur();
      setState({ paused: ++pauses > 0 });
      return own(() => setState({ paused: --pauses > 0 }));
    },
    subscribe(listener) {
      const notify = (): void => listener(getState());
      notify();
      return own(store.subscribe(notify));
    },
    dispose() {
      dispatcher.blur();
      for (const undo of undos) undo();
    },
  };

  const internals: Internals = {
    store,
    catalog,
    handlers,
    resolver,
    dispatcher,
    input,
    target,
    bridge,
    persistence,
    own,
  };
  if (bridge) own(bridge.connect(createPageLink(shortcuts, internals)));
  return shortcuts as Shortcuts as Shortcuts<Id>;
}
