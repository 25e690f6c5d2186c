import { axeViolations } from './support/axe.ts';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

async function start(launch, keyboard) {
  const app = await launch();
  await untilReady(app);
  const settings = settingsPage(app.page, keyboard);
  return { app, settings, field: settings.dialog.getByRole('textbox', { name: 'New shortcut' }) };
}

test('the recorder shows held modifiers, takes a sequence when asked, and runs nothing meanwhile', async ({
  launch,
  keyboard,
}) => {
  const { app, settings, field } = await start(launch, keyboard);
  await settings.button('Change', 'New Tab').click();
  await expect(field).toBeFocused();
  await keyboard.down('Ctrl+Shift');
  await expect(field.locator('kbd')).toHaveText(['Ctrl', 'Shift']);
  await keyboard.up('Ctrl+Shift');
  await expect(settings.dialog.getByRole('button')).toHaveText(['More', 'Cancel', 'Save']);
  await keyboard.press('Ctrl+KeyW Backspace');
  await expect(field.locator('kbd')).toHaveText(['Backspace']);
  await keyboard.press('Ctrl+KeyZ');
  await expect(field.locator('kbd')).toHaveText(['Ctrl', 'Z']);
  await settings.more('Add another step');
  // Leaving the field and coming back loses nothing, and a second try replaces only the new step.
  await keyboard.press('Tab Shift+Tab KeyD Tab Shift+Tab KeyS');
  await expect(field.locator('kbd')).toHaveText(['Ctrl', 'Z', 'S']);
  await expect(settings.dialog).toContainText('“Undo” starts with the same keys');
  expect(await axeViolations(app.page, 'keywright-settings')).toEqual([]);
  await keyboard.press('Enter');
  await expect(settings.dialog).toBeHidden();
  await expect(settings.button('Change', 'New Tab')).toBeFocused();
  await app.page.evaluate(() => document.activeElement.blur()); // On the page, Ctrl+Z would undo the edit.
  expect(await app.ran('Ctrl+KeyZ KeyS')).toEqual(['tab.new']);
});

test('Escape cancels, and Enter, Escape and Tab can be bound without a mouse', async ({ launch, keyboard }) => {
  const { app, settings, field } = await start(launch, keyboard);
  await settings.button('Change', 'New Tab').click();
  await expect(field).toBeFocused();
  await keyboard.press('Ctrl+KeyJ Escape');
  await expect(settings.dialog).toBeHidden();
  expect(await labelOf(app, 'tab.new')).toBe('Ctrl+T');

  await keyboard.press('Enter');
  await expect(field).toBeFocused();
  await keyboard.press('Enter');
  await expect(settings.dialog).toContainText('This key types or edits text');
  await keyboard.press('Tab Enter Tab');
  await expect(settings.dialog.getByRole('button', { name: 'Add another step' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(field).toBeFocused();
  await keyboard.press('Tab Tab Tab');
  await expect(settings.dialog.getByRole('button', { name: 'Use Escape' })).toBeFocused();
  await keyboard.press('Enter Tab Tab Enter Tab Tab Tab Tab Enter');
  await expect(field.locator('kbd')).toHaveText(['Enter', 'Esc', 'Tab']);
  await keyboard.press('Enter');
  await expect.poll(() => savedSettings(app)).toMatchObject({ overrides: { 'tab.new': 'enter escape tab' } });
});

test('a conflict says what saving does, Enter does that once however long it is held, and one Undo takes it back', async ({
  launch,
  keyboard,
}) => {
  const { app, settings, field } = await start(launch, keyboard);
  await settings.button('Change', 'New Tab').click();
  await expect(field).toBeFocused();
  await keyboard.press('Ctrl+KeyW');
  await expect(settings.dialog).toContainText(
    'Ctrl+W is already used by “Close Tab”. Saving moves the shortcut to this command.',
  );
  expect(await axeViolations(app.page, 'keywright-settings')).toEqual([]);

  await app.page.evaluate(() => addEventListener('keydown', ({ repeat }) => Object.assign(window, { repeat }), true));
  await keyboard.down('Enter');
  await expect.poll(() => app.page.evaluate(() => window.repeat)).toBe(true);
  await keyboard.up('Enter');
  await expect(settings.dialog).toBeHidden();
  await expect.poll(() => savedSettings(app)).toMatchObject({ overrides: { 'tab.new': 'mod+w', 'tab.close': null } });
  await settings.element.getByRole('button', { name: /^Undo/ }).first().click();
  await expect.poll(async () => (await savedSettings(app)).overrides).toEqual({});
});

test('the recorder warns of keys that the system or the app reserves', async ({ launch, keyboard }) => {
  const { settings, field } = await start(launch, keyboard);
  await settings.element.evaluate((element) =>
    Object.assign(element, { reservedKeys: { f9: '<b>Dictation</b> uses F9.' } }),
  );
  await settings.button('Change', 'New Tab').click();
  await expect(field).toBeFocused();
  await keyboard.press('Ctrl+Alt+KeyT');
  await expect(settings.dialog).toContainText('Your system usually keeps these keys');
  await keyboard.press('F9');
  await expect(settings.dialog).toContainText('<b>Dictation</b> uses F9.');
});

test('at 400 px the mouse alone sets Tab as a key, and removes a key', async ({ launch, keyboard }) => {
  const { app, settings } = await start(launch, keyboard);
  await app.page.setViewportSize({ width: 400, height: 520 });
  await settings.button('Change', 'New Tab').click();
  await settings.more('Use Tab');
  await settings.dialog.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => labelOf(app, 'tab.new')).toBe('Tab');

  await settings.button('Change', 'Close Tab').click();
  await settings.more('Remove Ctrl+W');
  await expect(settings.dialog).toBeHidden();
  await expect(settings.button('Add', 'Close Tab')).toBeVisible();
  expect(await app.ran('Ctrl+KeyW')).toEqual([]);
});

test('Enter in the options takes the keys from another command, as in the recorder', async ({ launch, keyboard }) => {
  const { app, settings } = await start(launch, keyboard);
  await settings.record('New Tab', 'Ctrl+KeyW');
  await settings.more('Condition and options…');
  await expect(settings.dialog.getByRole('textbox', { name: 'Works only when' })).toBeFocused();
  await expect(settings.dialog).toContainText('“Close Tab”. Saving moves the shortcut to this command.');
  await keyboard.press('Enter');
  await expect.poll(() => labelOf(app, 'tab.new')).toBe('Ctrl+W');
  expect(await app.page.evaluate(() => shortcuts.explain('tab.close'))).toEqual([]);
});
