import * as electron from 'electron';
import { traitsOf } from '../system/electron-versions.ts';

/** How the app meets a Wayland desktop: not at all, through XWayland, or as its own client. */
export type Wayland = 'none' | 'xwayland' | 'native';

/** `ozone` is the value of `--ozone-platform`. */
export function waylandOf(env: NodeJS.ProcessEnv, electronMajor: number, ozone: string): Wayland {
  const isSession = env.XDG_SESSION_TYPE === 'wayland';
  if (ozone === 'wayland' || (ozone !== 'x11' && isSession && traitsOf(electronMajor).followsWaylandSession))
    return 'native';
  return isSession || env.WAYLAND_DISPLAY ? 'xwayland' : 'none';
}

/** How this process meets Wayland. */
export function hostWayland(): Wayland {
  if (process.platform !== 'linux') return 'none';
  const major = Number.parseInt(process.versions.electron, 10);
  return waylandOf(process.env, major, electron.app.commandLine.getSwitchValue('ozone-platform'));
}
