import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type PlaywrightTestArgs, type TestType } from '@playwright/test';
import { electronRuntime, sandboxSwitches } from '../../scripts/setup/electron.mjs';
import { linkNativeKeymap } from './bundle.ts';
import { noDisplayReason, startDisplay } from './display.ts';
import type { App } from './electron-app.ts';
import { waitForPageFocus } from './page-focus.ts';
import { test as base } from './test.ts';
import { timeLimit, within } from './wait.ts';

/** An app on the system's own desktop. */
export interface DesktopApp extends Pick<App, 'electron' | 'page' | 'settingsFile' | 'close'> {
  /** Sends a letter with ⌘ on macOS, or else Ctrl, to the page. It skips the OS, its menus and its global keys. */
  pressWithMod(letter: string): Promise<void>;
}

interface Fixtures {
  /** Starts `e2e/apps/<name>`. The starts of one test share a `userData`, and all are closed after it. */
  start(app: string): Promise<DesktopApp>;
}

function hostEnvironment(): Record<string, string> {
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  return env as Record<string, string>;
}

function closerOf(electron: ElectronApplication): () => Promise<void> {
  const child = electron.process();
  let closing: Promise<void> | undefined;
  return () =>
    (closing ??= within('the app to quit', electron.close()).catch((error) => {
      child.kill('SIGKILL');
      throw error;
    }));
}

const pressWithMod = (electron: ElectronApplication, letter: string): Promise<void> =>
  electron.evaluate(({ BrowserWindow }, keyCode) => {
    const contents = BrowserWindow.getAllWindows()[0]?.webContents;
    for (const type of ['keyDown', 'keyUp'] as const) {
      contents?.sendInputEvent({ type, keyCode, modifiers: [process.platform === 'darwin' ? 'meta' : 'control'] });
    }
  }, letter);

/** Playwright's `test`, with Electron on the desktop of macOS or Windows. Linux has a private X display in its place. */
export const test: TestType<Fixtures & PlaywrightTestArgs, object> = base.extend<Fixtures>({
  start: async ({ bundled, makeFolder }, use, testInfo) => {
    const display = noDisplayReason ? undefined : await startDisplay();
    const userData = await makeFolder();
    const closers: (() => Promise<void>)[] = [];
    const output: string[] = [];
    await use(async (name) => {
      const path = await makeFolder();
      await cp(await bundled(name), path, { recursive: true });
      await linkNativeKeymap(path);
      const electron = await _electron.launch({
        executablePath: electronRuntime().executable,
        args: [path, `--user-data-dir=${userData}`, '--disable-gpu', ...sandboxSwitches()],
        env: display?.env ?? hostEnvironment(),
        timeout: 2 * timeLimit,
      });
      const close = closerOf(electron);
      closers.push(close);
      electron.process().stderr?.on('data', (chunk) => output.push(String(chunk)));
      electron.context().setDefaultTimeout(timeLimit);
      const page = await electron.firstWindow({ timeout: timeLimit });
      await page.waitForURL((url) => url.href !== 'about:blank');
      await waitForPageFocus(page, () =>
        electron.evaluate(({ app, BrowserWindow }) => {
          app.focus({ steal: true });
          BrowserWindow.getAllWindows()[0]?.focus();
        }),
      );
      const settingsFile = join(userData, 'keybindings.json');
      return { electron, page, settingsFile, close, pressWithMod: (letter) => pressWithMod(electron, letter) };
    });
    if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach('app output', { body: output.join('') });
    await Promise.all(closers.map((close) => close())).finally(() => display?.stop());
  },
});
