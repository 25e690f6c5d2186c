import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { type BrowserContextOptions, test as base, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../scripts/setup/programs.mjs';
import { bundleApp, linkNativeKeymap } from './bundle.ts';
import { type Display, noDisplayReason, startDisplay } from './display.ts';
import { type App, launchApp } from './electron-app.ts';
import type { Keyboard } from './keyboard.ts';
import { waitForPageFocus } from './page-focus.ts';
import { serveFolder } from './static-server.ts';
import { timeLimit } from './wait.ts';
import { type Ozone, startWayland } from './wayland.ts';

export { expect } from '@playwright/test';

/** Options of the `launch` fixture. */
export interface AppOptions {
  /** What `keybindings.json` holds at start: text or bytes as they are, anything else as JSON. */
  settings?: string | Uint8Array | object;
  env?: Record<string, string>;
  /** `false` builds the app where native-keymap cannot be found. */
  nativeKeymap?: boolean;
  /** Default: a new, empty folder. */
  userData?: string;
  /** The app gives focus to one of several views, so do not wait for the first page to have it. */
  hasViews?: boolean;
}

interface TestFixtures {
  /** An option: puts `display` inside a Wayland compositor, as in `test.use({ wayland: 'wayland' })`. */
  wayland: Ozone | undefined;
  display: Display;
  keyboard: Keyboard;
  /** Starts `e2e/apps/<name>`, or the built app at an absolute path. It is closed after the test. */
  launch(app?: string, options?: AppOptions): Promise<App>;
  /** Opens the page of `e2e/apps/<name>` in current Chromium: headless, or on `display` for real key presses. */
  openInChromium(app?: string, options?: BrowserContextOptions & { display?: Display }): Promise<Page>;
}

interface WorkerFixtures {
  /** Makes an empty folder outside the checkout, from which none of its packages resolve. */
  makeFolder(): Promise<string>;
  /** The folder of a fixture app, built on first use. */
  bundled(app: string): Promise<string>;
}

/** Playwright's `test`, with a private X display, real key presses, Electron and Chromium. */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  makeFolder: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const parent = await mkdtemp(join(tmpdir(), 'keywright-e2e-'));
      await use(() => mkdtemp(join(parent, 'folder-')));
      await rm(parent, { recursive: true, force: true, maxRetries: 5 });
    },
    { scope: 'worker' },
  ],

  bundled: [
    async ({ makeFolder }, use) => {
      const built = new Map<string, string>();
      await use(async (app) => {
        const folder = built.get(app) ?? (await makeFolder());
        if (!built.has(app)) await bundleApp(app, folder);
        built.set(app, folder);
        return folder;
      });
    },
    { scope: 'worker' },
  ],

  wayland: [undefined, { option: true }],

  display: async ({ wayland, makeFolder }, use, testInfo) => {
    testInfo.skip(noDisplayReason !== undefined, noDisplayReason);
    const display = await startDisplay();
    try {
      const compositor = wayland && (await startWayland(display, wayland, await makeFolder()));
      await use(compositor ?? display);
      await compositor?.stop();
    } finally {
      await display.stop();
    }
  },

  keyboard: ({ display }, use) => use(display.keyboard),

  launch: async ({ display, bundled, makeFolder }, use, testInfo) => {
    const apps: App[] = [];
    const output: string[] = [];
    await use(async (app = 'basic', { settings, env, nativeKeymap = true, ...options } = {}) => {
      const path = isAbsolute(app) ? app : await makeFolder();
      if (path !== app) {
        await cp(await bundled(app), path, { recursive: true });
        if (nativeKeymap) await linkNativeKeymap(path);
      }
      const userData = options.userData ?? (await makeFolder());
      if (settings !== undefined) {
        const isRaw = typeof settings === 'string' || settings instanceof Uint8Array;
        await writeFile(join(userData, 'keybindings.json'), isRaw ? settings : JSON.stringify(settings));
      }
      const launched = await launchApp(display, {
        ...options,
        path,
        userData,
        env,
        onOutput: (text) => output.push(text),
      });
      apps.push(launched);
      return launched;
    });

    if (testInfo.status !== testInfo.expectedStatus) {
      await writeFile(testInfo.outputPath('app-output.txt'), output.join(''));
      await testInfo.attach('app output', { path: testInfo.outputPath('app-output.txt') });
      for (const [index, { page }] of apps.entries()) {
        // The window may be gone, and the test's own error matters more.
        await page.screenshot({ path: testInfo.outputPath(`app-${index}.png`), timeout: 3000 }).catch(() => {});
      }
    }
    await Promise.all(apps.map((app) => app.close()));
  },

  openInChromium: async ({ bundled }, use, testInfo) => {
    const executablePath = findChromium();
    testInfo.skip(!executablePath, 'Chromium is not on PATH. Install it, or set KEYWRIGHT_CHROMIUM to its path.');
    const cleanUps: (() => unknown)[] = [];
    await use(async (app = 'basic', { display, ...contextOptions } = {}) => {
      const server = await serveFolder(await bundled(app));
      cleanUps.push(server.stop);
      const browser = await chromium.launch({ executablePath, headless: !display, env: display?.env });
      cleanUps.push(() => browser.close());
      const context = await browser.newContext(contextOptions);
      context.setDefaultTimeout(timeLimit);
      const page = await context.newPage();
      await page.goto(server.url);
      // A new window starts with focus in its address bar.
      if (display) await waitForPageFocus(page, () => page.bringToFront());
      return page;
    });
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  },
});
