import { expect, test, vi } from 'vitest';
import { waylandOf } from './wayland.ts';

// Importing the package outside Electron would download its binary.
vi.mock('electron', () => ({}));

const session = { XDG_SESSION_TYPE: 'wayland', WAYLAND_DISPLAY: 'wayland-0' };

test.each([
  [{ XDG_SESSION_TYPE: 'x11' }, 45, '', 'none'],
  [session, 37, '', 'xwayland'],
  [session, 37, 'wayland', 'native'],
  [session, 38, '', 'native'],
  [session, 45, 'x11', 'xwayland'],
  [{ WAYLAND_DISPLAY: 'wayland-0' }, 45, '', 'xwayland'],
])('%o on Electron %i with --ozone-platform=%s is %s', (env, major, ozone, expected) => {
  expect(waylandOf(env, major, ozone)).toBe(expected);
});
