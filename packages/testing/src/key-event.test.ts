import { expect, test } from 'vitest';
import { getLayout, keyEvent } from './index.ts';
import { keyEvents } from './key-event.ts';

const summary = ({ key, code, ...event }) =>
  [...['ctrl', 'shift', 'alt', 'meta'].filter((name) => event[`${name}Key`]), event.modifierAltGraph && 'altGr', code]
    .filter(Boolean)
    .join('+')
    .concat(` ${key}`);

test.each([
  ['de', 'linux', 'mod+/', 'ctrl+shift+Digit7 /'],
  ['de', 'linux', 'ctrl+shift+[Digit7]', 'ctrl+shift+Digit7 /'],
  ['de', 'linux', 'mod+z', 'ctrl+KeyY z'],
  ['de', 'linux', 'mod+[', 'ctrl+altGr+Digit8 ['],
  ['de', 'linux', '[Equal]', 'Equal Dead'],
  ['de', 'mac', 'mod+/', 'shift+meta+Digit7 7'],
  ['de(mac)', 'mac', '@', 'alt+KeyL @'],
  ['de', 'windows', 'ctrl+alt+e', 'altGr+KeyE €'],
  ['de', 'windows', 'mod+[', 'altGr+Digit8 ['],
  ['us', 'windows', 'ctrl+alt+e', 'ctrl+alt+KeyE e'],
  ['us', 'linux', '<', 'shift+Comma <'],
  ['us(dvorak)', 'linux', 'mod+shift+t', 'ctrl+shift+KeyK T'],
  ['fr', 'linux', 'mod+1', 'ctrl+Digit1 &'],
  ['fr', 'linux', '1', 'shift+Digit1 1'],
  ['ru', 'linux', 'mod+w', 'ctrl+KeyW ц'],
  ['ru', 'linux', 'mod+[', 'ctrl+BracketLeft х'],
  ['us', 'linux', 'alt+left', 'alt+ArrowLeft ArrowLeft'],
  ['us', 'linux', 'space', 'Space  '],
  ['us', 'linux', 'numpad1', 'Numpad1 1'],
  ['us', 'mac', 'mod', 'meta+MetaLeft Meta'],
  ['de', 'linux', { code: 'KeyQ', altGr: true }, 'altGr+KeyQ @'],
])('on %s and %s, %j is reported as %s', (layout, platform, keys, expected) => {
  expect(summary(keyEvent(keys, { layout, platform }))).toBe(expected);
});

test('a layout brings its platform, and the default is US on Linux', () => {
  expect(summary(keyEvent('mod+s', { layout: getLayout('us', 'mac') }))).toBe('meta+KeyS s');
  expect(keyEvents('mod+k s').map(summary)).toEqual(['ctrl+KeyK k', 'KeyS s']);
});

test('an event answers getModifierState and remembers preventDefault', () => {
  const event = keyEvent('mod+@', { layout: 'de' });
  expect(['AltGraph', 'Control', 'Alt', 'CapsLock'].filter(event.getModifierState)).toEqual(['AltGraph', 'Control']);
  event.preventDefault();
  expect(event.defaultPrevented).toBe(true);
});

test('what cannot be pressed says why', () => {
  expect(() => keyEvent('ü')).toThrow('No key types "ü" on English (US)');
  expect(() => keyEvent('g d')).toThrow('is a sequence');
  expect(() => keyEvent({ code: 'Keyq' })).toThrow('Did you mean "KeyQ"?');
  expect(() => keyEvents([])).toThrow('nothing to press');
});
