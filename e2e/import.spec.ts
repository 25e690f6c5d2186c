import { savedSettings, untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const overrides = {
  'tab.new': 'ctrl+bracketright',
  'edit.undo': null,
  'tab.close': { version: 2, mode: 'logical', chord: 'ctrl+d' },
};
const oldEntries = {
  'hotkey-overrides': JSON.stringify({ state: { overrides }, version: 1 }),
  'keyboard-preferences': JSON.stringify({ state: { adaptiveLayoutEnabled: true }, version: 0 }),
};

test('shortcuts in localStorage are imported once, and left in place', async ({ display, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch();
  await app.page.evaluate((entries) => Object.assign(localStorage, entries) && null, oldEntries);
  await app.restart();
  await untilReady(app);

  // Dvorak types "]" on Equal, "d" on KeyH, "z" on Slash and "t" on KeyK.
  expect(await app.ran('Ctrl+Equal Ctrl+KeyH')).toEqual(['tab.new', 'tab.close']);
  expect(await app.ran('Ctrl+Slash Ctrl+KeyK')).toEqual([]);
  await expect
    .poll(() => savedSettings(app))
    .toMatchObject({
      matchByTypedKey: true,
      overrides: { 'tab.new': 'ctrl+]', 'edit.undo': null, 'tab.close': 'ctrl+d' },
    });

  await app.page.evaluate(() => shortcuts.reset());
  await app.restart();
  await untilReady(app);
  expect(await app.ran('Ctrl+KeyK Ctrl+Slash')).toEqual(['tab.new', 'edit.undo']);
  expect(await app.ran('Ctrl+Equal Ctrl+KeyH')).toEqual([]);
  expect(await app.page.evaluate(() => ({ ...localStorage }))).toMatchObject(oldEntries);
});
