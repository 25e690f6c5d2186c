import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Display, end } from './display.ts';
import { createKeyboard } from './keyboard.ts';
import { until } from './wait.ts';

/** How an app meets the compositor: as its own client, or through Xwayland. */
export type Ozone = 'wayland' | 'x11';

/**
 * Starts weston in a window of an X display, whose layout and key presses it takes over.
 * `runtimeFolder` is an empty folder for its socket.
 */
export async function startWayland(host: Display, ozone: Ozone, runtimeFolder: string): Promise<Display> {
  const options = ['--backend=x11-backend.so', '--use-pixman', '--xwayland', '--idle-time=0', '--no-config'];
  const own = { XDG_RUNTIME_DIR: runtimeFolder, HOME: runtimeFolder };
  const weston = spawn('weston', [...options, '--socket=wl', '--width=1400', '--height=900'], {
    env: { ...host.env, ...own },
  });
  let log = '';
  weston.on('error', ({ message }) => (log += message));
  for (const stream of [weston.stdout, weston.stderr]) stream.on('data', (chunk) => (log += chunk));
  const xwayland = (): string | undefined => /listening on display (:\d+)/.exec(log)?.[1];

  try {
    await until('weston to start', async () => xwayland() !== undefined);
    const window = /window id (\d+)/.exec(log)?.[1] ?? '';
    await host.run('xdotool', ['windowactivate', '--sync', window, 'mousemove', '--window', window, '5', '890']);
  } catch (cause) {
    await end(weston);
    throw new Error(`weston did not start. Run \`npm run setup\`.\n${log}`, { cause });
  }

  const xtest = fileURLToPath(new URL('xtest.py', import.meta.url));
  const session = { WAYLAND_DISPLAY: 'wl', DISPLAY: xwayland() ?? '', XDG_SESSION_TYPE: 'wayland', GDK_BACKEND: ozone };
  return {
    ...host,
    env: { ...host.env, ...own, ...session },
    switches: [`--ozone-platform=${ozone}`],
    focusesNewWindows: true,
    keyboard: createKeyboard((args) => host.run('python3', [xtest, ...args])),
    stop: () => end(weston),
  };
}
