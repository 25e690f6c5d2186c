import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { compileKeymap, parseCommands } from '../../../../core/src/internal.ts';
import { situationOf } from '../runtime/main-situation.ts';
import { createRouter } from './router.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(keys, keyboard = {}) {
  const { platform = 'linux', layout = null } = keyboard;
  const commands = parseCommands({ it: { title: 'It', keys } }, platform);
  const keymap = compileKeymap({ platform, layout, matchByTypedKey: false }, commands);
  const sent = [];
  const page = { pending: false };
  const send = ({ type, key = '' }) => sent.push(`${type} ${key}`.trim());
  const router = createRouter({
    keymap: () => keymap,
    situation: () => situationOf(undefined, () => true),
    isPending: () => page.pending,
    send,
  });
  const route = (type) => (key, code, flags) =>
    router[type.toLowerCase()]({ type, key, code, modifiers: [], ...flags }, { reserved: new Set() });
  const report = (pending) => {
    page.pending = pending;
    router.hear();
  };
  return { router, sent, report, down: route('keyDown'), up: route('keyUp') };
}

test('a lost keyup is made up for at the next press, or after a silence', () => {
  const { sent, down } = setUp('f8');
  down('F8', 'F8');
  down('F8', 'F8');
  expect(sent.splice(0)).toEqual(['keydown F8', 'keyup F8', 'keydown F8']);
  vi.advanceTimersByTime(1900);
  down('F8', 'F8', { isAutoRepeat: true });
  vi.advanceTimersByTime(1900);
  expect(sent.splice(0)).toEqual(['keydown F8']);
  vi.advanceTimersByTime(100);
  expect(sent).toEqual(['keyup F8']);
});

test('a blur leaves no timer, and is sent only if the host has something to end', () => {
  const { router, sent, down } = setUp('f8');
  router.blur();
  down('F8', 'F8');
  router.blur();
  expect(sent).toEqual(['keydown F8', 'blur']);
  expect(vi.getTimerCount()).toBe(0);
});

test('late reports of an earlier sequence do not end the next one', () => {
  const { report, down } = setUp('ctrl+k s');
  for (let round = 0; round < 2; round++) {
    down('k', 'KeyK', { control: true });
    report(true);
    report(false);
    expect(down('s', 'KeyS')).toBe(true);
  }
});

test('a sequence lasts as long as the host waits for it', () => {
  const { report, down } = setUp('ctrl+k s');
  for (const stillWaits of [true, false]) {
    down('k', 'KeyK', { control: true });
    report(true);
    vi.advanceTimersByTime(stillWaits ? 60_000 : 300);
    report(stillWaits);
    expect(down('s', 'KeyS')).toBe(stillWaits);
  }
});

test('Fn and Caps Lock between two steps stay with the embedded page, and the sequence goes on', () => {
  const { sent, down } = setUp('ctrl+k ctrl+s');
  down('k', 'KeyK', { control: true });
  expect([down('WakeUp', 'WakeUp'), down('CapsLock', 'CapsLock')]).toEqual([false, false]);
  expect(down('s', 'KeyS', { control: true })).toBe(true);
  expect(sent).toEqual(['keydown k', 'keydown s']);
});

test('a modifier that is bound alone reaches both sides, and the host never learns what was typed', () => {
  const { sent, down, up } = setUp('shift');
  expect([down('Shift', 'ShiftLeft', { shift: true }), down('P', 'KeyP', { shift: true })]).toEqual([false, false]);
  expect(up('Shift', 'ShiftLeft')).toBe(false);
  expect(sent).toEqual(['keydown Shift', 'keydown Unidentified', 'keyup Shift']);
});

test('macOS: Option types, and the release of Command releases its chord', () => {
  const { sent, down, up } = setUp(['alt+l', 'mod+t'], { platform: 'mac' });
  expect([down('@', 'KeyL', { alt: true }), down('t', 'KeyT', { meta: true })]).toEqual([false, true]);
  up('Meta', 'MetaLeft');
  expect(sent).toEqual(['keydown t', 'keyup t']);
});

test('Windows: AltGr text that is reported as Ctrl+Alt is not taken', () => {
  const layout = { keys: new Map([['KeyQ', { levels: ['q', 'Q', '@', ''], dead: [] }]]), unshifted: new Set(['q']) };
  const { down } = setUp(['ctrl+alt+q', 'ctrl+alt+w'], { platform: 'windows', layout });
  const both = { control: true, alt: true };
  expect([down('@', 'KeyQ', both), down('w', 'KeyW', both)]).toEqual([false, true]);
});

test('the Escape that Hangul sends again after its commit is not taken, and the next is', () => {
  const { down, up } = setUp('escape');
  const tap = () => [down('Escape', 'Escape'), up('Escape', 'Escape')];
  expect([down('Process', 'Escape'), ...tap(), ...tap()]).toEqual([false, false, false, true, true]);
  // Pinyin and Anthy send nothing again.
  expect([down('Process', 'Escape'), up('Escape', 'Escape'), ...tap()]).toEqual([false, false, true, true]);
});

test('a press during a composition is not taken', () => {
  const { down } = setUp('escape');
  expect([down('Escape', 'Escape', { isComposing: true }), down('Escape', 'Escape')]).toEqual([false, true]);
});

test('the lone keyup of Print Screen on Windows is a whole press', () => {
  const { sent, up } = setUp('printscreen', { platform: 'windows' });
  expect(up('PrintScreen', 'PrintScreen')).toBe(true);
  expect(sent).toEqual(['keydown PrintScreen', 'keyup PrintScreen']);
});
