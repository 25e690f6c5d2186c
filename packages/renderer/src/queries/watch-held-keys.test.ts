import { expect, test } from 'vitest';
import { createRecorder, createShortcuts, watchHeldKeys } from '../index.ts';

function setUp(options) {
  const shortcuts = createShortcuts({ commands: {}, platform: 'linux', target: null, storage: null, ...options });
  const held = watchHeldKeys(shortcuts);
  const send = (type) => (key, code, flags) => shortcuts.handle({ type, key, code, ...flags });
  return { shortcuts, held, down: send('keydown'), up: send('keyup') };
}

test('the list follows presses and releases, and a repeat is no change', () => {
  const { held, down, up } = setUp();
  const seen = [];
  held.subscribe((keys) => seen.push(keys.join(' ')));
  down('Shift', 'ShiftLeft', { shiftKey: true });
  down('@', 'Digit2', { shiftKey: true });
  down('@', 'Digit2', { shiftKey: true, repeat: true });
  up('Shift', 'ShiftLeft');
  up('2', 'Digit2');
  expect(seen).toEqual(['', 'shift', 'shift 2', '2', '']);
});

test('one key is asked for as a binding names it', () => {
  const { held, down } = setUp({ matchByTypedKey: true });
  down('Control', 'ControlLeft', { ctrlKey: true });
  down('t', 'KeyK', { ctrlKey: true });
  expect(['mod', 'Control', 'T', '[KeyK]', 'k', 'shift'].map(held.isHeld)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(() => held.isHeld('ctrl+t')).toThrow('takes one key');
});

test('Shift stays held until both Shift keys are up', () => {
  const { held, down, up } = setUp();
  for (const code of ['ShiftLeft', 'ShiftRight']) down('Shift', code, { shiftKey: true });
  up('Shift', 'ShiftLeft', { shiftKey: true });
  expect(held.getState()).toEqual(['shift']);
});

test('no key sticks after a blur, or over a recording', () => {
  const { shortcuts, held, down } = setUp();
  down(' ', 'Space');
  shortcuts.handle({ type: 'blur' });
  expect(held.getState()).toEqual([]);
  down(' ', 'Space');
  createRecorder(shortcuts).start();
  expect(held.getState()).toEqual([]);
});

test('on a Mac, releasing Command releases the keys whose keyup it hid', () => {
  const { held, down, up } = setUp({ platform: 'mac' });
  down('Meta', 'MetaLeft', { metaKey: true });
  down('Shift', 'ShiftLeft', { metaKey: true, shiftKey: true });
  down('s', 'KeyS', { metaKey: true, shiftKey: true });
  up('Meta', 'MetaLeft', { shiftKey: true });
  expect(held.getState()).toEqual(['shift']);
});

test('after a Mac screenshot chord, the pointer reveals that the keys are up', () => {
  const target = new EventTarget();
  const { held, down } = setUp({ platform: 'mac', target });
  down('Meta', 'MetaLeft', { metaKey: true });
  down('Shift', 'ShiftLeft', { metaKey: true, shiftKey: true });
  expect(held.getState()).toEqual(['meta', 'shift']);
  target.dispatchEvent(new Event('pointermove'));
  expect(held.getState()).toEqual([]);
});
