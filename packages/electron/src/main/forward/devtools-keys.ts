import type { WebContents } from 'electron';
import * as electron from 'electron';
import {
  amend,
  argsOf,
  createLabelTest,
  reserveChords,
  resolveAll,
  type Situation,
  type Stroke,
  strokesOf,
} from '../../../../core/src/internal.ts';
import { situationOf } from '../main-situation.ts';
import { COMMAND_TOPICS, type Runtime } from '../runtime.ts';
import { grabScript, NEXT_SCRIPT } from './devtools-script.ts';
import { EDITING_KEYS } from './forward-keys.ts';

/** Makes the keys of commands that main handles work in the DevTools of every page, until undone. */
export function serveDevToolsKeys(runtime: Runtime): () => void {
  const { app, webContents } = electron;
  const undos = new Map<WebContents, () => void>();

  const watch = (inspected: WebContents): void => {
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
    const undo = (): void => {
      close();
      inspected.off('devtools-opened', open).off('devtools-closed', close).off('destroyed', undo);
      undos.delete(inspected);
    };
    inspected.on('devtools-opened', open).on('devtools-closed', close).on('destroyed', undo);
    undos.set(inspected, undo);
    open();
  };
  const onCreated = (_event: unknown, contents: WebContents): void => watch(contents);

  for (const contents of webContents.getAllWebContents()) watch(contents);
  app.on('web-contents-created', onCreated);
  return () => {
    app.off('web-contents-created', onCreated);
    for (const undo of undos.values()) undo();
  };
}

/** Electron emits no `before-input-event` for DevTools, so a script in them listens. */
function listenInDevTools(runtime: Runtime, inspected: WebContents, tools: WebContents): () => void {
  const { handlers, pages } = runtime;
  const reserved = reserveChords(EDITING_KEYS, runtime.platform);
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
    return amend<{ inFields?: boolean | string }>(inPage, { focus: { reserved }, handlers: { get } });
  };

  const grab = (): void => {
    const keymap = runtime.keymap(pageNow());
    const bindings = handlers.ids().flatMap((id) => keymap.bindingsOf(id));
    const working = bindings.filter(createLabelTest(keymap, situation()));
    const script = grabScript(working.map((binding) => strokesOf(keymap, binding)));
    if (script !== grabbed) void execute(script);
    grabbed = script;
  };

  const run = (strokes: readonly Stroke[]): void => {
    const first = resolveAll(runtime.keymap(pageNow()), situation(), strokes);
    for (let contender = first; contender; contender = contender.next()) {
      const { binding } = contender;
      if (runtime.runInMain(binding.command.id, argsOf(binding), inspected)) return;
    }
  };

  const start = async (): Promise<void> => {
    const mine = ++round;
    grabbed = undefined;
    grab();
    while (mine === round) {
      const strokes = await execute(NEXT_SCRIPT);
      if (mine !== round || !Array.isArray(strokes)) return;
      run(strokes);
    }
  };

  const unwatch = runtime.watch(COMMAND_TOPICS, grab);
  const restart = (): void => void start().catch(console.error);
  tools.on('dom-ready', restart);
  restart();
  return () => {
    round++;
    unwatch();
    tools.off('dom-ready', restart);
    void execute(grabScript([]));
  };
}
