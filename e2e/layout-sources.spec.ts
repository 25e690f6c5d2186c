import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu, settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const menuKeys = (app) =>
  app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items[0].submenu.items.map((item) => item.accelerator));
const isGrabbed = (app, keys) =>
  app.electron.evaluate(({ globalShortcut }, keys) => globalShortcut.isRegistered(keys), keys);

test('with no native-keymap, the main job is right on German', async ({ display, keyboard, launch }, testInfo) => {
  await display.setLayout('de');
  const app = await launch('relocate', { nativeKeymap: false });
  await untilReady(app, 'missing');
  const settings = settingsPage(app.page, keyboard);

  await test.step('plain keys at once: labels, the menu, the picture and a global key', async () => {
    await expect.poll(() => labelOf(app, 'edit.undo')).toBe('Ctrl+Y');
    await expect.poll(async () => (await menuKeys(app))[0]).toBe('Ctrl+Y');
    await expect.poll(() => isGrabbed(app, 'Ctrl+Shift+Z')).toBe(true);
    await chooseFromMenu(settings.element.page(), 'Keyboard map');
    await expect(settings.element.locator('[data-code=BracketLeft]')).toContainText(/ü/i);
    await expect(settings.element.locator('[data-code=Equal]')).toContainText('´');
    await expect(settings.element.locator('[part=layout]')).toContainText('read from the browser');
    expect(await app.ran('Ctrl+KeyZ Ctrl+KeyY Ctrl+Shift+KeyY')).toEqual(['edit.undo', 'app.show']);
  });

  await test.step('the rest after one press', async () => {
    await settings.preference.check();
    // On the page, Ctrl+Z would undo the switch.
    await settings.preference.blur();
    expect(await labelOf(app, 'edit.comment')).toBe('Ctrl+/');
    expect(await app.ran('Ctrl+KeyY Ctrl+Shift+Digit7')).toEqual(['edit.undo', 'edit.comment']);
    expect(await labelOf(app, 'edit.comment')).toBe('Ctrl+Shift+7');
    await expect.poll(async () => (await menuKeys(app)).slice(0, 2)).toEqual(['Ctrl+Z', 'Ctrl+Shift+7']);
    await expect(settings.element.locator('[data-code=Digit7]')).toContainText('/');
    await app.page.screenshot({ path: testInfo.outputPath('no-native-keymap.png') });
  });

  await test.step('a rebind, which outlasts a restart', async () => {
    await settings.rebind('Undo', 'Ctrl+KeyU');
    await expect.poll(() => savedSettings(app)).toMatchObject({ overrides: { 'edit.undo': 'mod+u' } });
    await app.restart();
    await untilReady(app, 'missing');
    expect(await app.ran('Ctrl+KeyY Ctrl+KeyU')).toEqual(['edit.undo']);
  });

  await test.step('a new layout', async () => {
    await display.setLayout('us', 'dvorak');
    expect(await app.ran('Ctrl+KeyF')).toEqual(['edit.undo']);
    await expect
      .poll(() => app.page.evaluate(() => shortcuts.explain('edit.comment')[0].presses[0].code))
      .toBe('BracketLeft');
  });
});

test('a plain web page has the labels of its layout', async ({ display, openInChromium }) => {
  await display.setLayout('fr');
  const page = await openInChromium('basic', { display });
  await expect.poll(() => page.evaluate(() => shortcuts.label('edit.undo'))).toBe('Ctrl+W');
});

test('a dead key moves, in Settings and in the menu alike, and moves back', async ({
  display,
  keyboard,
  launch,
}, testInfo) => {
  const app = await launch('relocate');
  await untilReady(app);
  // Ctrl+/ has a command, and Ctrl+. a menu item.
  await expect.poll(() => labelOf(app, 'edit.umlaut')).toBe('Ctrl+,');
  await expect.poll(async () => (await menuKeys(app))[2]).toBe('Ctrl+,');
  const row = settingsPage(app.page, keyboard).element.locator('[data-command="edit.umlaut"]');
  await expect(row).toContainText('Ctrl+Ü does not work on this layout, so the shortcut has moved.');
  await expect(row.locator('.row-change').first()).toHaveAccessibleDescription(/Control Ü does not work/);
  await app.page.screenshot({ path: testInfo.outputPath('relocated.png') });
  expect(await app.ran('Ctrl+Comma')).toEqual(['edit.umlaut']);

  await display.setLayout('de');
  await expect.poll(() => keyboard.press('Shift').then(() => labelOf(app, 'edit.umlaut'))).not.toBe('Ctrl+,');
  expect([await app.ran('Ctrl+Comma'), await app.ran('Ctrl+BracketLeft')]).toEqual([[], ['edit.umlaut']]);
  expect(await savedSettings(app)).toBeUndefined();
});

test('with no native-keymap, the fifth level does not contradict the map', async ({ display, launch }) => {
  await display.setLayout('de', 'neo');
  const app = await launch('basic', { nativeKeymap: false });
  const source = () => app.page.evaluate(() => shortcuts.getState().layoutSource);
  await expect.poll(source).toBe('browser');
  await app.ran('IntlBackslash+KeyS+KeyJ');
  expect(await source()).toBe('browser');
});
