import { beforeEach, expect, test, vi } from 'vitest';
import { registerPreload } from './register-preload.ts';

const world = vi.hoisted(() => ({ ready: true, file: undefined }));
vi.mock('electron', () => ({
  app: { isReady: () => world.ready, whenReady: async () => {}, getAppPath: () => '/app' },
  session: world,
}));
vi.mock('./system/installed-files.ts', () => ({ findInstalled: () => world.file }));
beforeEach(() => void Object.assign(world, { ready: true, file: '/app/ready.cjs' }));

function newSession(scripts) {
  return {
    getPreloadScripts: () => [...scripts],
    registerPreloadScript: (script) => scripts.push(script),
    setPreloads: () => expect.unreachable('setPreloads is deprecated'),
  };
}

test('on Electron 35 and later, the script is registered once, beside those of the app', () => {
  const own = { type: 'frame', filePath: '/app/own.js' };
  const scripts = [own];
  registerPreload(newSession(scripts));
  registerPreload(newSession(scripts));
  expect(scripts).toEqual([own, { type: 'frame', filePath: '/app/ready.cjs' }]);
});

test('a wrong argument and a missing file each name their cause', () => {
  for (const wrong of [null, 'persist:app', {}]) expect(() => registerPreload(wrong)).toThrow('takes a session');
  world.file = undefined;
  expect(() => registerPreload(newSession([]))).toThrow('Ship node_modules/keywright');
  world.ready = false;
  expect(() => registerPreload()).toThrow('Ship node_modules/keywright');
});

test('a call before the app is ready takes effect once it is', async () => {
  const scripts = [];
  Object.assign(world, { ready: false, defaultSession: undefined });
  registerPreload();
  world.defaultSession = newSession(scripts);
  await expect.poll(() => scripts).toEqual([{ type: 'frame', filePath: '/app/ready.cjs' }]);
});
