import type { WebContents } from 'electron';
import * as electron from 'electron';
import type { PageStatus } from '../../../core/src/bridge.ts';

/** A page's last status, with its commands as a set. */
export interface KnownStatus extends Omit<PageStatus, 'available'> {
  readonly available: ReadonlySet<string>;
}

/** The pages that have a registry. */
export interface Pages {
  /** Notes what a page reported; `null` forgets it. */
  update(page: WebContents, status: PageStatus | null): void;
  statusOf(page: WebContents): KnownStatus | undefined;
  /** The page of the focused window; while another app has focus, that of the window which had it last. */
  active(): WebContents | undefined;
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
  dispose(): void;
}

/** After any of these, what the page reported no longer holds. */
const ENDINGS = ['did-navigate', 'render-process-gone', 'destroyed'];

export function trackPages(onChange: () => void): Pages {
  const { app, BrowserWindow } = electron;
  /** In the order in which they had focus. */
  const known = new Map<WebContents, { status: KnownStatus; unlisten(): void }>();
  let muted: WebContents | undefined;

  const hasFocus = (page: WebContents): boolean =>
    !page.isDestroyed() && (BrowserWindow.fromWebContents(page)?.isFocused() ?? page.isFocused());
  const focused = (): WebContents | undefined => {
    const inWindow = [...known.keys()].filter(hasFocus);
    return inWindow.find((page) => page.isFocused()) ?? inWindow.at(-1);
  };
  const recorder = (): WebContents | undefined =>
    [...known].find(([page, { status }]) => status.recording && hasFocus(page))?.[0];

  const changed = (): void => {
    const page = focused();
    const entry = page && known.get(page);
    if (entry && known.delete(page)) known.set(page, entry);
    // The recorder prevents every key that it gets, but on macOS a menu can get a key first.
    const listening = recorder();
    if (listening !== muted) {
      if (muted && !muted.isDestroyed()) muted.setIgnoreMenuShortcuts(false);
      listening?.setIgnoreMenuShortcuts(true);
      muted = listening;
    }
    onChange();
  };

  const listen = (page: WebContents): (() => void) => {
    const forget = (): void => update(page, null);
    const emitter: NodeJS.EventEmitter = page;
    for (const ending of ENDINGS) emitter.on(ending, forget);
    return () => {
      for (const ending of ENDINGS) emitter.off(ending, forget);
    };
  };

  const update: Pages['update'] = (page, status) => {
    const entry = known.get(page);
    if (status && !page.isDestroyed()) {
      const unlisten = entry?.unlisten ?? listen(page);
      known.set(page, { status: { ...status, available: new Set(status.available) }, unlisten });
    } else {
      entry?.unlisten();
      known.delete(page);
    }
    changed();
  };

  app.on('browser-window-focus', changed);
  app.on('browser-window-blur', changed);

  return {
    update,
    statusOf: (page) => known.get(page)?.status,
    active: () => focused() ?? (BrowserWindow.getFocusedWindow() ? undefined : [...known.keys()].at(-1)),
    isRecording: () => muted !== undefined,
    dispose() {
      app.off('browser-window-focus', changed);
      app.off('browser-window-blur', changed);
      for (const page of [...known.keys()]) update(page, null);
    },
  };
}
