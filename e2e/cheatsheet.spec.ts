import { spawnSync } from 'node:child_process';
import { axeViolations } from './support/axe.ts';
import { withCtrlAsMod } from './support/ctrl-platform.ts';
import { notesApp } from './support/notes-app.ts';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const partsOf = (page) => ({
  dialog: page.getByRole('dialog', { name: 'Keyboard shortcuts' }),
  search: page.getByRole('searchbox', { name: 'Search shortcuts' }),
  titles: page.locator('keywright-cheatsheet [part=title]'),
});

test('the sheet shows what worked where focus was, and every way to close it gives focus back', async ({
  launch,
  keyboard,
}) => {
  const app = await launch('cheatsheet');
  const { page } = app;
  const { dialog, search, titles } = partsOf(page);
  const editor = page.getByLabel('Editor');
  await untilReady(app);

  await editor.focus();
  await keyboard.press('F1');
  await expect(search).toBeFocused();
  await expect(titles).toContainText(['New Tab', '<b>Bold</b>', 'Show Keyboard Shortcuts']);
  await expect(dialog).not.toContainText('Next Tab');
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);
  expect(await axeViolations(page, 'keywright-cheatsheet')).toEqual([]);
  await keyboard.press('KeyU KeyN KeyD');
  await expect(titles).toHaveText(['Undo']);
  await expect(dialog.getByRole('status')).toHaveText('1 shortcut');
  await keyboard.press('KeyX');
  await expect(dialog.getByRole('status')).toHaveText('No shortcuts match “undx”.');
  expect(await axeViolations(page, 'keywright-cheatsheet')).toEqual([]);
  expect(await app.ran('Escape')).toEqual([]);
  await expect(dialog).toBeHidden();
  await expect(editor).toBeFocused();

  const outside = page.getByRole('button', { name: 'Outside' });
  await outside.focus();
  await keyboard.press('F1');
  await expect(search).toHaveValue('');
  await expect(dialog).toContainText('Next Tab');
  await expect(dialog).not.toContainText('Bold');
  await page.evaluate(() => shortcuts.rebind('keywright.cheatsheet', 'mod+k h'));
  await app.ran('F1');
  await expect(dialog).toBeVisible();
  await keyboard.press('Ctrl+KeyK KeyH');
  await expect(dialog).toBeHidden();
  await expect(outside).toBeFocused();

  await keyboard.press('Ctrl+KeyK KeyH');
  await titles.first().click();
  await expect(dialog).toBeVisible();
  await page.mouse.click(4, 4);
  await expect(dialog).toBeHidden();
  await expect(outside).toBeFocused();

  await page.evaluate(() => {
    sheet.show();
    sheet.remove();
  });
  await expect(outside).toBeFocused();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  expect(await page.evaluate(() => shortcuts.explain('keywright.cheatsheet'))).toEqual([]);
});

test('a key label follows the layout, the preference and rebinds, at the size of its text', async ({
  display,
  launch,
}) => {
  await display.setLayout('de');
  const app = await launch('cheatsheet');
  const { page } = app;
  await untilReady(app);
  const [small, large] = [page.locator('#small keywright-kbd'), page.locator('#large keywright-kbd')];
  const sizeOf = (label) =>
    label
      .locator('kbd')
      .first()
      .evaluate((cap) => Number.parseFloat(getComputedStyle(cap).fontSize));

  await expect(large.getByRole('img')).toHaveAccessibleName('Control Y');
  expect(await sizeOf(large)).toBeCloseTo(2 * (await sizeOf(small)));
  expect(await axeViolations(page, 'keywright-kbd')).toEqual([]);
  await page.evaluate(() => shortcuts.setMatchByTypedKey(true));
  await expect(large.locator('kbd')).toHaveText(['Ctrl', 'Z']);
  await page.evaluate(() => shortcuts.rebind('tab.new', 'mod+k ,'));
  await expect(small.getByRole('img')).toHaveAccessibleName('Control K, then Comma');
  await page.evaluate(() => shortcuts.rebind('tab.new', 'mod+z'));
  await expect(large).toBeHidden();
  await expect(large.locator('kbd')).toHaveCount(0);
});

test('in Chromium, a long sheet opens at once, grows as it scrolls and takes other words', async ({
  openInChromium,
}) => {
  const page = await openInChromium('cheatsheet', { viewport: { width: 480, height: 640 } });
  await withCtrlAsMod(page);
  const { search, titles } = partsOf(page);
  const isOpen = await page.evaluate(() => {
    addMany(200);
    sheet.remove();
    window.sheet = document.body.appendChild(document.createElement('keywright-cheatsheet'));
    Object.assign(sheet, { shortcuts, strings: { title: 'Tastenkürzel' } }).show();
    sheet.hide();
    sheet.show();
    return sheet.shadowRoot.querySelector('dialog').open;
  });
  expect(isOpen).toBe(true);
  await expect(page.getByRole('dialog', { name: 'Tastenkürzel' })).toBeVisible();
  await expect(titles).toHaveCount(90);
  expect(await axeViolations(page, 'keywright-cheatsheet')).toEqual([]);
  const list = page.locator('[part=list]');
  expect(await list.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(titles).toHaveCount(180);
  await search.fill('extra 199');
  await expect(titles).toHaveText(['Extra 199']);
});

test('a print has the whole sheet and nothing else, and leaves the app as it was', async ({ openInChromium }) => {
  test.skip(Boolean(spawnSync('pdftotext', ['-v']).error), 'Reading a PDF needs pdftotext, from poppler-utils.');
  const page = await openInChromium('cheatsheet', { colorScheme: 'dark' });
  await withCtrlAsMod(page);
  const print = async () =>
    spawnSync('pdftotext', ['-', '-'], { input: await page.pdf(), encoding: 'utf8', timeout: 20_000 }).stdout;
  const appState = () =>
    page.evaluate(() => [
      document.documentElement.outerHTML,
      document.adoptedStyleSheets.length,
      document.querySelector('main').scrollTop,
      sheet.shadowRoot.querySelector('.list').scrollTop,
    ]);
  await page.evaluate(() => {
    addMany(300);
    document.querySelector('main').scrollTop = 40;
    sheet.show();
    sheet.shadowRoot.querySelector('.list').scrollTop = 30;
  });
  const before = await appState();

  const text = await print();
  expect(new Set(text.match(/Extra \d+/g)).size).toBe(300);
  expect(text.match(/\f/g).length).toBeGreaterThan(2);
  expect(text).not.toMatch(/App content|Search shortcuts/);
  expect(await appState()).toEqual(before);
  await expect(partsOf(page).search).toBeFocused();

  await page.evaluate(() => sheet.hide());
  expect(await print()).toContain('App content');
});

test('the notes app opens the sheet from its Help menu, and closes it by key', async ({ launch, keyboard }) => {
  const { page, electron } = await launch(notesApp);
  const { dialog, titles } = partsOf(page);
  await expect(page.getByLabel('Note text')).toBeFocused();
  await expect(page.locator('keywright-kbd[command="note.search"] kbd')).toHaveText(['Ctrl', 'F']);
  await electron.evaluate(({ Menu, BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    const help = Menu.getApplicationMenu().items.find(({ label }) => label === '&Help');
    help.submenu.items[0].click({}, window, window.webContents);
  });
  await expect(titles).toContainText(['New Note', 'Bold', 'Keyboard Shortcuts']);
  await keyboard.press('F1');
  await expect(dialog).toBeHidden();
  await expect(page.getByLabel('Note text')).toBeFocused();
});
