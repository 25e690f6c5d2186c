import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../command.mjs';
import { electronRuntime, sandboxSwitches } from '../setup/electron.mjs';

/** @typedef {import('node:child_process').ChildProcess} ChildProcess */
/** @typedef {[code: string, key: string, keyCode: number, flags: string]} Row */

/**
 * A private X server, and an Electron window that has its focus.
 * @typedef {object} Rig
 * @property {(program: string, args: string[]) => string} run Runs an X client and returns its output.
 * @property {() => Promise<{ info: unknown, map: Record<string, unknown> }>} readLayout What native-keymap reports.
 * @property {(groups: string[][]) => Promise<Row[][]>} play Runs lists of xdotool commands; gives each one's keydowns.
 * @property {() => Promise<void>} close
 */

const TIME_LIMIT = 20_000;

/** F24 ends a group of presses. No layout changes it, and like any other key it uses up a latched modifier. */
const END_OF_GROUP = ['key', '--delay', '0', '202'];

/**
 * The next `event` of a child process, or of its output. Rejects if the child ends or takes too long.
 * @param {ChildProcess} child
 * @param {string} event
 * @param {import('node:events').EventEmitter} [source]
 */
async function next(child, event, source = child) {
  const settled = new AbortController();
  const timer = setTimeout(() => settled.abort(), TIME_LIMIT);
  const { signal } = settled;
  const exit = once(child, 'exit', { signal }).then(([code]) => Promise.reject(new Error(`it exited with ${code}`)));
  try {
    return (await Promise.race([once(source, event, { signal }), exit]))[0];
  } catch (error) {
    const cause = signal.aborted ? `waited ${TIME_LIMIT / 1000} s` : /** @type {Error} */ (error).message;
    throw new Error(`No answer from ${child.spawnfile}: ${cause}. Run \`npm run setup\`, then this command again.`);
  } finally {
    clearTimeout(timer);
    settled.abort();
  }
}

/** @param {ChildProcess} child */
async function end(child) {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const timer = setTimeout(() => child.kill('SIGKILL'), 5000);
  child.kill();
  await once(child, 'exit');
  clearTimeout(timer);
}

/**
 * Starts Xvfb, with no window manager, and Electron on it.
 * @returns {Promise<Rig>}
 */
export async function openRig() {
  const { executable } = electronRuntime();
  const userData = mkdtempSync(join(tmpdir(), 'keywright-recorder-'));
  /** @type {ChildProcess[]} */
  const children = [];
  const close = async () => {
    for (const child of children.toReversed()) await end(child);
    rmSync(userData, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    // With -terminate the server goes when Electron does, and Electron goes with this process, however that ends.
    const serverArgs = ['-displayfd', '1', '-terminate', '-nolisten', 'tcp', '-screen', '0', '320x240x24'];
    const server = spawn('Xvfb', serverArgs, { stdio: ['ignore', 'pipe', 'ignore'] });
    children.push(server);
    const display = `:${String(await next(server, 'data', server.stdout)).trim()}`;
    // Nothing else is inherited, so that no input method or Wayland session of the desktop takes part.
    const { PATH, LD_LIBRARY_PATH } = process.env;
    const env = { PATH, LD_LIBRARY_PATH, HOME: userData, DISPLAY: display, XDG_SESSION_TYPE: 'x11' };

    const app = fileURLToPath(new URL('app.cjs', import.meta.url));
    const args = [app, `--user-data-dir=${userData}`, '--disable-gpu', ...sandboxSwitches()];
    const electron = spawn(executable, args, { env, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    children.push(electron);
    await next(electron, 'message');

    /** @param {string | number} request */
    const ask = (request) => {
      electron.send(request);
      return next(electron, 'message');
    };
    /** @type {Rig['run']} */
    const runClient = (program, args) => run(program, args, { env, stdio: 'pipe', timeout: TIME_LIMIT });
    return {
      run: runClient,
      readLayout: () => ask('layout'),
      play(groups) {
        runClient(
          'xdotool',
          groups.flatMap((commands) => [...commands, ...END_OF_GROUP]),
        );
        return ask(groups.length);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
