import { expect, test, vi } from 'vitest';
import { getLayout } from '../../../../testing/src/index.ts';
import { createGrabs } from './grabs.ts';

// Electron 41 cannot suspend, so that follows the source of later versions.
// e2e/global-shortcuts.spec.ts and e2e/portal.spec.ts test the rest on the real thing.

/** The Wayland portal keeps a callback for good. */
function portal() {
  const bound = new Map();
  return {
    bound,
    register: (key, callback) => Boolean(bound.set(key, callback)),
    unregister() {},
    isRegistered: (key) => bound.has(key),
  };
}

/** While suspended it registers nothing, and a release forgets the callback but keeps the key. */
function suspendable() {
  const [callbacks, grabbed] = [new Set(), new Set()];
  let suspended = false;
  return {
    isSuspended: () => suspended,
    setSuspended(on) {
      suspended = on;
    },
    isRegistered: (key) => callbacks.has(key),
    register: (key) => !suspended && !grabbed.has(key) && Boolean(grabbed.add(key) && callbacks.add(key)),
    unregister: (key) => callbacks.delete(key) && !suspended && grabbed.delete(key),
  };
}

const grab = { accelerator: 'Ctrl+Alt+Y', code: 'KeyY', name: 'y', modifiers: ['ctrl', 'alt'] };
const deaf = { onReport() {}, onPress() {} };
const on = (id) => ({ platform: 'linux', layout: getLayout(id), matchByTypedKey: true });

test('on Wayland a released key is still heard, and can be taken again', () => {
  const [os, onPress] = [portal(), vi.fn()];
  const grabs = createGrabs(os, { ...deaf, onPress }, 'native');
  grabs.take(grab, on('us'));
  grabs.keepOnly([], on('us'));
  os.bound.get(grab.accelerator)();
  expect(onPress.mock.calls).toEqual([[grab]]);
  expect(grabs.take(grab, on('us'))).toBe('held');
  os.bound.get(grab.accelerator)();
  expect(onPress.mock.calls).toEqual([[grab], [grab]]);
  grabs.keepOnly([], on('us'));
});

test('on Wayland a layout change asks the desktop for no other key', () => {
  const os = portal();
  const grabs = createGrabs(os, deaf, 'native');
  grabs.take(grab, on('us'));
  grabs.keepOnly([], on('de'));
  expect([...os.bound.keys()]).toEqual([grab.accelerator]);
});

test('a key that is released while the app has suspended global shortcuts comes back afterwards', () => {
  const os = suspendable();
  const grabs = createGrabs(os, deaf, 'none');
  grabs.take(grab, on('us'));
  os.setSuspended(true);
  expect(grabs.take(grab, on('us'))).toBe('suspended');
  grabs.keepOnly([], on('us'));
  expect(grabs.take(grab, on('us'))).toBe('suspended');
  os.setSuspended(false);
  expect(grabs.take(grab, on('us'))).toBe('held');
});
