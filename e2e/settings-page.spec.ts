import { writeFile } from 'node:fs/promises';
import { axeViolations } from './support/axe.ts';
import { withCtrlAsMod } from './support/ctrl-platform.ts';
import { savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu, resetAll, settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const titles = (page) => page.locator('keywright-settings [part=row] [part=title]');
const row = (page, title) =>
  page.locator('keywright-settings [part=row]').filter({ has: page.getByText(title, { exact: true }) });
const named = (page, name) => page.getByRole('button', { name, exact: true });
const faults = (page) => axeViolations(page, 'keywright-settings');

test('the list is searched by words, by chord text and by pressing keys', async ({ display, keyboard, launch }) => {
  await display.setLayout('de');
  const app = await launch('settings-page');
  const { page } = app;
  await untilReady(app);
  await expect(row(page, 'Save All')).toContainText('when “editor focus” applies and “read only” does not apply');
  await expect(row(page, 'Show Window')).toContainText('System-wide');
  await expect(row(page, 'Show Window').locator('[part=reason]')).toHaveCount(0);
  await expect(row(page, 'Quick Note').locator('[part=reason]')).toContainText(/sequence|one step/i);

  const search = page.getByRole('searchbox');
  await search.fill('empty note');
  await expect(titles(page)).toHaveText(['New Tab']);
  await expect(page.getByRole('status').filter({ hasText: '1 command found.' })).toHaveCount(1);
  await search.fill('ctrl+y');
  await expect(titles(page)).toHaveText(['Undo']);

  const byKeys = named(page, 'Search by pressing keys');
  await byKeys.click();
  await keyboard.press('Ctrl+KeyT');
  await expect(titles(page)).toHaveText(['New Tab']);
  expect(await page.evaluate(() => window.ran ?? []), 'runs while listening').toEqual([]);
  await keyboard.press('Ctrl+KeyK KeyS');
  await expect(titles(page)).toHaveText(['Save All']);
  await keyboard.press('Ctrl+KeyJ');
  await expect(page.getByText('No command uses these keys.')).toBeVisible();
  expect(await faults(page)).toEqual([]);

  await keyboard.press('Escape');
  await expect(byKeys).toHaveAttribute('aria-pressed', 'false');
  await keyboard.press('Escape');
  await expect(titles(page)).toHaveCount(8);
  await byKeys.click();
  await keyboard.press('Tab');
  await expect(byKeys).toBeFocused();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
});

test('single bindings are edited, all is reset and undone, and focus is never lost', async ({ keyboard, launch }) => {
  const app = await launch('settings-page');
  const { page } = app;
  await untilReady(app);
  const settings = settingsPage(page, keyboard);
  const saved = ({ overrides = {}, bindings = [], removed = [] }) =>
    expect
      .poll(async () => ({ bindings: [], removed: [], ...(await savedSettings(app)) }))
      .toEqual({ version: 1, overrides, bindings, removed });
  const overrides = { 'edit.accent': 'mod+shift+a' };

  await named(page, 'Remove shortcut for Next Tab: F6').click();
  await expect(settings.button('Change', 'Next Tab')).toBeFocused();
  await expect(row(page, 'Next Tab')).toContainText('Changed');

  await named(page, 'Not on this keyboard 1').click();
  await expect(row(page, 'Accent')).toContainText('No key types Ñ on this layout.');
  await page.getByRole('button', { name: /^Use .+ for Accent$/ }).click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  await saved({ overrides, removed: [{ keys: 'f6', command: 'tab.next' }] });
  expect(await app.ran('Ctrl+Shift+KeyA')).toEqual(['edit.accent']);

  await named(page, 'No shortcut 1').click();
  await settings.rebind('<img src=x>', 'F7', 'Add');
  await expect(page.getByRole('searchbox')).toBeFocused();

  await named(page, 'Changed 3').click();
  await settings.button('Reset', 'Next Tab').click();
  await expect(settings.button('Change', 'Accent')).toBeFocused();
  await resetAll(page);
  await saved({});
  const undo = named(page, 'Undo last change');
  await undo.click();
  await saved({ overrides, bindings: [{ keys: 'f7', command: 'app.markup' }] });
  await keyboard.press('Enter Enter Enter Enter');
  await saved({});
  await expect(undo).toBeDisabled();
  await expect(undo).toBeFocused();
});

test('a damaged file shows its cause and place, and the button opens it', async ({ launch }) => {
  const app = await launch('settings-page', { settings: { version: 1, overrides: { 'tab.new': 'mod+z' } } });
  const { page } = app;
  await untilReady(app);
  await writeFile(
    app.settingsFile,
    '{\n  "version": 1,\n  "overrides": { "tab.new": "mod+z", "tab.next": "ctlr+n" }\n}',
  );
  await expect(page.getByRole('alert')).toContainText(/Unknown modifier "ctlr".*Line 3, column \d+/is);
  await expect(row(page, 'Undo')).toContainText('Ctrl+Z runs "New Tab" instead.');

  // No editor may start on the machine that runs the test.
  await app.electron.evaluate(({ shell }) => {
    shell.openPath = async (path) => {
      globalThis.opened = path;
      return '';
    };
  });
  await named(page, 'Open settings file').click();
  await expect.poll(() => app.electron.evaluate(() => globalThis.opened)).toBe(app.settingsFile);

  await chooseFromMenu(page, 'Keyboard map');
  await chooseFromMenu(page, 'Test a key');
  expect(await faults(page)).toEqual([]);
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('in Chromium the page fits 480 px, takes other words and grows a long list', async ({ openInChromium }) => {
  const page = await openInChromium('settings-page', { viewport: { width: 480, height: 800 } });
  await withCtrlAsMod(page);
  await chooseFromMenu(page, 'Keyboard map');
  await expect(titles(page).last()).toContainText('<img src=x>');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(480);
  expect(await faults(page)).toEqual([]);

  await page.evaluate(() => {
    document.querySelector('keywright-settings').strings = {
      moreActions: 'Weitere Aktionen',
      keyCap: (cap) => cap.replace('Ctrl', 'Strg'),
      sentence: (english) => english.replace('instead', 'stattdessen'),
    };
    shortcuts.register({ a: { title: 'A', keys: 'mod+f7' }, b: { title: 'B', keys: 'mod+f7' } });
    const many = Array.from({ length: 1000 }, (_, index) => [`c${index}`, { title: `Extra ${index}` }]);
    shortcuts.register(Object.fromEntries(many));
  });
  await expect(named(page, 'Weitere Aktionen')).toBeVisible();
  await expect(page.locator('[data-command=a] kbd')).toHaveText(['Strg', 'F7']);
  await expect(page.locator('[data-command=a] [part=reason]')).toContainText('runs "B" stattdessen');
  await expect(titles(page)).toHaveCount(50);
  for (const count of [100, 150]) {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await expect(titles(page)).toHaveCount(count);
  }
  await page.getByRole('searchbox').fill('extra 99');
  await expect(titles(page)).toHaveCount(19);
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('in a parent that fits its content, the page has a width of its own, and still shrinks', async ({ launch }) => {
  const { page } = await launch();
  const widthIn = (room) =>
    page.locator('keywright-settings').evaluate((element, room) => {
      const outer = document.body.appendChild(document.createElement('div'));
      Object.assign(outer.style, { display: 'flex', justifyContent: 'center', width: `${room}px` });
      outer.appendChild(document.createElement('div')).append(element);
      return element.updateComplete.then(() => element.shadowRoot.querySelector('[part=page]').offsetWidth);
    }, room);
  expect([await widthIn(1000), await widthIn(480)]).toEqual([760, 480]);
});
