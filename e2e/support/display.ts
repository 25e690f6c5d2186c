import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createKeyboard, type Keyboard } from './keyboard.ts';
import { timeLimit, within } from './wait.ts';

/** A private X server with a window manager. It starts on the US layout. */
export interface Display {
  /** The environment that puts a program on this display. */
  env: Record<string, string>;
  /** The switches that Electron needs for it. */
  switches?: readonly string[];
  /** A compositor gives focus to each new window, and takes no orders about it. */
  focusesNewWindows?: boolean;
  keyboard: Keyboard;
  /** Switches the OS layout, as in `setLayout('us', 'dvorak')`. `options` are XKB's, such as `caps:escape`. */
  setLayout(layout: string, variant?: string, options?: string): Promise<void>;
  /** Runs an X client to its end and returns its output. */
  run(program: string, args: string[]): Promise<string>;
  stop(): Promise<void>;
}

/** Why this system cannot run tests that need X, if it cannot. */
export const noDisplayReason: string | undefined =
  process.platform === 'linux' ? undefined : 'Real key presses need Xvfb, setxkbmap and xdotool, which need Linux.';

/** Resolves with the first line that a starting program writes to say that it is ready. */
function readyLine(child: ChildProcess, output: Readable): Promise<string> {
  let errors = '';
  child.stderr?.on('data', (chunk) => {
    errors += chunk;
  });
  const line = new Promise<string>((resolve, reject) => {
    createInterface(output).once('line', resolve);
    child.once('error', (cause) =>
      reject(new Error(`${child.spawnfile} did not start. Run \`npm run setup\`.`, { cause })),
    );
    child.once('exit', (code) => reject(new Error(`${child.spawnfile} exited with ${code}.\n${errors}`)));
  });
  return within(`${child.spawnfile} to start`, line);
}

/** Ends a process that this one started, by force if need be. */
export async function end(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, 'exit');
  child.kill();
  await within(`${child.spawnfile} to exit`, exited, 5000).catch(() => child.kill('SIGKILL'));
}

function environmentFor(display: string): Record<string, string> {
  // Each of these would connect the app to the developer's own desktop, or change what it is.
  // Playwright sets FORCE_COLOR, of which Node warns beside NO_COLOR.
  const foreign =
    /^(WAYLAND_DISPLAY|XAUTHORITY|XMODIFIERS|GTK_IM_MODULE|SESSION_MANAGER|ELECTRON_RUN_AS_NODE|FORCE_COLOR)$/;
  const own = Object.entries(process.env).flatMap(([name, value]) =>
    value === undefined || foreign.test(name) ? [] : [[name, value]],
  );
  return {
    ...Object.fromEntries(own),
    DISPLAY: display,
    XDG_SESSION_TYPE: 'x11',
    GDK_BACKEND: 'x11',
    LANGUAGE: 'en_US',
  };
}

/** Starts Xvfb on a free display number, and openbox on it. */
export async function startDisplay(): Promise<Display> {
  const children: ChildProcess[] = [];
  const killAll = () => {
    for (const child of children) child.kill();
  };
  const stop = async () => {
    process.off('exit', killAll);
    for (const child of children.toReversed()) await end(child);
  };
  process.once('exit', killAll);

  try {
    // Without -noreset, X forgets the layout when its last client leaves.
    const serverArgs = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1440x960x24'];
    const server = spawn('Xvfb', serverArgs);
    children.push(server);
    const env = environmentFor(`:${await readyLine(server, server.stdout)}`);

    const config = fileURLToPath(new URL('openbox.xml', import.meta.url));
    const manager = spawn('openbox', ['--sm-disable', '--config-file', config, '--startup', 'echo ready'], { env });
    children.push(manager);
    await readyLine(manager, manager.stdout);

    const run: Display['run'] = async (program, args) =>
      (await promisify(execFile)(program, args, { env, timeout: timeLimit })).stdout.trim();
    const setLayout: Display['setLayout'] = async (layout, variant = '', options = '') => {
      // The empty option clears those of the layout before.
      await run('setxkbmap', ['-layout', layout, '-variant', variant, '-option', '', '-option', options]);
    };
    await setLayout('us');
    return { env, keyboard: createKeyboard((args) => run('xdotool', args)), setLayout, run, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
