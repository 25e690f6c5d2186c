import type { WebContents } from 'electron';
import { fieldChords, reserveChords } from '../../../../core/src/internal.ts';
import { hostPlatform } from '../layout/layout-service.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';
import { keepFocusOffCrashes } from './crashed-focus.ts';
import { type Forwarding, type KeyRoute, openKeyRoute } from './key-route.ts';

/** Options of `forwardKeys`. */
export interface ForwardOptions {
  /** The page that is asked first. Default: the page around a webview, or that of the owning `BrowserWindow`. */
  host?: WebContents;
  /** Chords that stay with the embedded page even if they are bound. Default: `EDITING_KEYS`. */
  reserved?: readonly string[];
}

/** The chords that edit text on this platform: the clipboard, undo, selection, and moving and deleting by word or line. */
export const EDITING_KEYS: readonly string[] = fieldChords(hostPlatform());

/** Takes the keys of views, webviews and frames to the pages that handle them. */
export interface KeyRoutes {
  /** Lets every command have the keys of `contents`, until undone, or until it or its named host is destroyed. */
  forward(contents: WebContents, options?: ForwardOptions): () => void;
  /** The chords that any forwarded page with no registry keeps; nothing if there is no such page. */
  reserved(): string[] | undefined;
  dispose(): void;
}

function checkForwarding(contents: WebContents, host: WebContents | undefined): void {
  const isContents = (value: Partial<WebContents> | undefined): boolean => typeof value?.sendInputEvent === 'function';
  if (!isContents(contents)) throw new TypeError('forwardKeys() takes a webContents, as in view.webContents.');
  if (host !== undefined && !isContents(host)) {
    throw new TypeError('The "host" option must be a webContents, as in window.webContents.');
  }
  if (host === contents) throw new Error('A page gets its own keys already. Name another page as the "host".');
}

/** `onChange` hears when a forwarding begins or ends. */
export function routeKeys(runtime: Runtime, onChange: () => void): KeyRoutes {
  const { pages } = runtime;
  const forwarded = new Map<
    WebContents,
    Forwarding & { readonly host: WebContents | undefined; forgetHost?: () => void }
  >();
  const routes = new Map<WebContents, KeyRoute | undefined>();

  const close = (contents: WebContents): void => {
    routes.get(contents)?.close();
    routes.set(contents, undefined);
  };
  /** Contents have a route only while there is someone to take their keys. A view can be moved to another window. */
  const refresh = (contents: WebContents): void => {
    if (contents.isDestroyed()) return;
    const forwarding = forwarded.get(contents);
    if (forwarding || pages.inTurn(contents).length) {
      const route = routes.get(contents) ?? openKeyRoute(runtime, contents, forwarding);
      routes.set(contents, route);
      route.refresh();
    } else close(contents);
  };
  const stopForwarding = (contents: WebContents): void => {
    forwarded.get(contents)?.forgetHost?.();
    if (forwarded.delete(contents)) onChange();
    close(contents);
  };

  const undos = [
    keepFocusOffCrashes(runtime),
    inEveryContents((contents) => {
      const update = (): void => refresh(contents);
      const unlisten = listenTo(contents, { focus: update, 'did-stop-loading': update });
      routes.set(contents, undefined);
      return () => {
        unlisten();
        stopForwarding(contents);
        routes.delete(contents);
        for (const [guest, { host }] of forwarded) {
          if (host !== contents) continue;
          stopForwarding(guest);
          refresh(guest);
        }
      };
    }),
    runtime.watch(['pages'], () => {
      for (const contents of routes.keys()) refresh(contents);
    }),
    // A webview reports no blur of its own.
    runtime.watch(['blur'], () => {
      for (const route of routes.values()) route?.blur();
    }),
  ];

  return {
    forward(contents, { host, reserved = EDITING_KEYS } = {}) {
      checkForwarding(contents, host);
      const kept = reserveChords(reserved, runtime.platform);
      if (contents.isDestroyed() || host?.isDestroyed()) return () => {};
      stopForwarding(contents);
      const forwarding = { host, reserved: kept, forgetHost: host && pages.setHost(contents, host) };
      forwarded.set(contents, forwarding);
      // Naming the host may have opened a route that is not forwarded.
      close(contents);
      refresh(contents);
      onChange();
      return () => {
        if (forwarded.get(contents) !== forwarding) return;
        stopForwarding(contents);
        refresh(contents);
      };
    },
    reserved() {
      const embedded = [...forwarded].filter(([contents]) => !runtime.statusOf(contents));
      return embedded.length ? [...new Set(embedded.flatMap(([, { reserved }]) => [...reserved]))] : undefined;
    },
    dispose() {
      for (const undo of undos) undo();
    },
  };
}
