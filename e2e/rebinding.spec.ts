import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

test('a rebind, an unbind and the preference survive a restart', async ({ display, keyboard, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch();
  await untilReady(app);
  const settings = settingsPage(app.page, keyboard);
  await settings.preference.check();
  await settings.rebind('New Tab', 'Ctrl+KeyL');
  await settings.button('Remove', 'Undo').click();

  // No wait for the save: a user can quit straight after an edit.
  await app.restart();
  await untilReady(app);
  expect(await savedSettings(app)).toMatchObject({
    version: 1,
    matchByTypedKey: true,
    overrides: { 'tab.new': expect.stringMatching(/^(mod|ctrl)\+n$/), 'edit.undo': null },
  });
  await expect(settingsPage(app.page, keyboard).preference).toBeChecked();
  expect(await app.ran('Ctrl+KeyL')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyK Ctrl+KeyT Ctrl+KeyN')).toEqual([]);
  // Dvorak has "z" on Slash.
  expect(await app.ran('Ctrl+Slash Ctrl+KeyZ')).toEqual([]);
});

test('a reset brings the default back and frees the other key', async ({ keyboard, launch }) => {
  const app = await launch('basic', { settings: { version: 1, overrides: { 'tab.new': 'mod+n', 'edit.undo': null } } });
  await untilReady(app);
  await settingsPage(app.page, keyboard).button('Reset', 'New Tab').click();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyN')).toEqual([]);
  await expect.poll(async () => (await savedSettings(app)).overrides).toEqual({ 'edit.undo': null });
});

test('an unbound command can be given a key', async ({ keyboard, launch }) => {
  const app = await launch('basic', { settings: { version: 1, overrides: { 'tab.new': null } } });
  await untilReady(app);
  await settingsPage(app.page, keyboard).rebind('New Tab', 'Ctrl+KeyN', 'Add');
  expect(await app.ran('Ctrl+KeyN')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);
});

// Dvorak types "n" on KeyL, and "l" on KeyP.
for (const { mode, matchByTypedKey, stored } of [
  { mode: 'position', matchByTypedKey: false, stored: /^(mod|ctrl)\+l$/ },
  { mode: 'typed key', matchByTypedKey: true, stored: /^(mod|ctrl)\+n$/ },
]) {
  test(`by ${mode} on Dvorak, what the recorder takes then fires`, async ({ display, keyboard, launch }) => {
    await display.setLayout('us', 'dvorak');
    const app = await launch('basic', { settings: { version: 1, matchByTypedKey } });
    await untilReady(app);
    await settingsPage(app.page, keyboard).rebind('New Tab', 'Ctrl+KeyL');

    expect(await app.ran('Ctrl+KeyL')).toEqual(['tab.new']);
    expect(await app.ran('Ctrl+KeyN Ctrl+KeyP Ctrl+KeyT Ctrl+KeyK')).toEqual([]);
    expect(await labelOf(app, 'tab.new')).toBe('Ctrl+N');
    await expect
      .poll(() => savedSettings(app))
      .toMatchObject({ overrides: { 'tab.new': expect.stringMatching(stored) } });
  });
}

test.describe('recording the key of Undo for New Tab', () => {
  async function answerConflict(app, keyboard, answer) {
    await untilReady(app);
    const settings = settingsPage(app.page, keyboard);
    await settings.record('New Tab', 'Ctrl+KeyZ');
    await expect(settings.dialog).toContainText('Undo');
    await settings.more(answer);
    await expect(settings.dialog).toBeHidden();
    expect(await app.page.evaluate(() => window.ran ?? []), 'runs while recording').toEqual([]);
  }
  const statuses = (app, id) => app.page.evaluate((id) => shortcuts.explain(id).map(({ status }) => status), id);

  test('saving takes the key from Undo', async ({ keyboard, launch }) => {
    const app = await launch();
    await answerConflict(app, keyboard, 'Save anyway');
    await app.page.evaluate(() => document.activeElement.blur()); // On the page, Ctrl+Z would undo the edit.
    expect(await app.ran('Ctrl+KeyZ')).toEqual(['tab.new']);
    expect(await app.ran('Ctrl+KeyT')).toEqual([]);
    await expect.poll(() => savedSettings(app)).toMatchObject({ overrides: { 'edit.undo': null } });
  });

  test('Keep both runs one command, and reports the other as shadowed', async ({ keyboard, launch }) => {
    const app = await launch();
    await answerConflict(app, keyboard, 'Keep both');
    await app.page.evaluate(() => document.activeElement.blur()); // On the page, Ctrl+Z would undo the edit.
    expect(await app.ran('Ctrl+KeyZ')).toEqual(['tab.new']);
    expect(await statuses(app, 'tab.new')).toEqual(['ok']);
    expect(await statuses(app, 'edit.undo')).toEqual(['shadowed']);
  });

  test('Cancel changes nothing', async ({ keyboard, launch }) => {
    const app = await launch();
    await answerConflict(app, keyboard, 'Cancel');
    expect(await app.ran('Ctrl+KeyZ Ctrl+KeyT')).toEqual(['edit.undo', 'tab.new']);
    expect((await savedSettings(app))?.overrides ?? {}).toEqual({});
  });
});
