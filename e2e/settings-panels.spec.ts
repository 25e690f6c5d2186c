import type { Locator, Page } from '@playwright/test';
import { getLayout } from 'keywright/testing';
import { axeViolations } from './support/axe.ts';
import { withCtrlAsMod } from './support/ctrl-platform.ts';
import { chooseFromMenu } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const open = (page: Page, name: string): Promise<void> => page.getByRole('button', { name }).click();
const keyAt = (page: Page, code: string): Locator => page.locator(`[part~="keyboard-key"][data-code="${code}"]`);
const shapeOf = (page: Page): Locator =>
  page.getByRole('group', { name: 'Keyboard shape' }).getByRole('button', { pressed: true });
const changeButton = (page: Page, title: string): Locator =>
  page.getByRole('button', { name: `Change shortcut for ${title}` });

test('the switch and the picture follow the layout', async ({ display, keyboard, launch }) => {
  const app = await launch();
  const { page } = app;
  const preference = page.getByRole('switch', { name: 'Follow the letters I type', exact: true });
  const switchTo = async (layout: string, shape: string): Promise<void> => {
    await display.setLayout(layout);
    // X tells native-keymap of a switch only at the next modifier press.
    await keyboard.press('Shift');
    await expect(shapeOf(page)).toHaveText(shape);
    expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  };
  await chooseFromMenu(page, 'Keyboard map');
  await expect(shapeOf(page)).toHaveText('ANSI');
  await expect(preference).toHaveAccessibleDescription(/no shortcut would move/);
  await expect(keyAt(page, 'IntlBackslash')).toHaveCount(0);

  await switchTo('de', 'ISO');
  await expect(preference).toHaveAccessibleDescription(
    /On German, Undo moves from the key that types Y to the key that types Z.* 2 shortcuts would move/,
  );
  await expect(keyAt(page, 'KeyZ')).toHaveAccessibleName('Control Y: Undo');
  await preference.click();
  await expect(preference).toBeChecked();
  await expect(keyAt(page, 'KeyY')).toHaveAccessibleName('Control Z: Undo');
  await expect(keyAt(page, 'KeyZ')).toHaveAccessibleName('Control Y: Used by your system to edit text');
  // On the page, this press would undo the switch.
  await preference.blur();
  expect(await app.ran('Ctrl+KeyY')).toEqual(['edit.undo']);

  await keyAt(page, 'IntlBackslash').focus();
  await switchTo('ru', 'ANSI');
  await expect(keyAt(page, 'KeyA')).toBeFocused();
  await expect(keyAt(page, 'KeyZ')).toHaveText('Z Я');
  await switchTo('jp', 'JIS');
  await expect(keyAt(page, 'IntlYen')).toBeVisible();
  await page.getByRole('button', { name: 'ANSI' }).click();
  await expect(keyAt(page, 'IntlYen')).toHaveCount(0);
});

test('the picture follows held modifiers, and a key filters the list', async ({ keyboard, launch }) => {
  const { page } = await launch('basic', { settings: { version: 1, overrides: { 'nav.back': 'mod+w' } } });
  await chooseFromMenu(page, 'Keyboard map');
  await expect(keyAt(page, 'KeyW')).toHaveAccessibleName('Control W: Conflict: Back, Close Tab');
  await keyboard.down('Ctrl+Shift');
  await expect(keyAt(page, 'Digit2')).toHaveAccessibleName('Control Shift 2: Heading');
  await keyboard.up('Ctrl+Shift');
  await expect(keyAt(page, 'Digit2')).toHaveAccessibleName('Control 2: Free');

  await expect(page.locator('[part~="keyboard-key"][tabindex="0"]')).toHaveCount(1);
  await keyAt(page, 'KeyF').focus();
  await keyboard.press('ArrowUp ArrowRight Enter');
  await expect(keyAt(page, 'KeyT')).toBeFocused();
  await expect(page.locator('[part="keyboard-caption"]')).toContainText('New Tab');
  await expect(changeButton(page, 'Close Tab')).toBeHidden();
  await expect(changeButton(page, 'New Tab')).toBeVisible();
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await keyAt(page, 'KeyT').click();
  await expect(changeButton(page, 'Close Tab')).toBeVisible();
});

test("the picture marks the system's keys, and a free key is given to a command", async ({ keyboard, launch }) => {
  const app = await launch();
  const { page } = app;
  const dialog = page.getByRole('dialog').last();
  await page.setViewportSize({ width: 400, height: 600 });
  await chooseFromMenu(page, 'Keyboard map');
  await expect(keyAt(page, 'KeyC')).toHaveAccessibleName('Control C: Used by your system to edit text');
  await keyboard.down('Alt');
  await expect(keyAt(page, 'F4')).toHaveAccessibleName('Alt F4: Used by your system');
  await expect(keyAt(page, 'Tab')).toHaveAttribute('part', /keyboard-key-system/);
  await keyboard.up('Alt');

  await keyAt(page, 'KeyJ').click();
  await expect(dialog).toHaveAccessibleName('Choose a command for Ctrl+J');
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await dialog.getByRole('button', { name: 'New Tab' }).click();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(keyAt(page, 'KeyJ')).toHaveAccessibleName('Control J: New Tab');
  await expect(keyAt(page, 'KeyJ')).toBeFocused();

  await keyboard.press('ArrowLeft Enter');
  await expect(dialog.getByRole('searchbox')).toBeFocused();
  await keyboard.press('KeyC KeyL KeyO Enter');
  await expect(dialog.getByRole('textbox', { name: 'Add shortcut for Close Tab' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(keyAt(page, 'KeyH')).toHaveAccessibleName('Control H: Close Tab');
  expect(await app.ran('Ctrl+KeyJ Ctrl+KeyT Ctrl+KeyH')).toEqual(['tab.new', 'tab.new', 'tab.close']);
});

test('a press is traced without running, and diagnostics are copied', async ({ display, keyboard, launch }) => {
  await display.setLayout('de');
  const app = await launch('basic', { settings: { version: 1, overrides: { 'tab.first': 'mod+k s' } } });
  const { page, electron } = app;
  const summary = page.locator('[part="trace-summary"]');
  await chooseFromMenu(page, 'Test a key');
  await open(page, 'Test a shortcut');
  expect(await app.ran('Ctrl+KeyK KeyS Ctrl+KeyT Escape')).toEqual([]);
  await expect(summary).toHaveText('This is the shortcut for "New Tab".');
  await open(page, 'Test a shortcut');
  await keyboard.press('Ctrl+KeyK KeyS');
  await expect(summary).toHaveText('This is the shortcut for "First Tab".');
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Test a shortcut' })).toBeFocused();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);

  await keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Test a shortcut' })).toBeFocused();
  await keyboard.press('Ctrl+KeyY Tab Enter Tab Enter');
  await expect(summary).toHaveText('This is not a shortcut in this app.');
  const copy = page.getByRole('button', { name: 'Copy diagnostics' });
  await expect(copy).toHaveAccessibleDescription('Diagnostics copied.');
  const copied = JSON.parse(await electron.evaluate(({ clipboard }) => clipboard.readText()));
  expect(copied).toMatchObject({ overrides: { 'tab.first': 'mod+k s' }, trace: { event: { key: 'z', code: 'KeyY' } } });
  expect(getLayout(copied).name).toBe('German');

  await electron.evaluate(({ session: { defaultSession } }) => {
    defaultSession.setPermissionCheckHandler(() => false);
    defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  });
  await copy.click();
  await expect(copy).toHaveAccessibleDescription(/The clipboard refused/);
  expect(JSON.parse(await page.getByRole('textbox', { name: 'Diagnostics' }).inputValue())).toEqual(copied);
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
});

test('a tested key says in a plain sentence where it does not work', async ({ keyboard, launch }, testInfo) => {
  const bindings = [
    { keys: 'mod+k r', command: 'tab.new', when: 'hasTabs' },
    { keys: 'm', command: 'tab.close' },
  ];
  const { page } = await launch('basic', { settings: { version: 1, bindings } });
  await page.setViewportSize({ width: 400, height: 800 });
  const summary = page.locator('[part="trace-summary"]');
  await expect(page.getByText('R is never active')).toBeVisible();
  await chooseFromMenu(page, 'Test a key');
  await open(page, 'Test a shortcut');
  await keyboard.press('Ctrl+KeyK KeyR');
  await expect(summary).toHaveText(/shortcut for "New Tab". It does not work right now.*has tabs/);
  await expect(page.locator('[part="trace-cause"]')).toBeHidden();
  await page.screenshot({ path: testInfo.outputPath('condition.png') });
  await keyboard.press('KeyM');
  await expect(summary).toContainText('It does not work while you are in a text field.');
  await keyboard.press('Tab Enter');
  await expect(page.locator('[part="trace-cause"]')).toBeVisible();
  await expect(page.locator('[part="diagnosis"]')).not.toContainText('it runs');
  await page.screenshot({ path: testInfo.outputPath('details.png') });
});

test('in Chromium, with no layout, the panels say so and fit 480 px', async ({ openInChromium }) => {
  const page = await openInChromium('basic', { viewport: { width: 480, height: 900 } });
  await page.addInitScript(() => Object.defineProperty(navigator, 'keyboard', { value: undefined }));
  await withCtrlAsMod(page);
  await expect(page.locator('[part="layout"]')).toContainText('could not be read: this page has no access');
  await chooseFromMenu(page, 'Keyboard map');
  await expect(keyAt(page, 'KeyT')).toHaveAccessibleName('Control T: New Tab');
  await chooseFromMenu(page, 'Test a key');
  await open(page, 'Test a shortcut');
  await page.keyboard.press('Control+z');
  await expect(page.locator('[part="trace-summary"]')).toHaveText('This is the shortcut for "Undo".');
  await expect(keyAt(page, 'ArrowRight')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(480);
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
});
