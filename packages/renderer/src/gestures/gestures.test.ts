// @vitest-environment happy-dom

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { shownKeys } from '../../../electron/src/main/menu/menu-keys.ts';
import { auditKeymap, keyEvent, press } from '../../../testing/src/index.ts';
import { createRecorder, createShortcuts, describeKeys, runKeys, traceKey } from '../index.ts';
import { keymapOf } from '../registry/parts.ts';

const ALL = [
  ['mouseback', 'Mouse Back', 'Back Mouse Button'],
  ['mod+mouseforward', 'Ctrl+Mouse Forward', 'Control Forward Mouse Button'],
  ['mousemiddle', 'Mouse Middle', 'Middle Mouse Button'],
  ['mod+wheelup', 'Ctrl+Wheel Up', 'Control Wheel Up'],
  ['shift+wheeldown', 'Shift+Wheel Down', 'Shift Wheel Down'],
  ['shift shift', 'Shift Shift', 'Shift twice'],
  ['ctrl+alt', 'Ctrl+Alt', 'Control Alt'],
  ['[ControlRight]', 'Right Ctrl', 'Right Control'],
];
const commandsFor = (list) => Object.fromEntries(list.map((keys) => [keys, { title: keys, keys }]));
const made = [];

function setUp(list = ALL.map(([keys]) => keys), options = {}) {
  const commands = commandsFor(list);
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null, ...options });
  made.push(shortcuts);
  const log = [];
  for (const id of list) shortcuts.on(id, () => void log.push(id));
  const down = new Set();
  /** `+Code` is a keydown, `-Code` a keyup, and a number a pause. */
  const play = (text) => {
    for (const [, sign, code] of text.matchAll(/([+-]?)(\w+)/g)) {
      if (!sign) {
        vi.advanceTimersByTime(Number(code));
        continue;
      }
      down[sign === '+' ? 'add' : 'delete'](code);
      const has = (name) => down.has(`${name}Left`) || down.has(`${name}Right`);
      const key = code.replace(/Left|Right|Key/, '');
      const mods = { ctrlKey: has('Control'), shiftKey: has('Shift'), altKey: has('Alt') };
      shortcuts.handle({ type: sign === '+' ? 'keydown' : 'keyup', key, code, ...mods });
    }
    return log.splice(0);
  };
  return { shortcuts, play, log, ran: () => log.splice(0) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  for (const shortcuts of made.splice(0)) shortcuts.dispose();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each(ALL)('%s is labelled, pressed, run, traced and recorded', async (keys, label, spoken) => {
  const { shortcuts, ran } = setUp();
  expect(describeKeys(shortcuts, keys)).toMatchObject({ label, spoken, aria: '' });
  expect(shownKeys(keymapOf(shortcuts), { id: keys })).toEqual({ hint: label });
  const [{ status, presses }] = shortcuts.explain(keys);
  expect([status, press(shortcuts, keys), press(shortcuts, presses), runKeys(shortcuts, keys)]).toEqual([
    'ok',
    true,
    true,
    true,
  ]);
  expect(ran()).toEqual([keys, keys, keys]);
  expect(traceKey(shortcuts, keyEvent(keys)).result).toMatchObject({ action: 'run', id: keys });

  const recorded = createRecorder(shortcuts).start({ maxSteps: 1 });
  press(shortcuts, keys);
  vi.advanceTimersByTime(3000);
  expect([await recorded, ran()]).toEqual([keys, []]);
});

test('a Mac has its own order, and Command does not lose a release', () => {
  const { shortcuts, ran } = setUp(['mod+shift', 'mod mod', '[AltRight]'], { platform: 'mac' });
  expect(['mod+shift', 'mod mod', '[AltRight]'].map((id) => shortcuts.label(id))).toEqual(['⇧⌘', '⌘ ⌘', 'Right ⌥']);
  for (const keys of ['mod+shift', 'mod mod']) press(shortcuts, keys);
  expect(ran()).toEqual(['mod+shift', 'mod mod']);
});

test('the audit finds nothing, and a real clash is a conflict', () => {
  const list = [
    ...ALL.map(([keys]) => keys),
    'ctrl',
    '[ControlLeft] [ControlLeft]',
    'shift',
    '[ShiftLeft]',
    'mod+alt+f5',
  ];
  expect(auditKeymap(commandsFor(list), { layouts: ['us', 'de', 'ru'] })).toEqual([]);
  expect(setUp(['ctrl+alt', 'mod+alt'], { onClash: 'allow' }).shortcuts.conflicts()).toMatchObject([
    { label: 'Ctrl+Alt' },
  ]);
});

test.each([
  ['+ShiftLeft 80 -ShiftLeft 80 +ShiftRight 80 -ShiftRight', ['shift shift']],
  ['+ShiftLeft -ShiftLeft +ShiftLeft -ShiftLeft +ShiftLeft -ShiftLeft', ['shift shift']],
  ['+ShiftLeft +KeyA -KeyA -ShiftLeft +ShiftLeft +KeyB -KeyB -ShiftLeft', []],
  ['+ShiftLeft -ShiftLeft +ShiftLeft +KeyB -KeyB -ShiftLeft', []],
  ['+ShiftLeft -ShiftLeft +KeyB -KeyB +ShiftLeft -ShiftLeft', []],
  ['+ShiftLeft 500 -ShiftLeft +ShiftLeft -ShiftLeft', []],
  ['+ShiftLeft -ShiftLeft 500 +ShiftLeft -ShiftLeft', []],
  ['+ShiftLeft -ShiftLeft +ShiftLeft 500 -ShiftLeft', []],
  ['+AltLeft +KeyA -KeyA +ShiftLeft -ShiftLeft +ShiftLeft -ShiftLeft -AltLeft', []],
  ['+ControlLeft +AltLeft -AltLeft -ControlLeft', ['ctrl+alt']],
  ['+AltLeft +ControlRight -AltLeft -ControlRight', ['ctrl+alt']],
  ['+ControlRight +AltLeft -ControlRight', ['ctrl+alt']],
  ['+ControlLeft +AltLeft +KeyK -KeyK -AltLeft -ControlLeft', []],
  ['+ControlRight -ControlRight +ControlLeft -ControlLeft', ['[ControlRight]']],
  ['+ControlRight +KeyC -KeyC -ControlRight', []],
])('%s runs %j', (events, expected) => {
  expect(setUp().play(events)).toEqual(expected);
});

test('a plain modifier runs at once, and so does the start of a hold', () => {
  const { shortcuts, play, log } = setUp(['shift', 'ctrl+alt']);
  shortcuts.on('ctrl+alt', () => void log.push('end'), { keyup: true });
  expect([play('+ShiftLeft'), play('-ShiftLeft')]).toEqual([['shift'], []]);
  expect([play('+ControlLeft +AltLeft'), play('-ControlLeft'), play('-AltLeft')]).toEqual([['ctrl+alt'], ['end'], []]);
});

test("Windows' AltGr is neither ctrl+alt nor a tap of Ctrl", () => {
  const { shortcuts, ran } = setUp(['ctrl+alt', '[ControlLeft]', 'ctrl ctrl'], { platform: 'windows' });
  const altGr = { key: 'AltGraph', code: 'AltRight', ctrlKey: true, altKey: true, getModifierState: () => true };
  const control = { key: 'Control', code: 'ControlLeft', ctrlKey: true };
  const tap = [control, altGr, { ...control, type: 'keyup' }, { ...altGr, type: 'keyup' }];
  for (const event of [...tap, ...tap]) shortcuts.handle({ ...event });
  expect(ran()).toEqual([]);
});

describe('the wheel', () => {
  const decay = (first, count) => Array.from({ length: count }, (_, index) => Math.ceil(first * 0.9 ** index));
  const trackpad = (list) => list.map((deltaY) => ({ deltaY: -deltaY, wheelDelta: deltaY * 3 }));
  const repeat = (count, deltaY, wheelDelta) => Array(count).fill({ deltaY, wheelDelta });
  test.each([
    ['a swipe and its momentum', trackpad([2, 9, 25, 40, 40, ...decay(160, 50)]), 16, 1],
    ['a swipe that starts fast', trackpad(decay(120, 50)), 16, 1],
    ['five notches', repeat(5, -120, 120), 20, 5],
    ['notches that zoom the page', [120, 109, 96].map((size) => ({ deltaY: -size, wheelDelta: 120 })), 60, 3],
    ['notches on a Mac', [4, 30, 90].map((size) => ({ deltaY: -size, wheelDelta: 120 })), 60, 3],
    ['three notches in eighths', repeat(24, -15, 15), 8, 3],
    ['a sideways swipe', [{ deltaX: 90, deltaY: -3 }], 16, 0],
  ])('%s', (_, events, gap, runs) => {
    const { shortcuts, ran } = setUp();
    const preventDefault = vi.fn(function () {
      this.defaultPrevented = true;
    });
    for (const event of events) {
      shortcuts.handle({ type: 'wheel', ctrlKey: true, preventDefault, ...event });
      vi.advanceTimersByTime(gap);
    }
    expect(ran()).toHaveLength(runs);
    expect(preventDefault).toHaveBeenCalledTimes(runs && events.length);
  });
});

test('chordFor reads mouse events, and the page keeps what it has a use for', () => {
  const { shortcuts } = setUp(['mousemiddle', 'mouseback', 'wheeldown', 'ctrl+wheeldown']);
  const events = [
    { type: 'mousedown', button: 1 },
    { type: 'mousedown', button: 3 },
    { type: 'wheel', deltaY: 120 },
    { type: 'wheel', deltaY: 120, ctrlKey: true },
  ];
  const chords = [...events, { type: 'mousedown', button: 0 }].map(shortcuts.chordFor);
  expect(chords).toEqual(['mousemiddle', 'mouseback', 'wheeldown', 'mod+wheeldown', null]);
  expect(traceKey(shortcuts, events[2]).exceptions[0]).toMatch(/^Under the pointer/);
  document.body.innerHTML = '<textarea></textarea><a href="#a"><b></b></a><ul role="listbox"><li></li></ul>';
  const runsOn = (name) =>
    events.map((event) => Boolean(shortcuts.resolve({ ...event, target: document.querySelector(name) })));
  expect(['textarea', 'b', 'li'].map(runsOn)).toEqual([
    [false, true, false, true],
    [false, true, true, true],
    [true, true, false, true],
  ]);
});

test('there are listeners only for what is bound, and while a recorder listens', async () => {
  const target = new EventTarget();
  const listeners = [];
  vi.spyOn(target, 'addEventListener').mockImplementation((type, listener) => listeners.push([type, listener]));
  vi.spyOn(target, 'removeEventListener').mockImplementation((type, listener) => {
    const index = listeners.findIndex((entry) => entry[0] === type && entry[1] === listener);
    if (index >= 0) listeners.splice(index, 1);
  });
  const types = () => [...new Set(listeners.map(([type]) => type))].filter((type) => /mouse|wheel/.test(type));
  const { shortcuts } = setUp(['f1'], { target });
  expect(types()).toEqual([]);
  await shortcuts.rebind('f1', 'ctrl+wheelup');
  expect(types()).toEqual(['wheel']);
  await shortcuts.rebind('f1', 'g mouseback');
  expect(types()).toEqual(['mousedown']);
  await shortcuts.reset('f1');
  const recorder = createRecorder(shortcuts);
  void recorder.start();
  expect(types()).toEqual(['mousedown', 'wheel']);
  recorder.cancel();
  expect(types()).toEqual([]);
});

test('a stray tap keeps the recorded keys, a key replaces a tap, and turning on adds no step', () => {
  const { shortcuts, play } = setUp();
  const recorder = createRecorder(shortcuts);
  void recorder.start();
  play('+ShiftLeft -ShiftLeft');
  expect(recorder.getState().keys).toBe('[ShiftLeft]');
  for (const keys of ['ctrl+wheelup', 'ctrl+wheelup', 'alt', 'shift shift']) press(shortcuts, keys);
  expect(recorder.getState().keys).toBe('mod+wheelup');
});

test('a release that was not heard ends a hold, and runs no keyup handler by itself', () => {
  const { shortcuts, log, ran } = setUp(['mouseback'], { target: window });
  shortcuts.register(commandsFor(['mouseforward']));
  for (const id of ['mouseback', 'mouseforward']) shortcuts.on(id, () => void log.push('end'), { keyup: true });
  const send = (type, button, buttons) =>
    document.body.dispatchEvent(new PointerEvent(type, { button, buttons, pointerType: 'mouse', bubbles: true }));
  send('mousedown', 3, 8);
  send('mousedown', 4, 24);
  send('pointermove', -1, 24);
  expect(ran()).toEqual(['mouseback']);
  send('pointermove', -1, 0);
  expect(ran()).toEqual(['end']);
});
