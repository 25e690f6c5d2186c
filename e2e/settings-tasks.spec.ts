import { chmod, readFile } from 'node:fs/promises';
import { axeViolations } from './support/axe.ts';
import { savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu, settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

async function start(launch, width, height = 520) {
  const app = await launch('settings-page');
  const { page } = app;
  await untilReady(app);
  await page.setViewportSize({ width, height });
  const exported = `${app.settingsFile}.exported`;
  // These two stand in for the user's answers to the system's file dialogs.
  await app.electron.evaluate(({ session }, path) => {
    session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
  }, exported);
  page.on('filechooser', (chooser) => chooser.setFiles(exported));
  return {
    app,
    page,
    named: (name) => page.getByRole('button', { name, exact: true }),
    title: (text) => page.locator('[part=title]').getByText(text, { exact: true }),
    outcome: page.locator('[part=outcome]'),
    dialog: page.locator('dialog[open]'),
    keysOf: (id) => expect.poll(() => page.evaluate((id) => shortcuts.explain(id).map(({ keys }) => keys), id)),
    saved: () => expect.poll(() => savedSettings(app)),
    untilExported: () => expect.poll(() => readFile(exported, 'utf8').catch(String)).toContain('"other"'),
  };
}

test('the first screen shows commands, and explains the switch only when asked', async ({ display, launch }) => {
  await display.setLayout('de');
  const { page, named, title } = await start(launch, 480);
  await expect(page.getByText('(German)')).toBeVisible();
  expect((await title('New Tab').boundingBox()).y).toBeLessThanOrEqual(180);
  await expect(page.locator('[part=filters] button')).toHaveText([/All/, /No shortcut/, /Not on this keyboard/]);
  const effect = page.getByText(/On German, Undo moves/);
  await expect(effect).toBeHidden();
  await named('What this changes').click();
  await expect(effect).toBeVisible();
  await named('More actions').click();
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await effect.click({ position: { x: 2, y: 2 } });
  await expect(page.getByRole('menu')).toBeHidden();
});

test('every task works by mouse at 400 px', async ({ keyboard, launch }) => {
  const { page, named, title, outcome, dialog, keysOf, saved, untilExported } = await start(launch, 400);
  const record = async (keys, answer = 'Save') => {
    await expect(page.locator('[part=recorder]')).toBeFocused();
    await keyboard.press(keys);
    await dialog.getByRole('button', { name: answer }).click();
  };
  // The second click of a double click lands behind the recorder, and must not close it.
  await title('New Tab').dblclick({ delay: 60 });
  await record('F7');
  await expect(outcome).toContainText('New Tab now has F7.');
  await named('Add shortcut for New Tab').click();
  await record('F6', 'Save anyway');
  await keysOf('tab.next').toEqual(['mod+pagedown']);
  await keysOf('tab.new').toEqual(['f7', 'f6']);
  await named('Remove shortcut for New Tab: F7').dblclick();
  await expect(outcome).toContainText('Removed F7 from New Tab.');
  await keysOf('tab.new').toEqual(['f6']);
  await expect(dialog).toHaveCount(0);
  await named('Undo last change').click();
  await keysOf('tab.new').toEqual(['f7', 'f6']);
  await named('Changed 2').click();
  await expect(page.locator('[part=title]')).toHaveText(['New Tab', 'Next Tab']);
  await named('Reset shortcut for New Tab').click();
  await keysOf('tab.new').toEqual(['mod+t']);

  await page.getByRole('switch').click();
  await chooseFromMenu(page, 'Choose preset…');
  await dialog.getByRole('radio', { name: 'Other' }).click();
  await named('Apply').click();
  await saved().toMatchObject({ matchByTypedKey: true, preset: 'other' });
  await chooseFromMenu(page, 'Export shortcuts');
  await untilExported();
  await chooseFromMenu(page, 'Reset all');
  await expect(dialog).toContainText('Reset 1 command to its default shortcuts?');
  await named('Cancel').click();
  await keysOf('tab.next').toEqual(['mod+pagedown']);
  await chooseFromMenu(page, 'Reset all');
  await named('Reset all').click();
  await keysOf('tab.next').toEqual(['mod+pagedown', 'f6']);
  await chooseFromMenu(page, 'Import shortcuts');
  await named('Import').click();
  await keysOf('tab.next').toEqual(['mod+pagedown']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(400);
});

test('every task works by keyboard at 400 px', async ({ keyboard, launch }) => {
  const { page, named, dialog, keysOf, saved, untilExported } = await start(launch, 400);
  const goTo = async (target, key = 'Tab') => {
    for (let presses = 0; presses < 25 && !(await target.evaluate((node) => node.matches(':focus'))); presses++)
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
  };
  const use = (target, key) => goTo(target, key).then(() => page.keyboard.press('Enter'));
  const choose = async (name) => {
    await use(named('More actions'), 'Shift+Tab');
    await use(page.getByRole('menuitem', { name }), 'ArrowDown');
  };
  const record = async (keys) => {
    await expect(page.locator('[part=recorder]')).toBeFocused();
    await keyboard.press(`${keys} Enter`);
  };
  await keyboard.press('Tab KeyN KeyE KeyX KeyT Enter');
  await record('F7');
  await keysOf('tab.next').toEqual(['f7', 'f6']);
  await keyboard.press('Ctrl+KeyZ');
  await keysOf('tab.next').toEqual(['mod+pagedown', 'f6']);
  await use(named('Add shortcut for Next Tab'));
  await record('Ctrl+KeyT');
  await keysOf('tab.new').toEqual([]);
  await use(named('Remove shortcut for Next Tab: F6'), 'Shift+Tab');
  await keysOf('tab.next').toEqual(['mod+pagedown', 'mod+t']);

  await goTo(page.getByRole('searchbox'), 'Shift+Tab');
  await keyboard.press('End KeyX');
  await expect(page.getByRole('searchbox')).toHaveValue('nextx');
  await keyboard.press('Ctrl+KeyZ');
  await expect(page.getByRole('searchbox')).toHaveValue('next');
  await keysOf('tab.next').toEqual(['mod+pagedown', 'mod+t']);
  await use(named('Reset shortcut for Next Tab'));
  await keysOf('tab.next').toEqual(['mod+pagedown', 'f6']);

  await use(page.getByRole('switch'), 'Shift+Tab');
  await choose('Choose preset…');
  await expect(dialog.getByRole('radio', { name: 'Standard' })).toBeFocused();
  await keyboard.press('ArrowDown Enter');
  await saved().toMatchObject({ matchByTypedKey: true, preset: 'other' });
  await choose('Export shortcuts');
  await untilExported();
  await choose('Reset all');
  await use(named('Reset all'));
  await keysOf('tab.new').toEqual(['mod+t']);
  await choose('Import shortcuts');
  await use(named('Import'));
  await keysOf('tab.new').toEqual([]);
});

test('what an edit did, or why it failed, is in view wherever the list is scrolled', async ({ keyboard, launch }) => {
  const { app, page, outcome, keysOf } = await start(launch, 480, 300);
  const settings = settingsPage(page, keyboard);
  await settings.button('Remove', 'New Tab').click();
  await expect(outcome).toContainText('Removed Ctrl+T from New Tab.');
  await expect(outcome).toBeInViewport({ ratio: 1 });
  await chmod(app.settingsFile, 0o444);
  await settings.button('Remove', 'Quick Note').click();
  await expect(outcome.getByRole('alert')).toContainText('keybindings.json');
  await expect(outcome).toBeInViewport({ ratio: 1 });
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await chmod(app.settingsFile, 0o644);

  // Ctrl+Z is the app's own command while focus is not in the page, unless the app has no use for it.
  await outcome.getByRole('button', { name: 'Close this message' }).click();
  await page.getByRole('searchbox').blur();
  expect(await app.ran('Ctrl+KeyZ')).toEqual(['edit.undo']);
  await keysOf('tab.new').toEqual([]);
  await page.evaluate(() => shortcuts.rebind('edit.undo', 'f2'));
  await keyboard.press('Ctrl+KeyZ');
  await keysOf('tab.new').toEqual(['mod+t']);
});

test('a tap on a row opens the recorder, and Undo outlasts the page', async ({ openInChromium }) => {
  const page = await openInChromium('settings-page', { hasTouch: true, viewport: { width: 400, height: 520 } });
  const reset = page.getByRole('button', { name: 'Reset shortcut for New Tab' });
  await page.getByText('Opens an empty note').tap();
  await expect(page.locator('[part=recorder]')).toBeFocused();
  await page.keyboard.press('F7');
  await page.getByRole('button', { name: 'Save', exact: true }).tap();
  await expect(reset).toBeVisible();
  await page.locator('keywright-settings').evaluate((old) => {
    old.replaceWith(Object.assign(document.createElement('keywright-settings'), { shortcuts }));
  });
  await expect(reset).toBeVisible();
  await chooseFromMenu(page, 'Undo last change');
  await expect(reset).toBeHidden();
});
