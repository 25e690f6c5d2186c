import { savedSettings } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';
import { openWith, overridesIn, rebindIn } from './support/windows.ts';

test("Undo leaves another window's later edit alone, and says so", async ({ keyboard, launch }, testInfo) => {
  const app = await launch('windows', { settings: { version: 1, overrides: { 'tab.close': ['f6', 'ctlr+y'] } } });
  const second = await openWith(app, 'openWindow');
  await app.focus();
  const settings = settingsPage(app.page, keyboard);
  const undo = settings.element.getByRole('button', { name: 'Undo last change' });
  await settings.button('Reset', 'Close Tab').click();
  await settings.rebind('New Tab', 'Ctrl+KeyN');
  await second.evaluate(() => shortcuts.rebind('tab.new', 'f7'));

  await undo.click();
  await expect(settings.element.getByRole('alert')).toContainText('Undo left "New Tab" alone');
  await app.page.screenshot({ path: testInfo.outputPath('undo-refused.png') });
  await undo.click();
  const overrides = async () => (await savedSettings(app)).overrides;
  await expect.poll(overrides).toEqual({ 'tab.new': 'f7', 'tab.close': ['f6', 'ctlr+y'] });
});

test('an edit shows in every window, and simultaneous edits survive, even at quit', async ({ keyboard, launch }) => {
  const app = await launch('windows');
  const second = await openWith(app, 'openWindow');
  const third = await openWith(app, 'openWindow', 'index.html', { contextIsolation: false });
  const pages = [app.page, second, third];

  await app.focus();
  await settingsPage(app.page, keyboard).rebind('New Tab', 'Ctrl+KeyN');
  for (const page of pages) {
    await expect(settingsPage(page, keyboard).button('Reset', 'New Tab')).toBeAttached();
    await app.focus(page);
    expect(await app.ran('Ctrl+KeyT')).toEqual([]);
    expect(await app.ran('Ctrl+KeyN')).toEqual(['tab.new']);
  }

  const ids = ['tab.close', 'tab.first', 'edit.undo'];
  const burst = (page, index) =>
    page.evaluate(
      ([id, key]) => Promise.all([1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => shortcuts.rebind(id, `f${n} ${key}`))),
      [ids[index], 'abc'[index]],
    );
  await Promise.all(pages.map(burst));
  const all = {
    'tab.new': [expect.stringMatching(/\+n$/)],
    'tab.close': ['f9 a'],
    'tab.first': ['f9 b'],
    'edit.undo': ['f9 c'],
  };
  for (const page of pages) await expect.poll(() => overridesIn(page)).toEqual(all);
  expect(await savedSettings(app)).toMatchObject({
    overrides: { 'tab.close': 'f9 a', 'tab.first': 'f9 b', 'edit.undo': 'f9 c' },
  });

  // The first answer shows that main has the edits, and the rest are still in its queue.
  await app.page.evaluate(() =>
    Promise.race(Array.from({ length: 40 }, (_, n) => keywright.settings.save({ set: [[`plugin.${n}`, []]] }))),
  );
  await app.restart();
  expect(await overridesIn(app.page)).toMatchObject(all);
  expect(Object.keys((await savedSettings(app)).overrides)).toHaveLength(44);
});

test('reloads and closed windows leave no listeners behind', async ({ launch }) => {
  const app = await launch('windows');
  const listeners = () =>
    app.electron.evaluate(({ app, ipcMain, webContents }) =>
      [app, ipcMain, process, ...webContents.getAllWebContents()].map((emitter) =>
        Object.fromEntries(emitter.eventNames().map((name) => [String(name), emitter.listenerCount(name)])),
      ),
    );
  // A page reports to main before it saves, so main knows the page once a save is answered.
  const use = async (page, keys) => {
    await overridesIn(page);
    expect(await rebindIn(page, 'tab.new', keys)).toBe('saved');
  };
  const cycle = async (keys) => {
    await app.page.reload();
    await use(app.page, keys);
    const page = await openWith(app, 'openWindow');
    await use(page, keys);
    await page.close();
    await expect.poll(async () => (await listeners()).length).toBe(4);
  };

  // Electron adds some listeners of its own on first use.
  await cycle('f1');
  const before = await listeners();
  // Node warns at the eleventh listener.
  for (let round = 2; round <= 12; round++) await cycle(`f${round}`);
  await expect.poll(listeners).toEqual(before);
  expect(await app.electron.evaluate(() => warnings)).not.toContain('MaxListenersExceededWarning');
  await app.focus();
  expect(await app.ran('F12')).toEqual(['tab.new']);
});
