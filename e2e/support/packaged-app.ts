import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { sandboxSwitches } from '../../scripts/setup/electron.mjs';
import { type Display, end } from './display.ts';
import { waitForPageFocus } from './page-focus.ts';
import { timeLimit, until } from './wait.ts';

/**
 * Starts a packaged app just as it is, and gives its focused window. Playwright's own launcher needs a newer Node in
 * main than Electron 25 has, so this reaches only the page.
 */
export async function launchPackaged(
  display: Display,
  executable: string,
  userData: string,
): Promise<{ page: Page; close(): Promise<void> }> {
  const args = [`--user-data-dir=${userData}`, '--remote-debugging-port=0', '--disable-gpu', ...sandboxSwitches()];
  const child = spawn(executable, args, { env: display.env, stdio: 'ignore' });
  try {
    let port = 0;
    await until('the packaged app to start', async () => {
      port = Number.parseInt(await readFile(join(userData, 'DevToolsActivePort'), 'utf8'), 10);
      return port > 0;
    });
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { timeout: timeLimit, noDefaults: true });
    const firstPage = (): Page | undefined => browser.contexts()[0]?.pages()[0];
    await until('its window to load', async () => Boolean(firstPage()?.url().startsWith('file:')));
    const page = firstPage() as Page;
    page.setDefaultTimeout(timeLimit);
    await until('its window to show', async () => Boolean(await display.run('xdotool', ['getactivewindow'])));
    await waitForPageFocus(page);
    return { page, close: () => end(child) };
  } catch (error) {
    await end(child);
    throw error;
  }
}
