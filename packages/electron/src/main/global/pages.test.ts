import { expect, onTestFinished, test, vi } from 'vitest';
import { parseCommands } from '../../../../core/src/internal.ts';
import { createRuntime } from '../runtime/runtime.ts';
import { keepGlobalShortcuts } from './global-shortcuts.ts';

const held = vi.hoisted(() => new Map());
vi.mock('electron', () => {
  const windows = { getFocusedWindow: () => null, getAllWindows: () => [], fromWebContents: () => null };
  return {
    app: { on() {}, off() {}, commandLine: { getSwitchValue: () => 'x11' } },
    BaseWindow: windows,
    BrowserWindow: windows,
    globalShortcut: {
      register: (key, run) => Boolean(held.set(key, run)),
      unregister: (key) => held.delete(key),
      isRegistered: (key) => held.has(key),
    },
  };
});

const global = (keys) => ({ title: 'Global', keys, global: true });
const local = (keys) => ({ title: 'Local', keys });

function start(lists, inMain = {}) {
  const inputs = { overrides: [], matchByTypedKey: false, layout: null, menuKeys: {} };
  const commands = parseCommands(inMain, 'linux');
  const [send, publish] = [vi.fn(), vi.fn()];
  const runtime = createRuntime({ platform: 'linux', commands, relocate: false, getState: () => inputs, send });
  onTestFinished(keepGlobalShortcuts(runtime, publish));
  const pages = lists.map((list) => {
    const page = { isDestroyed: () => false, isFocused: () => false, on() {}, off() {}, removeListener() {} };
    const set = Object.entries(list).map(([id, it], index) => ({
      id,
      order: 10 + index,
      isScoped: false,
      definition: JSON.stringify(it),
    }));
    runtime.catalog.hear(page, { set, removed: [] });
    runtime.pages.update(page, { available: Object.keys(list), layers: [], context: [], pending: [] });
    return page;
  });
  return {
    statuses: () => publish.mock.lastCall[0].map(({ id, keys, status }) => `${id} ${keys} ${status}`),
    close: (index) => runtime.pages.update(pages[index], null),
    /** Presses each grabbed key from another app, and tells which page ran what. */
    pressAll() {
      send.mockClear();
      for (const run of held.values()) run();
      return send.mock.calls.map(([page, { id }]) => `${id} in ${pages.indexOf(page)}`);
    },
  };
}

test('two pages that give one key to different global commands both have it', () => {
  const { statuses, pressAll } = start([{ a: global('ctrl+f5') }, { b: global('ctrl+f5') }]);
  expect(statuses()).toEqual(['a ctrl+f5 ok', 'b ctrl+f5 ok']);
  expect(pressAll()).toEqual(['b in 1']);
});

test.each([0, 1])("a local key of one page does not take another's global key (order %i)", (index) => {
  const { statuses, pressAll } = start([{ b: local('ctrl+f5') }].toSpliced(index, 0, { a: global('ctrl+f5') }));
  expect([statuses(), pressAll()]).toEqual([['a ctrl+f5 ok'], [`a in ${index}`]]);
});

test('two pages that give one id different keys each have their own, until they leave', () => {
  const { statuses, pressAll, close } = start([{ a: global('ctrl+f5') }, { a: global('ctrl+f6') }]);
  expect(statuses()).toEqual(['a ctrl+f5 ok', 'a ctrl+f6 ok']);
  expect(pressAll()).toEqual(['a in 0', 'a in 1']);
  close(0);
  expect([statuses(), held.size]).toEqual([['a ctrl+f6 ok'], 1]);
});

test.each([0, 1])('an id that is global in only one page is grabbed for that page (order %i)', (index) => {
  const { statuses, pressAll } = start([{ a: local('ctrl+f5') }].toSpliced(index, 0, { a: global('ctrl+f5') }));
  expect([statuses(), pressAll()]).toEqual([['a ctrl+f5 ok'], [`a in ${index}`]]);
});

test('a binding that several pages have is listed once, and a clash within a page is still one', () => {
  const clash = { a: global('ctrl+f5'), b: global('ctrl+f5') };
  const { statuses } = start([clash, clash, { c: local('f1') }], { main: global('ctrl+f7') });
  expect(statuses()).toEqual(['main ctrl+f7 ok', 'a ctrl+f5 taken', 'b ctrl+f5 ok']);
});

test("main's key is taken only while every page gives it to another command", () => {
  const { statuses, close } = start([{ a: global('ctrl+f5') }, { b: local('f1') }], { main: global('ctrl+f5') });
  expect(statuses()).toEqual(['main ctrl+f5 ok', 'a ctrl+f5 ok']);
  close(1);
  expect(statuses()).toEqual(['main ctrl+f5 taken', 'a ctrl+f5 ok']);
});
