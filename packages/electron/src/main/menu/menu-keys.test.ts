import { expect, test } from 'vitest';
import { compileKeymap, layoutFromNativeKeymap, parseCommands } from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { readRun, readStatus } from '../ipc/page-messages.ts';
import { menuKeysOf, shownKeys } from './menu-keys.ts';

test.each([
  ['mac', 'us(dvorak)', false, 'mod+t', { accelerator: 'Super+Y' }],
  ['mac', 'us(dvorak)', true, 'mod+t', { accelerator: 'Super+T' }],
  ['mac', 'us', true, 'j', { hint: 'J' }],
  ['mac', 'us', true, 'alt+l', { hint: '⌥L' }],
  ['mac', 'us', true, 'f5', { accelerator: 'F5' }],
  ['mac', 'de', true, 'mod+plus', { accelerator: 'Super+Plus' }],
  ['mac', 'de', false, 'mod+shift+]', { hint: '⇧⌘+' }],
  ['mac', 'de', true, 'mod+shift+[Backslash]', { hint: '⇧⌘#' }],
  ['mac', 'de', true, 'mod+shift+[IntlBackslash]', { hint: '⇧⌘<' }],
  ['mac', 'us', true, 'mod+shift+/', { accelerator: 'Shift+Super+/' }],
  ['linux', 'de', true, 'mod+#', { hint: 'Ctrl+#' }],
  ['windows', 'ru', true, 'mod+z', { accelerator: 'Ctrl+Z' }],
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
  expect(shownKeys(keymap, { id: 'go' })).toEqual(shown);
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

const GERMAN = {
  Slash: ['VK_OEM_MINUS', '-', '_'],
  BracketLeft: ['VK_OEM_1', 'ü', 'Ü'],
  BracketRight: ['VK_OEM_PLUS', '+', '*'],
  Backslash: ['VK_OEM_2', '#', "'"],
  IntlBackslash: ['VK_OEM_102', '<', '>'],
};
const FRENCH = { KeyM: ['VK_OEM_COMMA', ',', '?'], Comma: ['VK_OEM_PERIOD', ';', '.'] };
const TURKISH = { Quote: ['VK_OEM_7', 'i', 'İ'] };

test.each([
  ['de', 'mod+-', GERMAN, { accelerator: 'Ctrl+-' }],
  ['de', 'mod+ü', GERMAN, { accelerator: 'Ctrl+;' }],
  ['de', 'mod+plus', GERMAN, { accelerator: 'Ctrl+=' }],
  ['de', 'mod+shift+[Backslash]', GERMAN, { accelerator: 'Ctrl+Shift+/' }],
  ['de', 'mod+<', GERMAN, { hint: 'Ctrl+<' }],
  ['fr', 'mod+,', FRENCH, { accelerator: 'Ctrl+,' }],
  // The menu would call this key "Period".
  ['fr', 'mod+;', FRENCH, { hint: 'Ctrl+;' }],
  ['tr', 'mod+i', TURKISH, { accelerator: "Ctrl+'" }],
])('on Windows %s, an item for %s names its virtual key', (id, keys, virtualKeys, shown) => {
  const { dump } = getLayout(id, 'windows');
  const entries = Object.entries(virtualKeys).map(([code, [vkey, value, withShift]]) => [
    code,
    { vkey, value, withShift },
  ]);
  const layout = layoutFromNativeKeymap({ ...dump, map: { ...dump.map, ...Object.fromEntries(entries) } });
  const commands = parseCommands({ go: { title: 'Go', keys } }, 'windows');
  expect(
    shownKeys(compileKeymap({ platform: 'windows', layout, matchByTypedKey: true }, commands), { id: 'go' }),
  ).toEqual(shown);
});

test("a page's status and requests are checked for shape and size", () => {
  const status = { available: ['a'], pending: [], recording: false, paused: false, matchByTypedKey: true };
  expect(readStatus({ ...status, extra: 1 })).toEqual(status);
  const context = [['kinds', { text: 'md,txt', contains: ['kind'] }]];
  expect(readStatus({ ...status, context }).context).toEqual(context);
  for (const bad of [
    undefined,
    { ...status, context: [['kinds', { text: '', contains: [7] }]] },
    { ...status, recording: 1 },
    { ...status, available: Array(2) },
    { ...status, available: ['x'.repeat(2000)] },
  ]) {
    expect(() => readStatus(bad)).toThrow('not valid');
  }
  expect(() => readRun({ id: 7 })).toThrow('does not name a command');
  expect(() => readRun({ id: 'a', args: 'x'.repeat(2e6) })).toThrow('larger than 1 MB');
});

test('an item does not show a key whose condition is for another platform', () => {
  const bindings = [
    { keys: 'ctrl+f2', when: 'isMac' },
    { keys: 'ctrl+f3', when: '!isMac' },
  ];
  const keyboard = { platform: 'linux', layout: getLayout('us', 'linux'), matchByTypedKey: true };
  const keymap = compileKeymap(keyboard, parseCommands({ go: { title: 'Go', bindings } }, 'linux'));
  expect(shownKeys(keymap, { id: 'go' })).toEqual({ accelerator: 'Ctrl+F3' });
});
