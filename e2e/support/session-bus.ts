import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { type Display, end } from './display.ts';
import { timeLimit, within } from './wait.ts';

/** A private D-Bus session on a test's display, with its own home. Desktop services run in it. */
export interface SessionBus {
  /** The display's environment, with the bus and its folders. Pass it to `launch` as `env`. */
  env: Record<string, string>;
  /** The session's `HOME`. */
  home: string;
  /** Starts a program that lives until `stop`. */
  start(program: string, args?: string[]): ChildProcess;
  /** Runs a program to its end and returns its output. */
  run(program: string, args: string[]): Promise<string>;
  /** All that the bus and the started programs have printed. */
  output(): string;
  /** Ends the started programs, the bus, and whatever they started. */
  stop(): Promise<void>;
}

// Each of these would lead a program to the services or the settings of the developer's own session.
const FOREIGN = /^(DBUS_|AT_SPI_|IBUS_|SPEECHD_|PULSE_|XDG_(CONFIG|CACHE|DATA|STATE)_HOME$)/;

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has ended by itself.
  }
}

/** Starts a session in an empty `folder`. Every program of it gets `variables`, even those that the bus starts. */
export async function startSessionBus(
  display: Display,
  folder: string,
  variables: Record<string, string> = {},
): Promise<SessionBus> {
  const home = join(folder, 'home');
  const runtime = join(folder, 'run');
  await Promise.all([home, runtime].map((path) => mkdir(path, { mode: 0o700 })));
  const address = `unix:path=${join(runtime, 'bus')}`;
  const env = {
    ...Object.fromEntries(Object.entries(display.env).filter(([name]) => !FOREIGN.test(name))),
    HOME: home,
    XDG_RUNTIME_DIR: runtime,
    DBUS_SESSION_BUS_ADDRESS: address,
    GSETTINGS_BACKEND: 'keyfile',
    ...variables,
  };

  const children: ChildProcess[] = [];
  let output = '';
  const note = (text: unknown) => {
    output += text;
  };
  const start = (program: string, args: string[] = []) => {
    // Each leads a process group, so that the services that it starts end with it.
    const child = spawn(program, args, { env, detached: true });
    children.push(child);
    child.stdout.on('data', note);
    child.stderr.on('data', note);
    child.once('error', ({ message }) => note(`${program} did not start (${message}). Run \`npm run setup\`.\n`));
    return child;
  };
  const killAll = () => children.forEach(killGroup);
  const stop = async () => {
    process.off('exit', killAll);
    for (const child of children.toReversed()) await end(child);
    killAll();
  };
  process.once('exit', killAll);

  try {
    const bus = start('dbus-daemon', ['--session', '--nofork', `--address=${address}`, '--print-address']);
    const ready = new Promise((resolve, reject) => {
      createInterface(bus.stdout).once('line', resolve);
      bus.once('close', () => reject(new Error(`dbus-daemon ended.\n${output}`)));
    });
    await within('dbus-daemon to start', ready);
  } catch (error) {
    await stop();
    throw error;
  }
  const run: SessionBus['run'] = async (program, args) =>
    (await promisify(execFile)(program, args, { env, timeout: timeLimit })).stdout.trim();
  return { env, home, start, run, output: () => output, stop };
}
