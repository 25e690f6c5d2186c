import type { IpcRenderer } from 'electron';
import { ARGS_LEFT_BEHIND, type Bridge, type PageLink, type PageStatus } from '../../../core/src/internal.ts';
import { type AppReport, CHANNELS, type HostState, type Order } from '../channels.ts';
import { type Adoption, createAdoption } from './adoption.ts';
import { createCommandReporter } from './command-reports.ts';
import { type PageWindow, watchForEchoes } from './echo.ts';
import type { Feed } from './feed.ts';

declare const window: PageWindow;

/** A page can have several registries, and main hears of them as one. */
function merge(statuses: readonly PageStatus[]): PageStatus | null {
  if (statuses.length < 2) return statuses[0] ?? null;
  return {
    available: statuses.flatMap(({ available }) => available),
    relayed: statuses
      .flatMap(({ relayed = [] }) => relayed)
      .filter((id) => statuses.every(({ available, relayed }) => relayed?.includes(id) || !available.includes(id))),
    isInFrame: statuses.every(({ isInFrame }) => isInFrame),
    recording: statuses.some(({ recording }) => recording),
    paused: statuses.every(({ paused }) => paused),
    pending: statuses.find(({ pending }) => pending.length)?.pending ?? [],
    matchByTypedKey: statuses.some(({ matchByTypedKey }) => matchByTypedKey),
    layout: statuses.find(({ layout }) => layout)?.layout,
    hasPopOuts: statuses.some(({ hasPopOuts }) => hasPopOuts),
    // One registry's modal layer does not block the commands of another.
    layers: statuses.flatMap(({ layers = [] }) => layers.map(({ name }) => ({ name, modal: false }))),
    context: statuses.flatMap(({ context = [] }) => context),
  };
}

/** What main's handler gets. Arguments of a command's definition that cannot be cloned stay in the page. */
function argsForMain(page: PageLink, id: string, args: unknown): unknown {
  try {
    structuredClone(args);
    return args;
  } catch {
    return page.describe(id).includes(ARGS_LEFT_BEHIND) ? undefined : args;
  }
}

/** Reports the page's registries to main, and carries out main's orders in them. */
export function createConnections(ipc: IpcRenderer, host: Feed<HostState>): Bridge['connect'] {
  let pages: readonly PageLink[] = [];
  let reported: string | undefined;
  let latest: HostState | undefined;
  const reporter = createCommandReporter();
  const adoptions = new Map<PageLink, Adoption>();
  /** The registries that ask about the app, and what main has told them. */
  let askers: readonly PageLink[] = [];
  let app: AppReport = {};
  let isScheduled = false;
  const isEcho = process.platform === 'darwin' ? watchForEchoes(window) : undefined;

  const follow = (page: PageLink): void =>
    latest && adoptions.get(page)?.follow(latest, askers.includes(page) ? app : undefined);
  const setAskers = (next: readonly PageLink[]): void => {
    const changed = pages.filter((page) => askers.includes(page) !== next.includes(page));
    askers = next;
    if (!askers.length) app = {};
    changed.forEach(follow);
  };

  const report = (): void => {
    isScheduled = false;
    const statuses = pages.map((page) => page.status(latest?.contextNames ?? []));
    setAskers(pages.filter((_, index) => statuses[index]?.asks));
    const commands = reporter.changes(pages, latest);
    const merged = merge(statuses);
    const status = merged && {
      ...merged,
      // Until main has answered, there is no telling which of its commands the page has.
      asks: latest && askers.length > 0,
      hasSetUp: askers.length > 0 && reporter.hasSetUp(),
      ...(latest?.wantsHandlers && { handlers: pages.flatMap((page) => page.handlers()) }),
    };
    const text = JSON.stringify(status);
    if (text === reported && !commands) return;
    reported = text;
    // Where main is not set up yet, its first push brings the status again.
    ipc.invoke(CHANNELS.status, commands ? { ...status, commands } : status).catch(() => {});
  };
  const schedule = (): void => {
    if (!isScheduled && pages.length) queueMicrotask(report);
    isScheduled = pages.length > 0;
  };

  const runInMain = (id: string, args: unknown): void => {
    const complain = (error: unknown): void => console.error(`Keywright: "${id}" did not run in main.`, error);
    ipc.invoke(CHANNELS.run, { id, args }).then((reply) => reply?.error && complain(reply.error), complain);
  };

  ipc.on(CHANNELS.order, (_event, order: Order) => {
    if ('app' in order) {
      if (askers.length) app = { ...app, ...order.app };
      askers.forEach(follow);
    } else if ('event' in order) pages.some((page) => page.handle(order.event, order.source, order.except));
    else if (!order.echoOf || !isEcho?.(order.echoOf))
      pages.some((page) => page.run(order.id, order.args, order.binding));
  });
  // `within` makes availability depend on focus. A webview that takes it causes only a blur of the window.
  for (const type of ['focusin', 'focusout', 'blur']) window.addEventListener(type, schedule, true);

  return (page) => {
    const adoption = createAdoption(page, (id, args) => runInMain(id, argsForMain(page, id, args)));
    pages = [page, ...pages];
    adoptions.set(page, adoption);
    const unwatch = page.watch(schedule);
    const unsubscribe = host.subscribe((state) => {
      latest = state;
      reported = undefined;
      schedule();
      follow(page);
    });
    schedule();
    return () => {
      unwatch();
      unsubscribe();
      adoption.end();
      adoptions.delete(page);
      pages = pages.filter((other) => other !== page);
      report();
    };
  };
}
