// The suites `idle` and `memory`. Their app runs without Playwright, which makes every page believe that it has focus.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../scripts/command.mjs';
import { electronRuntime, sandboxSwitches } from '../scripts/setup/electron.mjs';
import { bundle, printTable } from './page.mjs';

/**
 * @typedef {object} Case
 * @property {string} globalKey Each app has its own, since they run side by side.
 * @property {boolean} [isFocused]
 * @property {boolean} [isBusy] The global key is taken, and the page listens in a pop-out.
 * @property {boolean} [lacksMenu]
 * @property {number[]} [cycles] After how many cycles to measure the heaps. Without it, the app idles.
 */

/**
 * Runs `bench/real-app` once for each case, side by side, and gives what each has printed.
 * @param {Case[]} cases
 */
async function measure(cases) {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-bench-'));
  // native-keymap and global keys need an X display.
  const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY;
  const server = needsDisplay ? spawn('Xvfb', ['-displayfd', '1', '-noreset', '-nolisten', 'tcp']) : undefined;
  const ending = new AbortController();
  try {
    if (server) await once(server, 'spawn');
    const [number] = server ? await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) }) : [];
    const display = server && { DISPLAY: `:${String(number).trim()}`, XDG_SESSION_TYPE: 'x11' };
    const script = await bundle('real-app.ts');
    const runs = cases.map(async (each) => {
      const userData = mkdtempSync(join(folder, 'app-'));
      writeFileSync(join(userData, 'page.js'), script);
      const switches = [`--user-data-dir=${userData}`, '--js-flags=--expose-gc', '--disable-gpu', ...sandboxSwitches()];
      const { stdout } = await promisify(execFile)(
        electronRuntime().executable,
        [join(root, 'bench/real-app/main.mjs'), ...switches],
        {
          env: { ...process.env, ...display, BENCH_CASE: JSON.stringify(each) },
          timeout: 20 * 60_000,
          signal: ending.signal,
          // With no D-Bus, Chromium logs a line for each new menu.
          maxBuffer: Infinity,
        },
      );
      return JSON.parse(stdout.trim().split('\n').at(-1) ?? '');
    });
    return await Promise.all(runs);
  } finally {
    ending.abort();
    server?.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** What an app that nobody uses pays in a minute. */
export async function idle() {
  const cases = {
    'A focused window': { globalKey: 'Ctrl+Alt+J', isFocused: true },
    'No focused window': { globalKey: 'Ctrl+Alt+K' },
    'None, with a taken key and a pop-out': { globalKey: 'Ctrl+Alt+U', isBusy: true },
  };
  const counts = await measure(Object.values(cases));
  printTable(
    'An idle minute',
    ['App', 'Main: timers', 'Main: file reads', 'Main: layout reads', 'Page: timers', 'Page: layout reads'],
    Object.keys(cases).map((name, index) => [name, ...counts[index].map(String)]),
  );
}

/** The heaps of main and of the page, as commands and registries come and go. */
export async function memory() {
  const cycles = [1000, 2500, 5000, 7500, 10_000];
  /** @type {number[][][]} */
  const apps = await measure([
    { globalKey: 'Ctrl+Alt+J', cycles, lacksMenu: true },
    { globalKey: 'Ctrl+Alt+K', cycles },
  ]);
  printTable(
    'Heap after garbage collection, in kB',
    ['Cycles', 'No menu: main', 'No menu: page', 'A menu: main', 'A menu: page'],
    cycles.map((count, index) =>
      [count, ...apps.flatMap((heaps) => heaps[index] ?? []).map((size) => Math.round(size / 1000))].map((it) =>
        it.toLocaleString('en'),
      ),
    ),
  );
}
