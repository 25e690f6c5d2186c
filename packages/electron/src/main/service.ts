import { randomUUID } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
// A named import would fail in the wrong process before the error below could explain why.
import * as electron from 'electron';
import {
  attempt,
  collectUndos,
  type GlobalReport,
  globalStatusOf,
  type Problem,
  parseCommands,
  parsePresets,
  problemsInWords,
  readLocale,
  warnOfMisnamedKeys,
} from '../../../core/src/internal.ts';
import type { HostState } from '../channels.ts';
import { fingerprintOf } from '../fingerprint.ts';
import { createAppReporter, wantsHandlers } from './commands/app-reports.ts';
import { trackContextNames } from './commands/context-names.ts';
import type { KeymapInputs } from './commands/keymaps.ts';
import { serveDevToolsKeys } from './forward/devtools-keys.ts';
import { routeKeys } from './forward/forward-keys.ts';
import { keepGlobalShortcuts } from './global/global-shortcuts.ts';
import { hasFocusedWindow } from './ipc/pages.ts';
import { serveIpc } from './ipc/server.ts';
import { createTrust } from './ipc/trust.ts';
import { hostPlatform, watchLayout } from './layout/layout-service.ts';
import { itemsOf } from './menu/menu-items.ts';
import { menuKeysOf } from './menu/menu-keys.ts';
import { createMenus } from './menu/menu-service.ts';
import { interruptKeysAtMenus } from './menu/open-menus.ts';
import { COMMAND_TOPICS, createRuntime } from './runtime/runtime.ts';
import type { ServiceState, SetupOptions, ShortcutService } from './service-api.ts';
import { openInEditor } from './settings/open-file.ts';
import { checkSettingsSource, openSettings, settingsPathOf } from './settings/open-settings.ts';
import { saveBeforeQuit } from './settings/quit-guard.ts';
import { atMost } from './system/at-most.ts';
import { whenStartIsHeldUp } from './system/start-up.ts';

/** How long a stalled disk may hold up start-up. */
const START_MS = 1000;

/**
 * Serves the saved shortcuts and the keyboard layout to the app's windows. Call it once, at any time; no window has to
 * wait for it. It resolves once the app is ready and the settings are read. At the top level of an ES module, where
 * Electron waits for the module, it resolves before that.
 */
export async function setupShortcuts<Id extends string>(options: SetupOptions<Id>): Promise<ShortcutService<Id>> {
  const { app } = electron;
  if (!app) {
    throw new Error(
      `setupShortcuts() must run in Electron's main process. In a preload script, call exposeShortcuts() from "keywright/preload"; in a page, createShortcuts() from "keywright".`,
    );
  }
  if (!options?.commands) throw new Error('setupShortcuts() needs the commands, as in setupShortcuts({ commands }).');
  const { origins, matchByTypedKey = false, relocate = false } = options;
  if (typeof matchByTypedKey !== 'boolean') throw new Error('The "matchByTypedKey" option must be true or false.');
  checkSettingsSource(options);
  const platform = hostPlatform();
  const commands = parseCommands(options.commands, platform);
  warnOfMisnamedKeys(commands, console.warn);
  const presets = parsePresets(options.presets, platform);
  const trust = createTrust({ origins, packaged: app.isPackaged, fileHost: pathToFileURL(app.getAppPath()).host });

  let state: ServiceState = {
    overrides: [],
    problems: [],
    matchByTypedKey,
    layout: { status: 'empty', reason: 'The layout has not been read yet.' },
    globals: [],
  };
  let inputs: KeymapInputs = {
    overrides: [],
    matchByTypedKey,
    layout: null,
    menuKeys: {},
    locale: readLocale(options.locale),
  };
  let chosen: boolean | undefined;
  let byDefault = matchByTypedKey;

  /** The problems and the global statuses as pages get them, in no language yet. */
  let problems: readonly Problem[] = [];
  let globals: readonly GlobalReport[] = [];

  const putIntoWords = (): void => {
    const { locale } = inputs;
    const unlessSame = <T>(old: T, next: T): T => (isDeepStrictEqual(old, next) ? old : next);
    const statuses = globals.map((report) => globalStatusOf(report, { platform, locale }));
    state = {
      ...state,
      problems: unlessSame(state.problems, problemsInWords(problems, locale)),
      globals: unlessSame(state.globals, statuses),
    };
  };
  const update = (change: Partial<ServiceState>, more?: Partial<KeymapInputs>): void => {
    state = { ...state, ...change, matchByTypedKey: chosen ?? byDefault };
    const { overrides, bindings, removed, preset } = state;
    inputs = { ...inputs, ...more, overrides, bindings, removed, preset, matchByTypedKey: state.matchByTypedKey };
    putIntoWords();
    runtime.announce('inputs');
  };
  const setGlobals = (reports: readonly GlobalReport[]): void => {
    if (isDeepStrictEqual(reports, globals)) return;
    globals = reports;
    putIntoWords();
    runtime.announce('globals');
  };

  // An app may move `userData` at any time before `ready`. No page exists until then, so none can ask earlier.
  let opened: ReturnType<typeof openSettings> | undefined;
  const settings = (): ReturnType<typeof openSettings> =>
    (opened ??= openSettings(options, app.getPath('userData'), (saved) => {
      ipc.settings.publish(saved);
      chosen = saved.matchByTypedKey;
      problems = saved.problems;
      update({ bindings: undefined, removed: undefined, preset: undefined, ...saved });
    }));

  const ipc = serveIpc(trust, {
    save: (edit) => settings().file.save(edit),
    revert: (changes) => settings().file.revert(changes),
    open: () => openInEditor(settings().path, settings().file),
    run: (id, args, page) => runtime.runFor(page, id, args),
    status(page, status, changes) {
      if (changes) runtime.catalog.hear(page, changes);
      runtime.pages.update(page, status);
      if (!status || chosen !== undefined || status.matchByTypedKey === byDefault || opened?.file.saving()) return;
      // A page that only shows Settings does not speak for the app.
      if (runtime.pages.all().length > 1 && status.available.length === (status.relayed?.length ?? 0)) return;
      byDefault = status.matchByTypedKey;
      update({});
    },
  });
  const runtime = createRuntime({ platform, commands, relocate, presets, getState: () => inputs, send: ipc.send });
  const menus = createMenus(runtime, platform);

  const undos = new Set<() => void>();
  const untilDisposed = collectUndos(undos);

  const contextNamesWith = trackContextNames(runtime.catalog);
  const identity = {
    service: randomUUID(),
    fingerprint: fingerprintOf(commands.map(({ id }) => id)),
    presets: presets.size ? [...presets.keys()] : undefined,
  };
  let host: HostState | undefined;
  const publishHost = (): void => {
    const menuKeys = menuKeysOf(itemsOf(electron.Menu.getApplicationMenu()));
    const next = {
      ...identity,
      handled: runtime.handlers.ids(),
      menuKeys,
      contextNames: contextNamesWith(state.bindings),
      globals,
      registered: runtime.catalog.shared(),
      embedded: keys.reserved(),
      wantsHandlers: wantsHandlers(runtime.pages),
    };
    if (!isDeepStrictEqual(next, host)) ipc.host.publish(next);
    host = next;
    if (relocate && !isDeepStrictEqual(menuKeys, inputs.menuKeys)) update({}, { menuKeys });
  };
  untilDisposed(runtime.watch([...COMMAND_TOPICS, 'globals'], publishHost));
  untilDisposed(runtime.watch(['commands', 'pages'], createAppReporter(runtime, ipc.send)));
  const keys = routeKeys(runtime, publishHost);
  untilDisposed(keys.dispose);
  untilDisposed(serveDevToolsKeys(runtime));
  untilDisposed(interruptKeysAtMenus(runtime));

  let disposal: Promise<void> | undefined;
  let stopQuitGuard: (() => void) | undefined;

  /** All that needs a ready app. */
  async function start(): Promise<void> {
    await app.whenReady();
    if (disposal) return;
    const { file } = settings();
    stopQuitGuard = saveBeforeQuit(app, file);
    const followFocus = (): void => file.setIdle(!hasFocusedWindow());
    followFocus();
    untilDisposed(runtime.watch(['focus', 'blur'], followFocus));
    untilDisposed(
      watchLayout(app.getAppPath(), runtime, ({ report, fromPage }) => {
        // A page drops what it has learned when it gets a map.
        if (report !== state.layout) ipc.layout.publish(report);
        update({ layout: report }, { layout: fromPage ?? (report.status === 'ok' ? report.layout : null) });
      }),
    );
    // Global shortcuts wait for the file, so that a key which the user has rebound is not grabbed at all.
    await atMost(
      START_MS,
      file.ready.then(() => void (disposal ?? untilDisposed(keepGlobalShortcuts(runtime, setGlobals)))),
    );
  }
  const started = start();
  if (app.isReady()) await started;
  else await Promise.race([started, whenStartIsHeldUp(app).then(() => void started.catch(console.error))]);

  async function dispose(): Promise<void> {
    for (const undo of undos) undo();
    menus.dispose();
    runtime.pages.dispose();
    ipc.close();
    opened?.file.close();
    await opened?.file.saving();
    stopQuitGuard?.();
  }

  return {
    get settingsPath() {
      return opened?.path ?? settingsPathOf(options, app.getPath('userData'));
    },
    getState: () => state,
    on: (id, handler) => untilDisposed(runtime.handlers.add(runtime.require(id).id, handler)),
    register: (more) => untilDisposed(runtime.register(more)),
    run: (id, args) => runtime.run(runtime.require(id).id, { args }),
    setLocale: (locale) => update({}, { locale: readLocale(locale) }),
    buildMenu: menus.buildMenu,
    forwardKeys: keys.forward,
    setApplicationMenu(template) {
      menus.setApplicationMenu(template);
      publishHost();
    },
    subscribe(listener) {
      const notify = (): void => listener(state);
      attempt(notify, console.error);
      return untilDisposed(runtime.watch(['inputs', 'globals'], notify));
    },
    // Only once, because the channels may belong to a new service by the second call.
    dispose: () => (disposal ??= dispose()),
  };
}
