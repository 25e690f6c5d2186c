import type { Event, Input, WebContents } from 'electron';
import * as electron from 'electron';
import { fieldChords, reserveChords } from '../../../../core/src/internal.ts';
import { hostPlatform } from '../layout/layout-service.ts';
import { situationOf } from '../runtime/main-situation.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { createRouter, type Host, type Router } from './router.ts';

/** Options of `forwardKeys`. */
export interface ForwardOptions {
  /** The page whose commands run. Default: the page around a webview, or else that of the owning `BrowserWindow`. */
  host?: WebContents;
  /** Chords that stay with the embedded page even if they are bound. Default: `EDITING_KEYS`. */
  reserved?: readonly string[];
}

/** The chords that edit text on this platform: the clipboard, undo, selection, and moving and deleting by word or line. */
export const EDITING_KEYS: readonly string[] = fieldChords(hostPlatform());

/** The way to one host. */
interface Link {
  readonly host: WebContents;
  readonly router: Router;
  close(): void;
}

/** The undo of each forwarding, so that a second call cannot make a key run twice. */
const forwarded = new WeakMap<WebContents, () => void>();

/** Sends the bound chords that are pressed in `contents` to its host page, until undone or either is destroyed. */
export function forwardKeys(runtime: Runtime, contents: WebContents, options: ForwardOptions = {}): () => void {
  const { host: named, reserved = EDITING_KEYS } = options;
  if (!isContents(contents)) throw new TypeError('forwardKeys() takes a webContents, as in view.webContents.');
  if (named !== undefined && !isContents(named)) {
    throw new TypeError('The "host" option must be a webContents, as in window.webContents.');
  }
  if (named === contents) throw new Error('A page gets its own keys already. Name another page as the "host".');
  const kept = reserveChords(reserved, runtime.platform);
  forwarded.get(contents)?.();
  if (contents.isDestroyed() || named?.isDestroyed()) return () => {};

  let link: Link | undefined;
  let reopening: ReturnType<typeof setImmediate> | undefined;
  let isReopening = false;

  /** A view can be attached after the call, and moved to another window. */
  const routerNow = (): Router | undefined => {
    const host = named ?? hostOf(contents);
    if (host !== link?.host) {
      link?.close();
      link = host && linkTo(runtime, host, kept, stop);
    }
    return link?.router;
  };

  // After a prevented keydown, Chromium drops every keyup until some keydown has gone through. One without a key does.
  const reopen = (): void => {
    isReopening = true;
    try {
      contents.sendInputEvent({ type: 'keyDown', keyCode: '' });
    } catch {
      // Electron's typings ask for a key. Should a version insist, holds still end by their time limit.
    } finally {
      isReopening = false;
    }
  };

  const onInput = (event: Event, input: Input): void => {
    if (isReopening) return;
    clearImmediate(reopening);
    if (event.defaultPrevented && input.type !== 'keyUp') return;
    if (!routerNow()?.route(input)) return;
    // This also keeps the key from the menu.
    event.preventDefault();
    // Not at once, which would let the key's character through.
    if (input.type !== 'keyUp') reopening = setImmediate(reopen);
  };
  const blur = (): void => link?.router.blur();

  const emitter: NodeJS.EventEmitter = contents;
  const listeners: [string, (event: Event, input: Input) => void][] = [
    ['before-input-event', onInput],
    ['input-event', (_event, { type }) => type === 'mouseDown' && link?.router.click()],
    ['blur', blur],
    ['render-process-gone', blur],
    ['destroyed', stop],
  ];
  for (const [name, listener] of listeners) emitter.on(name, listener);

  function stop(): void {
    if (forwarded.get(contents) !== stop) return;
    forwarded.delete(contents);
    for (const [name, listener] of listeners) emitter.off(name, listener);
    clearImmediate(reopening);
    link?.close();
    link = undefined;
  }
  forwarded.set(contents, stop);
  routerNow();
  return stop;
}

function linkTo(runtime: Runtime, host: WebContents, reserved: ReadonlySet<string>, onDestroyed: () => void): Link {
  const page: Host = {
    keymap: () => runtime.keymap(host),
    // Only the page runs a forwarded key, so a command that main alone knows does not count.
    situation: () => situationOf(runtime.statusOf(host), () => false),
    isPending: () => Boolean(runtime.statusOf(host)?.pending.length),
    send: (event) => host.isDestroyed() || runtime.sendKey(host, event, 'embedded'),
  };
  const router = createRouter(page, reserved);
  const undos = [
    runtime.watch(['pages'], router.hear),
    // A webview reports no blur of its own.
    runtime.watch(['blur'], router.blur),
    listenAmongMany(host, 'destroyed', onDestroyed),
  ];
  return {
    host,
    router,
    close() {
      for (const undo of undos) undo();
      router.blur();
    },
  };
}

/** An app may have any number of views, so this listener does not count towards Node's warning of a leak. */
function listenAmongMany(emitter: NodeJS.EventEmitter, name: string, listener: () => void): () => void {
  const allow = (more: number): unknown =>
    emitter.getMaxListeners() && emitter.setMaxListeners(emitter.getMaxListeners() + more);
  allow(1);
  emitter.on(name, listener);
  return () => {
    emitter.off(name, listener);
    allow(-1);
  };
}

function isContents(value: unknown): boolean {
  return typeof (value as Partial<WebContents> | undefined)?.sendInputEvent === 'function';
}

function hostOf(contents: WebContents): WebContents | undefined {
  const host = contents.hostWebContents ?? electron.BrowserWindow.fromWebContents(contents)?.webContents;
  return host === contents ? undefined : host;
}
