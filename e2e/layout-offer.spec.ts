import { chmod } from 'node:fs/promises';
import { axeViolations } from './support/axe.ts';
import { notesApp, ranInNotes } from './support/notes-app.ts';
import { savedSettings, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';
import { openWith } from './support/windows.ts';

const barOf = (page) => page.getByRole('region', { name: 'Should shortcuts follow the letters that you type?' });
const addOffer = (page) =>
  page.evaluate(async () => {
    const offer = Object.assign(document.createElement('keywright-layout-offer'), { shortcuts });
    document.body.prepend(Object.assign(document.createElement('input'), { title: 'Before' }), offer);
    await shortcuts.ready;
  });

test('the notes app asks on layouts that move a letter, and leaves focus in the editor', async ({
  display,
  keyboard,
  launch,
}, testInfo) => {
  await display.setLayout('de');
  const app = await launch(notesApp);
  const { page } = app;
  const bar = barOf(page);
  const editor = page.getByLabel('Note text');
  await expect(bar).toContainText('On German, Undo is Ctrl+Y because it keeps its US position. It would be Ctrl+Z.');
  await expect(editor).toBeFocused();
  await page.screenshot({ path: testInfo.outputPath('light.png') });
  expect(await axeViolations(page, 'keywright-layout-offer')).toEqual([]);

  await display.setLayout('ru');
  // X reports a switch only at the next modifier press.
  await keyboard.press('Shift');
  await expect(bar).toBeHidden();
  await display.setLayout('us', 'dvorak');
  await keyboard.press('Shift');
  await expect(bar).toContainText('On English (Dvorak), Undo is Ctrl+; because');
  const follow = bar.getByRole('button', { name: 'Follow the letters' });
  await expect(follow).toHaveAccessibleDescription(/Undo is Control Semicolon because.*would be Control Z/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.screenshot({ path: testInfo.outputPath('dark.png') });

  await follow.click();
  await expect(bar).toBeHidden();
  await expect(editor).toBeFocused();
  expect(await savedSettings(app)).toMatchObject({ matchByTypedKey: true });
  expect(await ranInNotes(app, keyboard, 'Ctrl+KeyK')).toBe('tab.new');
});

test('by keyboard: a failed save shows, and an answer that changes no key ends the offer in every window', async ({
  display,
  keyboard,
  launch,
}, testInfo) => {
  await display.setLayout('fr');
  const app = await launch('windows', { settings: { version: 1 } });
  const second = await openWith(app, 'openWindow');
  for (const page of [app.page, second]) {
    await addOffer(page);
    await expect(barOf(page)).toContainText('On French, Undo is Ctrl+W');
  }

  await app.focus();
  const bar = barOf(app.page);
  const field = app.page.getByTitle('Before');
  await field.focus();
  await keyboard.press('Tab Tab');
  const positions = bar.getByRole('button', { name: 'Use US positions' });
  await expect(positions).toBeFocused();

  await chmod(app.settingsFile, 0o444);
  await keyboard.press('Enter');
  await expect(bar.getByRole('alert')).toContainText('Your answer could not be saved.');
  await expect(positions).toBeFocused();
  expect(await axeViolations(app.page, 'keywright-layout-offer')).toEqual([]);
  await app.page.locator('keywright-layout-offer').evaluate((offer) => offer.style.setProperty('width', '300px'));
  expect(await bar.evaluate((element) => element.scrollWidth)).toBe(300);
  await bar.screenshot({ path: testInfo.outputPath('narrow.png') });

  await chmod(app.settingsFile, 0o644);
  await expect(barOf(second)).toBeVisible();
  await keyboard.press('Space');
  for (const page of [app.page, second]) await expect(barOf(page)).toBeHidden();
  await expect(field).toBeFocused();
  expect(await savedSettings(app)).toMatchObject({ matchByTypedKey: false });

  await app.restart();
  await untilReady(app);
  await addOffer(app.page);
  await expect(settingsPage(app.page, keyboard).element).toContainText('Keyboard layout: French');
  await expect(barOf(app.page)).toBeHidden();
});

test("without native-keymap, the browser's map gives the example", async ({ display, launch }) => {
  await display.setLayout('de');
  const { page } = await launch('basic', { nativeKeymap: false });
  await addOffer(page);
  await expect(barOf(page)).toContainText('On your layout, Undo is Ctrl+Y');
});
