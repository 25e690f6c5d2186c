import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronRuntime, sandboxSwitches } from '../../scripts/setup/electron.mjs';
import type { Display } from './display.ts';
import { waitForPageFocus } from './page-focus.ts';
import { armSentinel, settleKeys } from './sentinel.ts';
import { timeLimit, until, within } from './wait.ts';

/** How to start an app. */
export interface LaunchOptions {
  /** The app's folder. */
  path: string;
  /** The app's `userData` folder. */
  userData: string;
  env?: Record<string, string>;
  /** For a window of several views, where the first page need not be the one that gets focus. */
  hasViews?: boolean;
  /** Hears what main and the pages print. */
  onOutput?: (text: string) => void;
}

/** A running Electron app. `electron` and `page` are replaced by a restart. */
export interface App {
  readonly electron: ElectronApplication;
  /** The first window. */
  readonly page: Page;
  readonly userData: string;
  /** The path of `keybindings.json`. */
  readonly settingsFile: string;
  /** Gives a window the X focus, and waits until it has it. Default: the first. */
  focus(page?: Page): Promise<void>;
  /** Waits until the app has dealt with every key pressed so far. */
  settle(): Promise<void>;
  /** Presses chords, and returns all that the app added to `globalThis.ran` meanwhile: in its windows, then in main. */
  ran(chords: string): Promise<string[]>;
  /** Quits, and starts again on the same `userData`. `env` replaces the variables given at launch. */
  restart(env?: Record<string, string>): Promise<void>;
  close(): Promise<void>;
}

/** The major version of the Electron that the tests run. */
export const electronMajor = (): number => Number.parseInt(electronRuntime().version, 10);

/** Asks for an X window to get focus, and says whether it has it. */
export async function activate(display: Display, id: string): Promise<boolean> {
  await display.run('xdotool', ['windowactivate', id]);
  return (await display.run('xdotool', ['getwindowfocus'])) === id;
}

async function focusWindow(electron: ElectronApplication, page: Page, display: Display): Promise<void> {
  const window = await electron.browserWindow(page);
  await until('the window to show', () => window.evaluate((it) => it.isVisible()));
  if (display.focusesNewWindows) return waitForPageFocus(page);
  const id = String(await window.evaluate((it) => it.getNativeWindowHandle().readUInt32LE(0)));
  await until(
    'the window to get X focus',
    async () => (await activate(display, id)) && (await window.evaluate((it) => it.isFocused())),
  );
  await waitForPageFocus(page);
}

async function quit(electron: ElectronApplication, pid: number | undefined): Promise<void> {
  try {
    await within('the app to quit', electron.close());
  } catch (error) {
    if (pid) process.kill(pid, 'SIGKILL');
    throw error;
  }
}

const takeRuns = (): string[] => (globalThis as { ran?: string[] }).ran?.splice(0) ?? [];

/** Starts an app on a display, and waits until its first window has loaded and has focus. */
export async function launchApp(display: Display, options: LaunchOptions): Promise<App> {
  const { path, userData, onOutput = () => {} } = options;
  let electron: ElectronApplication;
  let page: Page;
  let pid: number | undefined;

  async function start(env = options.env): Promise<void> {
    electron = await _electron.launch({
      executablePath: electronRuntime().executable,
      args: [path, `--user-data-dir=${userData}`, '--disable-gpu', ...sandboxSwitches(), ...(display.switches ?? [])],
      env: { ...display.env, ...env },
      colorScheme: null,
      timeout: 2 * timeLimit,
    });
    const { stdout, stderr } = electron.process();
    pid = electron.process().pid;
    for (const stream of [stdout, stderr]) stream?.on('data', (chunk) => onOutput(String(chunk)));
    const context = electron.context();
    context.setDefaultTimeout(timeLimit);
    context.on('console', (message) => onOutput(`page ${message.type()}: ${message.text()}\n`));
    context.on('weberror', (error) => onOutput(`page threw: ${error.error().stack}\n`));
    try {
      page = await electron.firstWindow({ timeout: timeLimit });
      await page.waitForURL((url) => url.href !== 'about:blank');
      if (!options.hasViews) await focusWindow(electron, page, display);
    } catch (error) {
      await quit(electron, pid);
      throw error;
    }
  }

  async function collectRuns(): Promise<string[]> {
    const inWindows = await Promise.all(electron.windows().map((window) => window.evaluate(takeRuns)));
    return [...inWindows.flat(), ...(await electron.evaluate(takeRuns))];
  }

  await start();
  return {
    get electron() {
      return electron;
    },
    get page() {
      return page;
    },
    userData,
    settingsFile: join(userData, 'keybindings.json'),
    focus: (target = page) => focusWindow(electron, target, display),
    settle: () => settleKeys(electron, display.keyboard),
    async ran(chords) {
      await armSentinel(electron);
      await collectRuns();
      await display.keyboard.press(chords);
      await settleKeys(electron, display.keyboard);
      return collectRuns();
    },
    async restart(env) {
      await quit(electron, pid);
      await start(env);
    },
    close: () => quit(electron, pid),
  };
}
