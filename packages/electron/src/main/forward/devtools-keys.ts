import type { WebContents } from 'electron';
import {
  argsOf,
  createMachine,
  fieldChords,
  type ReadyHandler,
  reserveChords,
  SEQUENCE_TIMEOUT,
  type Situation,
  situationWith,
} from '../../../../core/src/internal.ts';
import { situationOf } from '../runtime/main-situation.ts';
import { COMMAND_TOPICS, type Runtime } from '../runtime/runtime.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';
import { grabsFor, keyDownAt } from './devtools-grabs.ts';
import { grabScript, NEXT_SCRIPT, REWIND_SCRIPT, type Report } from './devtools-script.ts';

/** Makes the keys of commands that main handles work in the DevTools of every page, until undone. */
export function serveDevToolsKeys(runtime: Runtime): () => void {
  return inEveryContents((inspected) => {
    let stop: (() => void) | undefined;
    const close = (): void => {
      stop?.();
      stop = undefined;
    };
    const open = (): void => {
      close();
      const tools = inspected.devToolsWebContents;
      if (tools) stop = listenInDevTools(runtime, inspected, tools);
    };
    open();
    const unlisten = listenTo(inspected, { 'devtools-opened': open, 'devtools-closed': close });
    return () => {
      unlisten();
      close();
    };
  });
}

/** The adapter of the input machine for DevTools. Electron emits no `before-input-event` for DevTools, so a script in them listens. */
function listenInDevTools(runtime: Runtime, inspected: WebContents, tools: WebContents): () => void {
  const { handlers, pages } = runtime;
  const reserved = reserveChords(fieldChords(runtime.platform), runtime.platform);
  let grabbed: string | undefined;
  /** Tells a wait for keys from that in a document which DevTools have since reloaded. */
  let round = 0;

  /** DevTools can close at any moment. */
  const execute = async (script: string): Promise<unknown> => {
    try {
      return await tools.mainFrame.executeJavaScript(script);
    } catch {
      return undefined;
    }
  };

  const pageNow = (): WebContents | undefined => (runtime.statusOf(inspected) ? inspected : pages.active());

  /** The page's layers and context, and main's handlers alone: the page may be stopped at a breakpoint. */
  const situation = (): Situation => {
    const page = pageNow();
    const inPage = situationOf(page && runtime.statusOf(page), handlers.has);
    const get: Situation['handlers']['get'] = (id) => (handlers.has(id) ? inPage.handlers.get(id) : undefined);
    return situationWith<{ inFields?: boolean | string }>(inPage, { focus: { reserved }, handlers: { get } });
  };

  const grab = (): void => {
    const keymap = runtime.keymap(pageNow());
    const bindings = handlers.ids().flatMap((id) => keymap.bindingsOf(id));
    const script = grabScript(grabsFor(keymap, situation(), bindings));
    if (script !== grabbed) void execute(script);
    grabbed = script;
  };

  let timer: NodeJS.Timeout | undefined;
  const machine = createMachine<ReadyHandler>({
    keymap: () => runtime.keymap(pageNow()),
    offer: ({ contender: { binding, handlers } }) =>
      runtime.runInMain(binding.command.id, argsOf(binding), inspected) ? handlers[0] : undefined,
    obey({ type }) {
      if (type !== 'release') clearTimeout(timer);
      if (type === 'wait') timer = setTimeout(timeIsUp, SEQUENCE_TIMEOUT);
    },
  });
  const timeIsUp = (): void => {
    void execute(REWIND_SCRIPT);
    machine.hear({ type: 'timeout' });
  };

  const start = async (): Promise<void> => {
    const mine = ++round;
    grabbed = undefined;
    grab();
    while (mine === round) {
      const report = (await execute(NEXT_SCRIPT)) as Report | undefined;
      if (mine !== round || !report) return;
      machine.hear(report.type === 'keydown' ? keyDownAt(report.stroke, situation()) : report);
    }
  };

  const unwatch = runtime.watch(COMMAND_TOPICS, grab);
  const restart = (): void => void start().catch(console.error);
  tools.on('dom-ready', restart);
  restart();
  return () => {
    round++;
    clearTimeout(timer);
    unwatch();
    tools.off('dom-ready', restart);
    void execute(grabScript([]));
  };
}
