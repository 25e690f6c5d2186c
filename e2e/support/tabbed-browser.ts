import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import type { WebContentsView } from 'electron';
import { root } from '../../scripts/command.mjs';
import type { App } from './electron-app.ts';
import { waitForPageFocus } from './page-focus.ts';
import { until } from './wait.ts';

/** The tabbed browser, for `launch`. `npm run build:browser` builds it. */
export const tabbedBrowser = join(root, 'apps/browser');

/** One window of the tabbed browser. */
export interface BrowserWindow {
  readonly toolbar: Page;
  /** All that its toolbar has asked of main so far, such as `close`. */
  asked(): Promise<string[]>;
  /** Waits until the toolbar has asked exactly this since the last call. A late extra fails the next call. */
  expectAsked(...names: string[]): Promise<void>;
  /** Does what the toolbar could ask for, with no key and no entry in `asked`. */
  act(name: string, argument?: unknown): Promise<void>;
  /** Waits until the current tab shows this file, has drawn and has focus. */
  untilShowing(file: string): Promise<void>;
  /** Runs a script in the current tab. */
  inTab(code: string): Promise<unknown>;
  /** Kills the process of the current tab. */
  crashTab(): Promise<void>;
  /** Where on the screen the middle of the current tab is. */
  middle(): Promise<string[]>;
}

/** Takes hold of the window that was opened last, once its first tab has focus. */
export async function newestWindow({ electron }: App, count = 1): Promise<BrowserWindow> {
  const toolbars = (): Page[] => electron.windows().filter((page) => page.url().endsWith('toolbar.html'));
  await until('the toolbar', async () => toolbars().length === count);
  const toolbar = toolbars().at(-1) as Page;
  const handle = await electron.evaluateHandle(({ BaseWindow }) => {
    const [window] = BaseWindow.getAllWindows().sort((a, b) => b.id - a.id);
    if (!window) throw new Error('There is no window.');
    const views = () => window.contentView.children as WebContentsView[];
    const bar = (views()[0] as WebContentsView).webContents;
    const asked: string[] = [];
    bar.on('ipc-message', (_event, channel) => channel.startsWith('tabs:') && asked.push(channel.slice(5)));
    const tab = () => (views().findLast((view) => view.getVisible()) as WebContentsView).webContents;
    return { window, bar, asked, tab };
  });
  const expected: string[] = [];

  const window: BrowserWindow = {
    toolbar,
    asked: () => handle.evaluate(({ asked }) => asked),
    async expectAsked(...names) {
      expected.push(...names);
      await expect.poll(window.asked, { intervals: [20] }).toEqual(expected);
    },
    act: (name, argument) =>
      handle.evaluate(({ bar }, call) => void bar.ipc.emit(`tabs:${call.name}`, {}, call.argument), { name, argument }),
    inTab: (code) => handle.evaluate(({ tab }, code) => tab().executeJavaScript(code), code),
    async untilShowing(file) {
      await until(`${file} to load and get focus`, () =>
        handle.evaluate(({ tab, window }, file) => {
          const contents = tab();
          return (
            contents.getURL().endsWith(file) && !contents.isLoading() && window.isFocused() && contents.isFocused()
          );
        }, file),
      );
      // Chromium drops keys until a new page has drawn.
      await until(`${file} to draw`, async () =>
        Boolean(await window.inTab('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))')),
      );
    },
    async crashTab() {
      await handle.evaluate(({ tab }) => process.kill(tab().getOSProcessId(), 'SIGKILL'));
      await until('the tab to crash', () => handle.evaluate(({ tab }) => tab().isCrashed()));
    },
    middle: () =>
      handle.evaluate(({ window }) => {
        const { x, y, width, height } = window.getContentBounds();
        return [x + width / 2, y + height / 2].map((value) => String(Math.round(value)));
      }),
  };
  await toolbar.locator('.tab').waitFor();
  await waitForPageFocus(toolbar, () => window.act('focusToolbar'));
  await window.act('select', 0);
  await window.untilShowing('home.html');
  return window;
}
