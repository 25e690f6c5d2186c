import type { WebContents } from 'electron';
import * as electron from 'electron';
import { type PageStatus, unpackContext } from '../../../../core/src/internal.ts';
import { listenTo } from '../system/every-contents.ts';
import { watchWindowFocus, windowClass } from './window-focus.ts';

/** A page's last status, ready for look-ups. */
export interface KnownStatus extends Omit<PageStatus, 'available' | 'relayed' | 'context'> {
  readonly available: ReadonlySet<string>;
  readonly relayed: ReadonlySet<string>;
  readonly context: ReadonlyMap<string, unknown>;
}

/** The pages that have a registry. */
export interface Pages {
  /** Notes what a page reported; `null` forgets it. */
  update(page: WebContents, status: PageStatus | null): void;
  statusOf(page: WebContents): KnownStatus | undefined;
  /** In the order in which they had focus. */
  all(): WebContents[];
  /** The page of the focused window, or whose pop-out that is; while another app has focus, that of the window which had it last. */
  active(): WebContents | undefined;
  /**
   * The pages to ask about what the user does in `from`, by default where focus is: that page, its hosts, and then the
   * window's other pages, the most recently focused first.
   */
  inTurn(from?: WebContents): WebContents[];
  /** Names the host of an embedded page, until undone. */
  setHost(guest: WebContents, host: WebContents): () => void;
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
  dispose(): void;
}

/** Chromium's error code for a load that was cancelled, which leaves the page as it is. */
const ABORTED = -3;

/** Whether one of the app's windows has focus. */
export const hasFocusedWindow = (): boolean => Boolean(windowClass().getFocusedWindow());

/** Whether a page opened these contents, itself or through other pop-outs, and can reach them. */
function isPopOutOf(contents: WebContents, page: WebContents): boolean {
  try {
    if (contents.mainFrame.origin !== page.mainFrame.origin) return false;
    const seen = new Set<WebContents>();
    for (let each: WebContents | undefined = contents; each && !seen.has(each); ) {
      if (each === page) return true;
      seen.add(each);
      each = each.opener ? electron.webContents.fromFrame(each.opener) : undefined;
    }
  } catch {
    // One of them is going away.
  }
  return false;
}

/** `onGone` hears of a page that has left before the change is announced. */
export function trackPages(
  announce: (topic: 'pages' | 'focus' | 'blur') => void,
  onGone: (page: WebContents) => void,
): Pages {
  const { BrowserWindow } = electron;
  const known = new Map<WebContents, { status: KnownStatus; unlisten(): void }>();
  /** When each last had focus, as a count. It outlasts a reload, and a page gains nothing by loading in the background. */
  const focusedAt = new WeakMap<WebContents, number>();
  let count = 0;
  let muted: WebContents | undefined;

  const all: Pages['all'] = () => [...known.keys()].sort((a, b) => (focusedAt.get(a) ?? 0) - (focusedAt.get(b) ?? 0));
  // Despite its name, `fromWebContents` also gives a `BaseWindow`.
  const hasFocus = (page: WebContents): boolean =>
    !page.isDestroyed() && (BrowserWindow.fromWebContents(page)?.isFocused() ?? page.isFocused());
  /** The focused window's contents, if they have no registry and are a pop-out in which this page listens. */
  const focusedPopOut = (page: WebContents): WebContents | undefined => {
    const contents = known.get(page)?.status.hasPopOuts && BrowserWindow.getFocusedWindow()?.webContents;
    return contents && !known.has(contents) && isPopOutOf(contents, page) ? contents : undefined;
  };
  const focused = (): WebContents | undefined => {
    const inWindow = all().filter(hasFocus);
    return inWindow.find((page) => page.isFocused()) ?? inWindow.at(-1) ?? all().find(focusedPopOut);
  };
  const recorder = (): WebContents | undefined =>
    [...known]
      .filter(([, { status }]) => status.recording)
      .map(([page]) => (hasFocus(page) ? page : focusedPopOut(page)))
      .find(Boolean);

  const active: Pages['active'] = () => focused() ?? (hasFocusedWindow() ? undefined : all().at(-1));

  const hosts = new Map<WebContents, WebContents>();
  let lastGuest: WebContents | undefined;
  const setHost: Pages['setHost'] = (guest, host) => {
    const follow = (): void => {
      if (guest.isFocused()) lastGuest = guest;
      announce('pages');
    };
    hosts.set(guest, host);
    const unlisten = listenTo(guest, { focus: follow });
    follow();
    return () => {
      unlisten();
      hosts.delete(guest);
      if (lastGuest === guest) lastGuest = undefined;
    };
  };
  const start = (): WebContents | undefined =>
    lastGuest && !lastGuest.isDestroyed() && lastGuest.isFocused() ? lastGuest : active();
  const inTurn: Pages['inTurn'] = (from = start()) => {
    const chain = new Set(from && [from]);
    const windows = new Set<unknown>();
    // A set's iterator also visits what is added meanwhile.
    for (const contents of chain) {
      if (contents.isDestroyed()) continue;
      const window = BrowserWindow.fromWebContents(contents);
      const host = hosts.get(contents) ?? contents.hostWebContents ?? window?.webContents;
      if (window) windows.add(window);
      if (host) chain.add(host);
    }
    const others = all().filter((page) => !page.isDestroyed() && windows.has(BrowserWindow.fromWebContents(page)));
    return [...new Set([...chain, ...others.reverse()])].filter((page) => known.has(page));
  };

  const refresh = (gainedFocus: boolean): void => {
    const foundFocus = windows.discover();
    // The focused window's page may still be loading.
    const page = focused() ?? (windowClass().getFocusedWindow() as electron.BrowserWindow | null)?.webContents;
    if (page) focusedAt.set(page, ++count);
    // The recorder prevents every key that it gets, but on macOS a menu can get a key first.
    const listening = recorder();
    if (listening !== muted) {
      if (muted && !muted.isDestroyed()) muted.setIgnoreMenuShortcuts(false);
      listening?.setIgnoreMenuShortcuts(true);
      muted = listening;
    }
    announce('pages');
    if (gainedFocus || foundFocus) announce('focus');
  };
  const changed = (): void => refresh(false);
  const windows = watchWindowFocus(
    () => refresh(true),
    () => {
      changed();
      announce('blur');
    },
  );

  const listen = (page: WebContents): (() => void) => {
    const forget = (): void => update(page, null);
    // An error page replaces the page without a `did-navigate`.
    const onFailure = (_event: unknown, code: number, _text: string, _url: string, isMainFrame: boolean): void => {
      if (isMainFrame && code !== ABORTED) forget();
    };
    return listenTo(page, {
      'did-navigate': forget,
      'render-process-gone': forget,
      destroyed: forget,
      'did-fail-provisional-load': onFailure,
      // Focus also moves between the views of one window.
      focus: changed,
      blur: changed,
    });
  };

  const update: Pages['update'] = (page, status) => {
    const entry = known.get(page);
    if (status && !page.isDestroyed()) {
      const unlisten = entry?.unlisten ?? listen(page);
      const lookUps = {
        available: new Set(status.available),
        relayed: new Set(status.relayed),
        context: unpackContext(status.context),
      };
      known.set(page, { status: { ...status, ...lookUps }, unlisten });
    } else {
      entry?.unlisten();
      known.delete(page);
      onGone(page);
    }
    changed();
  };

  return {
    update,
    statusOf: (page) => known.get(page)?.status,
    all,
    active,
    inTurn,
    setHost,
    isRecording: () => muted !== undefined,
    dispose() {
      windows.dispose();
      for (const page of [...known.keys()]) update(page, null);
    },
  };
}
