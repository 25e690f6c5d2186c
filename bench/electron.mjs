import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { root } from '../scripts/command.mjs';
import { electronRuntime, sandboxSwitches } from '../scripts/setup/electron.mjs';

/** @typedef {import('@playwright/test').ElectronApplication} App */

/**
 * Starts Electron with no window, and on Linux with no display either. Ends it once `work` is done.
 * @template Result
 * @param {(app: App) => Promise<Result>} work
 */
export async function withElectron(work) {
  const userData = mkdtempSync(join(tmpdir(), 'keywright-bench-'));
  const headless = process.platform === 'linux' ? ['--ozone-platform=headless', '--disable-gpu'] : [];
  const app = await _electron.launch({
    executablePath: electronRuntime().executable,
    args: [join(root, 'bench/app.mjs'), `--user-data-dir=${userData}`, ...headless, ...sandboxSwitches()],
  });
  try {
    return await work(app);
  } finally {
    await app.close();
    rmSync(userData, { recursive: true, force: true });
  }
}

/**
 * Opens an empty window with a fine clock. It has a session of its own, so it shares no process or cache with another.
 * @param {App} app
 */
export async function openWindow(app) {
  const [page] = await Promise.all([
    app.waitForEvent('window'),
    app.evaluate(
      ({ BrowserWindow, session }, preload) => {
        const own = session.fromPartition(crypto.randomUUID());
        const headers = { 'content-type': 'text/html' };
        own.protocol.handle('http', () => new Response('<!doctype html><body>', { headers }));
        const webPreferences = {
          session: own,
          preload,
          contextIsolation: false,
          sandbox: false,
          backgroundThrottling: false,
        };
        return new BrowserWindow({ width: 1100, height: 800, frame: false, webPreferences }).loadURL(
          'http://localhost/',
        );
      },
      join(root, 'bench/clock.cjs'),
    ),
  ]);
  return page;
}
