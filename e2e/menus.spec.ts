import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const itemsOf = (app) =>
  app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()
      .items[0].submenu.items.slice(0, 6)
      .map(({ label, accelerator, enabled }) => [label, accelerator ?? null, enabled]),
  );
const itemOf = async (app, index) => (await itemsOf(app))[index];
const click = (app, index) =>
  app.electron.evaluate(({ Menu }, index) => Menu.getApplicationMenu().items[0].submenu.items[index].click(), index);
const ranInMain = (app) => app.electron.evaluate(() => globalThis.ran ?? []);

async function start(launch, options) {
  const app = await launch('menus', options);
  await untilReady(app);
  await expect.poll(() => itemOf(app, 0)).toContain(true);
  return app;
}

async function openSecond(app, ...args) {
  const opened = app.electron.waitForEvent('window');
  await app.electron.evaluate((_, args) => void openWindow(...args), args);
  const page = await opened;
  await page.waitForLoadState();
  await app.focus(page);
  return page;
}

test('items take their label, accelerator and enabled state from the keymap, live', async ({ launch }) => {
  const app = await start(launch);
  expect(await itemsOf(app)).toEqual([
    ['New Tab', 'Ctrl+T', true],
    ['Save && Close', 'Ctrl+S', false],
    ['Save All [Ctrl+K S]', null, true],
    ['Toggle Comment', 'Ctrl+/', true],
    ['New Window', 'Ctrl+N', true],
    ['New Private Window', null, true],
  ]);
  expect(await app.ran('Ctrl+KeyT Ctrl+KeyS')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyN')).toEqual(['main']);
  expect(await app.ran('Ctrl+KeyJ')).toEqual(['wrap']);

  await app.page.evaluate(() => shortcuts.setContext('dirty', true));
  await expect.poll(() => itemOf(app, 1)).toEqual(['Save && Close', 'Ctrl+S', true]);

  await app.page.evaluate(() =>
    Promise.all([shortcuts.rebind('tab.new', 'mod+e'), shortcuts.rebind('window.new', null)]),
  );
  await expect.poll(() => itemOf(app, 0)).toEqual(['New Tab', 'Ctrl+E', true]);
  expect(await app.ran('Ctrl+KeyT Ctrl+KeyN')).toEqual([]);
  expect(await app.ran('Ctrl+KeyE')).toEqual(['tab.new']);
  expect(await app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('wrap').checked)).toBe(
    true,
  );

  await app.page.evaluate(() => void shortcuts.pushLayer('dialog', { modal: true }));
  await expect.poll(async () => (await itemsOf(app)).map((item) => item[2])).toEqual(Array(6).fill(false));
});

test('by position on Dvorak the menu adds no second key, and it follows the layout', async ({ display, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await start(launch);
  expect(await itemOf(app, 0)).toEqual(['New Tab', 'Ctrl+Y', true]);
  expect(await app.ran('Ctrl+KeyK Escape Ctrl+KeyL')).toEqual([]);
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);

  await app.page.evaluate(() => shortcuts.setMatchByTypedKey(true));
  await display.setLayout('de');
  await app.ran('Ctrl');
  await expect.poll(() => itemOf(app, 3)).toEqual(['Toggle Comment', 'Ctrl+Shift+7', true]);
  expect(await app.ran('Ctrl+Shift+Digit7')).toEqual(['edit.comment']);
});

test('choosing an item runs its command in the focused window', async ({ launch, keyboard }) => {
  const app = await start(launch);
  const second = await openSecond(app);
  await second.evaluate(() => shortcuts.setContext('dirty', true));
  await expect.poll(() => itemOf(app, 1)).toContain(true);

  await app.electron.evaluate(({ Menu }) => {
    Menu.getApplicationMenu().items[0].submenu.once('menu-will-show', () => Object.assign(globalThis, { shown: true }));
  });
  await keyboard.press('Alt+KeyF');
  await expect.poll(() => app.electron.evaluate(() => globalThis.shown)).toBe(true);
  await keyboard.press('Home Enter');
  await expect.poll(() => second.evaluate(() => window.ran)).toEqual(['tab.new']);
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined();

  await app.focus();
  await expect.poll(() => itemOf(app, 1)).toContain(false);
  await click(app, 5);
  await expect.poll(() => ranInMain(app)).toEqual(['main private']);
});

test('a handler in main works in a window with no registry, and with no window at all', async ({ launch }) => {
  const app = await start(launch);
  await openSecond(app, 'index.html', { preload: undefined });
  await expect.poll(() => itemOf(app, 0)).toContain(false);
  expect(await app.ran('Ctrl+KeyN')).toEqual(['main']);

  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.destroy()));
  // A page outlives its window for a moment, and would still be sent the command.
  await expect.poll(() => app.electron.evaluate(({ webContents }) => webContents.getAllWebContents().length)).toBe(0);
  await expect
    .poll(async () => (await itemsOf(app)).map((item) => item[2]))
    .toEqual([false, false, false, false, true, true]);
  await click(app, 4);
  expect(await ranInMain(app)).toEqual(['main']);
});

test("a role's accelerator takes part in conflict checks, and does not shadow a rebind", async ({ launch }) => {
  const app = await start(launch);
  await app.page.evaluate(() => shortcuts.rebind('window.new', 'mod+r'));
  expect(await app.page.evaluate(() => shortcuts.conflicts())).toMatchObject([
    { id: 'menu:reload', winner: { id: 'window.new' }, reason: 'Ctrl+R runs "New Window" instead.' },
  ]);
  await app.page.evaluate(() => Object.assign(window, { survived: true }) && null);
  expect(await app.ran('Ctrl+KeyR')).toEqual(['main']);
  expect(await app.page.evaluate(() => window.survived)).toBe(true);
});

test('no item fires while the recorder listens, and the menu is back after a blur, a reload or a crash', async ({
  launch,
  keyboard,
}) => {
  const app = await start(launch);
  const record = async () => {
    await app.page.evaluate(() => void recorder.start());
    await keyboard.press('Ctrl+KeyJ Ctrl+KeyN Ctrl+KeyR');
    await expect.poll(() => app.page.evaluate(() => recorder.getState().keys)).toBe('mod+j mod+n mod+r');
    expect(await ranInMain(app)).toEqual([]);
  };

  await record();
  await openSecond(app);
  expect(await app.ran('Ctrl+KeyJ')).toEqual(['wrap']);

  await app.focus();
  await record();
  await app.page.reload();
  await untilReady(app);
  expect(await app.ran('Ctrl+KeyJ')).toEqual(['wrap']);

  await record();
  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getFocusedWindow();
    await new Promise((resolve) => webContents.once('render-process-gone', resolve).forcefullyCrashRenderer());
  });
  await keyboard.press('Ctrl+KeyJ');
  await expect.poll(() => ranInMain(app)).toEqual(['wrap']);
});

test('a bad template says what is wrong, and leaves the menu as it was', async ({ launch }) => {
  const app = await start(launch);
  const errorOf = (item) =>
    app.electron.evaluate((_, item) => {
      try {
        service.setApplicationMenu([{ label: 'File', submenu: [item] }]);
      } catch (error) {
        return error.message;
      }
    }, item);
  expect(await errorOf({ command: 'tab.neww' })).toBe('Unknown command "tab.neww". Did you mean "tab.new"?');
  expect(await errorOf({ command: 'tab.new', accelerator: 'Ctrl+T' })).toContain('has "accelerator" too');
  await app.page.evaluate(() => shortcuts.rebind('tab.new', 'f6'));
  await expect.poll(() => itemOf(app, 0)).toEqual(['New Tab', 'F6', true]);
});
