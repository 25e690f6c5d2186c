import { expect, test } from 'vitest';
import { compileKeymap, parseCommands } from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { isEcho } from '../../preload/echo.ts';
import { readRun, readStatus } from '../ipc/page-messages.ts';
import { menuKeysOf, shownKeys } from './menu-keys.ts';

test.each([
  ['mac', 'us(dvorak)', false, 'mod+t', { accelerator: 'Super+Y' }],
  ['mac', 'us(dvorak)', true, 'mod+t', { accelerator: 'Super+T' }],
  ['mac', 'us', true, 'j', { hint: 'J' }],
  ['mac', 'us', true, 'alt+l', { hint: '⌥L' }],
  ['mac', 'us', true, 'f5', { accelerator: 'F5' }],
  ['mac', 'de', true, 'mod+plus', { accelerator: 'Super+Plus' }],
  ['windows', 'us', true, 'mod+-', { accelerator: 'Ctrl+-' }],
  ['windows', 'de', true, 'mod+-', { hint: 'Ctrl+-' }],
  ['linux', 'de', true, 'mod+[', { hint: 'Ctrl+Ü' }],
  ['linux', 'de', true, 'mod+]', { hint: 'Ctrl+AltGr+9' }],
  ['linux', 'ru', true, 'mod+z', { accelerator: 'Ctrl+Z' }],
  ['linux', 'us', true, ['mod+k s', 'alt+left'], { accelerator: 'Alt+Left' }],
  ['linux', 'us', true, 'mod+numpad1', { accelerator: 'Ctrl+num1' }],
  ['linux', 'us', true, 'mod+ü', {}],
])('on %s %s, by typed key %s, an item for %s shows %j', (platform, id, matchByTypedKey, keys, shown) => {
  const commands = parseCommands({ go: { title: 'Go', keys } }, platform);
  const keymap = compileKeymap({ platform, layout: getLayout(id, platform), matchByTypedKey }, commands);
  expect(shownKeys(keymap, 'go')).toEqual(shown);
});

test("the menu's own accelerators become commands, and those of command items do not", () => {
  const items = [
    { label: 'Zoom &In', role: 'zoomin', getDefaultRoleAccelerator: () => 'CommandOrControl+Plus' },
    { label: 'Wrap', accelerator: 'Alt+Z' },
    { label: 'New Tab', accelerator: 'Ctrl+T', command: 'tab.new' },
    { label: 'About', accelerator: null },
  ];
  expect(menuKeysOf(items)).toEqual({
    'menu:zoomin': { title: 'Zoom In', keys: 'mod+plus', match: 'typed' },
    'menu:Wrap': { title: 'Wrap', keys: 'alt+z', match: 'typed' },
  });
});

test('on macOS a menu does not repeat a key that the page just had, and still works by keyboard or click', () => {
  expect([isEcho(true, 5), isEcho(true, 900), isEcho(false, 5), isEcho(undefined, 5)]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("a page's status and requests are checked for shape and size", () => {
  const status = { available: ['a'], pending: [], recording: false, paused: false, matchByTypedKey: true };
  expect(readStatus({ ...status, extra: 1 })).toEqual(status);
  for (const bad of [
    undefined,
    { ...status, recording: 1 },
    { ...status, available: Array(2) },
    { ...status, available: ['x'.repeat(2000)] },
  ]) {
    expect(() => readStatus(bad)).toThrow('not valid');
  }
  expect(() => readRun({ id: 7 })).toThrow('does not name a command');
  expect(() => readRun({ id: 'a', args: 'x'.repeat(2e6) })).toThrow('larger than 1 MB');
});
