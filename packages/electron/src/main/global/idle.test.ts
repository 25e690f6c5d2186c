import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { parseCommands } from '../../../../core/src/internal.ts';
import { createRuntime } from '../runtime/runtime.ts';
import { keepGlobalShortcuts } from './global-shortcuts.ts';

const system = vi.hoisted(() => ({ hasFocus: false, isSuspended: false, register: vi.fn() }));
vi.mock('electron', () => {
  const windows = { getFocusedWindow: () => (system.hasFocus ? {} : null), getAllWindows: () => [] };
  return {
    app: { on() {}, off() {}, commandLine: { getSwitchValue: () => 'x11' } },
    BaseWindow: windows,
    BrowserWindow: windows,
    globalShortcut: {
      register: system.register,
      unregister() {},
      isRegistered: () => false,
      isSuspended: () => system.isSuspended,
    },
  };
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start(isFree) {
  Object.assign(system, { hasFocus: false, isSuspended: false }).register.mockReturnValue(isFree);
  const commands = parseCommands({ show: { title: 'Show', keys: 'ctrl+alt+f5', global: true } }, 'linux');
  const inputs = { overrides: [], matchByTypedKey: false, layout: null, menuKeys: {} };
  const runtime = createRuntime({ platform: 'linux', commands, relocate: false, getState: () => inputs, send() {} });
  const publish = vi.fn();
  onTestFinished(keepGlobalShortcuts(runtime, publish));
  const focus = (hasFocus) => {
    system.hasFocus = hasFocus;
    runtime.announce('pages');
    runtime.announce(hasFocus ? 'focus' : 'blur');
  };
  return { focus, publish, reason: () => publish.mock.lastCall[0][0].reason?.code };
}

test('a suspension is looked for only while a window has focus, and its end always', () => {
  const { focus, reason } = start(true);
  expect(vi.getTimerCount()).toBe(0);
  focus(true);
  system.isSuspended = true;
  vi.advanceTimersByTime(1000);
  expect(reason()).toBe('suspended');
  focus(false);
  system.isSuspended = false;
  vi.advanceTimersByTime(1000);
  expect(reason()).not.toBe('suspended');
  expect(vi.getTimerCount()).toBe(0);
});

test('a taken key is asked for once a minute with no focused window, and six times with one', () => {
  const { focus, publish } = start(false);
  const triesInAMinute = () => {
    publish.mockClear();
    vi.advanceTimersByTime(60_000);
    return publish.mock.calls.length;
  };
  expect([triesInAMinute(), triesInAMinute(), triesInAMinute()]).toEqual([2, 1, 1]);
  focus(true);
  expect(triesInAMinute()).toBe(6);
});
