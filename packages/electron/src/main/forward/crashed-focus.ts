// A crashed view can hold the focus, and then Electron reports no key at all, to any page or to main.

import type { Input, WebContents } from 'electron';
import * as electron from 'electron';
import type { Runtime } from '../runtime/runtime.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';

/** Moves focus from a crashed view to a page of its window, so that keys such as Close Tab still work. Returns the undo. */
export function keepFocusOffCrashes({ pages, watch }: Runtime): () => void {
  const crashed = new Set<WebContents>();
  let stopBlurs: (() => void) | undefined;
  let pending: ReturnType<typeof setImmediate> | undefined;

  const commandCount = (page: WebContents): number => {
    const status = pages.statusOf(page);
    return status ? status.available.size - status.relayed.size : 0;
  };
  const rescue = (): void => {
    if (electron.webContents.getFocusedWebContents()) return;
    const view = [...crashed].find((it) => it.isCrashed() && electron.BrowserWindow.fromWebContents(it)?.isFocused());
    // The page with the most handlers is the app's interface. The last to have had focus may be a hidden tab.
    if (view)
      pages
        .inTurn(view)
        .sort((a, b) => commandCount(b) - commandCount(a))[0]
        ?.focus();
  };
  /** The view says nothing as it gets focus. The sign is that another has lost it, and none has it a moment later. */
  const check = (): void => {
    clearImmediate(pending);
    if (crashed.size) pending = setImmediate(rescue);
  };

  const watchBlurs = (contents: WebContents): (() => void) => {
    /** Whether the last key was Alt alone, with which the user takes the focus to the menu bar. */
    let isForMenuBar = false;
    return listenTo(contents, {
      'before-input-event'(_event: unknown, { type, key }: Input) {
        if (type === 'keyDown') isForMenuBar = key === 'Alt' && process.platform !== 'darwin';
      },
      blur() {
        if (!isForMenuBar) check();
        isForMenuBar = false;
      },
    });
  };
  const note = (contents: WebContents, isCrashed: boolean): void => {
    crashed[isCrashed ? 'add' : 'delete'](contents);
    if (crashed.size) stopBlurs ??= inEveryContents(watchBlurs);
    else {
      stopBlurs?.();
      stopBlurs = undefined;
    }
    check();
  };

  const undos = [
    watch(['focus'], check),
    inEveryContents((contents) => {
      const unlisten = listenTo(contents, {
        'render-process-gone': () => note(contents, true),
        'did-navigate': () => note(contents, false),
      });
      return () => {
        unlisten();
        note(contents, false);
      };
    }),
  ];
  return () => {
    for (const undo of undos) undo();
  };
}
