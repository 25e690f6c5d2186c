import type { WebContents } from 'electron';
import * as electron from 'electron';
import { type PageStatus, unpackContext } from '../../../../core/src/internal.ts';
import { watchWindowFocus, windowClass } from './window-focus.ts';

/** A page's last status, ready for look-ups. */
export interface KnownStatus extends Omit<PageStatus, 'available' | 'context'> {
  readonly available: ReadonlySet<string>;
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
  /** Whether a recorder listens in the focused window. */
  isRecording(): boolean;
  dispose(): void;
}

/** After any of these, what the page reported no longer holds. */
const ENDINGS = ['did-navigate', 'render-process-gone', 'destroyed'];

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
  /** In the order in which they had focus. */
  const known = new Map<WebContents, { status: KnownStatus; unlisten(): void }>();
  let muted: WebContents | undefined;

  // Despite its name, `fromWebContents` also gives a `BaseWindow`.
  const hasFocus = (page: WebContents): boolean =>
    !page.isDestroyed() && (BrowserWindow.fromWebContents(page)?.isFocused() ?? page.isFocused());
  /** The focused window's contents, if they have no registry and are a pop-out in which this page listens. */
  const focusedPopOut = (page: WebContents): WebContents | undefined => {
    const contents = known.get(page)?.status.hasPopOuts && BrowserWindow.getFocusedWindow()?.webContents;
    return contents && !known.has(contents) && isPopOutOf(contents, page) ? contents : undefined;
  };
  const focused = (): WebContents | undefined => {
    const inWindow = [...known.keys()].filter(hasFocus);
    return inWindow.find((page) => page.isFocused()) ?? inWindow.at(-1) ?? [...known.keys()].find(focusedPopOut);
  };
  const recorder = (): WebContents | undefined =>
    [...known]
      .filter(([, { status }]) => status.recording)
      .map(([page]) => (hasFocus(page) ? page : focusedPopOut(page)))
      .find(Boolean);

  const refresh = (gainedFocus: boolean): void => {
    const foundFocus = windows.discover();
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
    const emitter: NodeJS.EventEmitter = page;
    const listeners: [string, () => void][] = [
      ...ENDINGS.map((ending): [string, () => void] => [ending, forget]),
      // Focus also moves between the views of one window.
      ['focus', changed],
      ['blur', changed],
    ];
    for (const [name, listener] of listeners) emitter.on(name, listener);
    return () => {
      for (const [name, listener] of listeners) emitter.off(name, listener);
    };
  };

  const update: Pages['update'] = (page, status) => {
    const entry = known.get(page);
    if (status && !page.isDestroyed()) {
      const unlisten = entry?.unlisten ?? listen(page);
      const lookUps = { available: new Set(status.available), context: unpackContext(status.context) };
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
    all: () => [...known.keys()],
    active: () => focused() ?? (hasFocusedWindow() ? undefined : [...known.keys()].at(-1)),
    isRecording: () => muted !== undefined,
    dispose() {
      windows.dispose();
      for (const page of [...known.keys()]) update(page, null);
    },
  };
}
