import { electronMajor } from './support/electron-app.ts';
import { settingsPage } from './support/settings-page.ts';
import { newestWindow, tabbedBrowser } from './support/tabbed-browser.ts';
import { expect, test } from './support/test.ts';
import { until } from './support/wait.ts';

test.skip(() => electronMajor() < 30, 'BaseWindow and WebContentsView came with Electron 30.');

async function start(launch) {
  const app = await launch(tabbedBrowser, { hasViews: true });
  return { app, window: await newestWindow(app) };
}

const windowCount = (app) => app.electron.evaluate(({ BaseWindow }) => BaseWindow.getAllWindows().length);
const titles = (window) => window.toolbar.locator('.title');
const strip = (window) => window.toolbar.locator('nav');
const click = async (display, window) =>
  display.run('xdotool', ['mousemove', ...(await window.middle()), 'click', '1']);

/** Opens a second tab on a file, or Settings. */
async function openTab(window, file) {
  await window.act(file === 'settings.html' ? 'openSettings' : 'open');
  if (!/^(home|settings)/.test(file)) {
    await window.untilShowing('home.html');
    await window.act('go', file);
  }
  await window.untilShowing(file);
}

/** The viewer and the document are frames that come after the load. */
const untilPdfShows = (app) =>
  until('the PDF viewer', () =>
    app.electron.evaluate(({ webContents }) =>
      webContents
        .getAllWebContents()
        .flatMap(({ mainFrame }) => mainFrame.framesInSubtree)
        .some((frame) => frame.url.endsWith('.pdf') && frame.parent?.url.startsWith('chrome-extension:')),
    ),
  );

const places = [
  { name: 'the toolbar', file: 'home.html', isToolbar: true },
  { name: 'a tab', file: 'home.html', kept: ['star'] },
  // No script can tell whether a field of the PDF has focus, so it keeps a key that could type.
  { name: 'a PDF', file: 'leaflet.pdf', kept: ['star', 'reload'] },
  { name: 'Settings', file: 'settings.html' },
  { name: 'a tab of a second window', file: 'home.html', kept: ['star'], isSecond: true },
];

for (const { name, file, kept = [], isToolbar, isSecond } of places) {
  test(`each command runs once from ${name}`, async ({ launch, keyboard, display }) => {
    const { app, window: first } = await start(launch);
    if (isSecond) await keyboard.press('Ctrl+KeyN');
    const window = isSecond ? await newestWindow(app, 2) : first;
    await openTab(window, file);

    const press = async (chords, move = 'press') => {
      await window.act('select', 1);
      await window.untilShowing(file);
      if (file.endsWith('.pdf')) await untilPdfShows(app).then(() => click(display, window));
      if (isToolbar) {
        await window.act('focusToolbar');
        await window.toolbar.evaluate(() => document.activeElement.blur());
      }
      await keyboard[move](chords);
    };
    const expectRun = async (chords, action) => {
      await press(chords);
      await window.expectAsked(...(kept.includes(action) ? [] : [action]));
    };

    await expectRun('Ctrl+KeyB', 'star');
    await expectRun('KeyR', 'reload');
    await expectRun('Escape', 'stop');
    await expectRun('Ctrl+KeyF', 'focusToolbar');
    await expect(window.toolbar.getByLabel('Find')).toBeFocused();
    await expectRun('Ctrl+KeyL', 'focusToolbar');
    await expect(window.toolbar.getByLabel('Address')).toBeFocused();
    await expectRun('Ctrl+Tab', 'next');
    await window.untilShowing('home.html');

    await press('F2', 'down');
    await expect(strip(window)).toHaveClass('peeking');
    await keyboard.up('F2');
    await expect(strip(window)).toHaveClass('');

    await expectRun('Ctrl+KeyT', 'open');
    await expectRun('Ctrl+KeyK KeyD', 'duplicate');
    await expectRun('Ctrl+Comma', 'openSettings');
    const count = file === 'settings.html' ? 4 : 5;
    await expect(titles(window)).toHaveCount(count);
    await expectRun('Ctrl+KeyW', 'close');
    await expect(titles(window)).toHaveCount(count - 1);

    // A tab like the one that was closed takes its place, for the two commands that leave it.
    for (let left = count - 1; left > 1; left--) await window.act('close', 1);
    await openTab(window, file);
    await expectRun('Alt+ArrowLeft', 'back');
    if (file.endsWith('.pdf')) await window.untilShowing('home.html').then(() => window.act('go', file));
    await press('Ctrl+KeyN');
    const windows = isSecond ? 3 : 2;
    await newestWindow(app, windows);
    expect(await windowCount(app)).toBe(windows);
    await window.expectAsked();
    if (isSecond) await first.expectAsked();
  });
}

test('with Settings focused the menu works, and recording Ctrl+W closes nothing', async ({ launch, keyboard }) => {
  const { app, window } = await start(launch);
  const items = () =>
    app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap((menu) => menu.submenu.items)
        .filter((item) => item.label && !item.role)
        .map(({ label, enabled, accelerator }) => ({ label, enabled, accelerator })),
    );
  const before = await items();
  expect(before.map((item) => item.enabled)).toEqual(Array(12).fill(true));
  const menu = await app.electron.evaluateHandle(({ Menu }) => Menu.getApplicationMenu());

  await keyboard.press('Ctrl+Comma');
  await window.expectAsked('openSettings');
  await window.untilShowing('settings.html');
  await until('the page', async () => app.electron.windows().some((page) => page.url().endsWith('settings.html')));
  const page = app.electron.windows().find((page) => page.url().endsWith('settings.html'));
  const settings = settingsPage(page, keyboard);
  await expect(settings.button('Change', 'Star Tab')).toBeVisible();
  expect(await items()).toEqual(before);
  // Electron never frees an application menu, so a move of focus must not build one.
  expect(await app.electron.evaluate(({ Menu }, old) => Menu.getApplicationMenu() === old, menu)).toBe(true);

  await settings.button('Change', 'Next Tab').click();
  const field = settings.dialog.getByRole('textbox', { name: 'New shortcut' });
  await expect(field).toBeFocused();
  await keyboard.press('Ctrl+KeyW');
  await expect(field.locator('kbd')).toHaveText(['Ctrl', 'W']);
  await expect(settings.dialog).toContainText('Close Tab');
  await keyboard.press('Escape');
  await expect(settings.dialog).toBeHidden();

  await settings.rebind('Close Tab', 'Ctrl+KeyJ');
  await expect.poll(items).toContainEqual({ label: 'Close Tab', enabled: true, accelerator: 'Ctrl+J' });
  await window.expectAsked();
  await app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items[2].submenu.items[0].click());
  await window.expectAsked('open');
  await window.untilShowing('home.html');
  await keyboard.press('Ctrl+KeyW Ctrl+KeyJ');
  await window.expectAsked('close');
  await expect(titles(window)).toHaveText(['Home', 'Settings']);
});

test('a site keeps the keys that it prevents, and the letters typed in its fields', async ({ launch, keyboard }) => {
  const { window } = await start(launch);
  await keyboard.press('Ctrl+KeyL');
  await window.expectAsked('focusToolbar');
  await window.toolbar.getByLabel('Address').fill('mail.html');
  await keyboard.press('Enter');
  await window.expectAsked('go');
  await window.untilShowing('mail.html');

  const search = () => window.inTab(`[search.open, search.querySelector('input').value]`);
  await keyboard.press('Ctrl+KeyF KeyR');
  await expect.poll(search).toEqual([true, 'r']);
  await keyboard.press('Escape');
  await expect.poll(search).toEqual([false, 'r']);
  // The site has no use for this Escape. Keys are offered in order, so the earlier ones have had their turn.
  await keyboard.press('Escape');
  await window.expectAsked('stop');
  await window.toolbar.getByRole('button', { name: 'New Tab' }).click();
  await window.toolbar.getByRole('button', { name: 'Close Mail' }).click();
  await window.expectAsked('open', 'close');
  await expect(titles(window)).toHaveText(['Home']);
});

const mishaps = {
  crashes: (window) => window.crashTab(),
  async hangs(window, app) {
    const hung = app.electron.context().waitForEvent('console', (message) => message.text() === 'hung');
    await window.inTab(`setTimeout(() => { console.log('hung'); for (;;); })`);
    await hung;
  },
  async navigates(window) {
    await window.inTab(`location = 'mail.html'`);
    await window.untilShowing('mail.html');
  },
};

for (const [mishap, befall] of Object.entries(mishaps)) {
  test(`a tab that ${mishap} leaves nothing stuck, and can be closed`, async ({ launch, keyboard, display }) => {
    const { app, window } = await start(launch);
    const closes = async () => {
      await keyboard.press('Ctrl+KeyW');
      await window.expectAsked('close');
      await expect(titles(window)).toHaveCount(1);
      await window.untilShowing('home.html');
    };

    await test.step('in a hold', async () => {
      await openTab(window, 'home.html');
      await keyboard.down('F2');
      await expect(strip(window)).toHaveClass('peeking');
      await befall(window, app);
      await keyboard.up('F2');
      await expect(strip(window)).toHaveClass('');
      await closes();
    });

    await test.step('in a sequence', async () => {
      await openTab(window, 'home.html');
      await keyboard.press('Ctrl+KeyK');
      await befall(window, app);
      await closes();
      // The second step alone runs nothing, and the whole sequence still does.
      await keyboard.press('KeyD Ctrl+KeyK KeyD');
      await window.expectAsked('duplicate');
      await window.untilShowing('home.html');
    });

    await test.step('after a click on it', async () => {
      await befall(window, app);
      await window.act('focusToolbar');
      await click(display, window);
      await keyboard.press('Escape');
      await window.expectAsked('stop');
      await closes();
    });

    await test.step('after switching back to it', async () => {
      await openTab(window, 'home.html');
      await befall(window, app);
      await keyboard.press('Ctrl+Tab');
      await window.expectAsked('next');
      await window.untilShowing('home.html');
      await keyboard.press('Ctrl+Tab');
      await window.expectAsked('next');
      await closes();
    });
  });
}

test("a crashed tab's focus goes to the toolbar, and Alt still takes it to the menu bar", async ({
  launch,
  keyboard,
}) => {
  const { app, window } = await start(launch);
  await openTab(window, 'settings.html');
  await window.act('select', 0);
  await window.untilShowing('home.html');
  await window.crashTab();
  const focused = () => app.electron.evaluate(({ webContents }) => webContents.getFocusedWebContents()?.getTitle());
  await expect.poll(focused).toBe('Toolbar');

  await keyboard.press('Alt');
  await expect.poll(focused).toBeUndefined();
  await keyboard.press('ArrowRight ArrowRight');
  expect(await focused()).toBeUndefined();
  await keyboard.press('Escape');
  await expect.poll(focused).toBe('Toolbar');
  await keyboard.press('Ctrl+KeyW');
  await window.expectAsked('close');
});

test('opening and closing 200 tabs leaves no listener behind', async ({ launch, keyboard }) => {
  const { app, window } = await start(launch);
  const listeners = () =>
    app.electron.evaluate(({ app, ipcMain, BaseWindow }) => {
      const [window] = BaseWindow.getAllWindows();
      const toolbar = window.contentView.children[0].webContents;
      return Object.entries({ app, ipcMain, window, toolbar }).flatMap(([name, emitter]) =>
        emitter.eventNames().map((event) => `${name} ${String(event)} ${emitter.listenerCount(event)}`),
      );
    });
  const before = await listeners();
  const made = await app.electron.evaluateHandle(({ app }) => {
    const refs = [];
    const note = (_event, contents) => {
      const ref = Object.assign(new WeakRef(contents), { unanswered: 0 });
      const execute = contents.executeJavaScriptInIsolatedWorld;
      contents.executeJavaScriptInIsolatedWorld = function (...args) {
        ref.unanswered++;
        return execute.apply(this, args).finally(() => ref.unanswered--);
      };
      refs.push(ref);
    };
    app.on('web-contents-created', note);
    return { refs, stop: () => void app.off('web-contents-created', note) };
  });

  // Each key is pressed in the tab that the key before has opened or uncovered.
  for (let round = 0; round < 200; round++) {
    const isSettings = round % 50 === 0;
    await keyboard.press(isSettings ? 'Ctrl+Comma' : 'Ctrl+KeyT');
    await window.expectAsked(isSettings ? 'openSettings' : 'open');
    // Most close while they load. Some are used first.
    if (round % 25 === 0) {
      await window.untilShowing(isSettings ? 'settings.html' : 'home.html');
      await keyboard.press('Escape');
      await window.expectAsked('stop');
    }
    await keyboard.press('Ctrl+KeyW');
    await window.expectAsked('close');
  }
  await expect(titles(window)).toHaveCount(1);
  await made.evaluate(({ stop }) => stop());
  expect(await listeners()).toEqual(before);

  const survivors = () =>
    made.evaluate(({ refs }) => {
      process.getBuiltinModule('v8').setFlagsFromString('--expose-gc');
      process.getBuiltinModule('vm').runInNewContext('gc')();
      // Electron itself keeps contents that closed in the moment between a call of that method and its answer.
      return { made: refs.length, alive: refs.filter((ref) => !ref.unanswered && ref.deref()).length };
    });
  await expect.poll(survivors).toEqual({ made: 200, alive: 0 });
  expect(await made.evaluate(({ refs }) => refs.filter(({ unanswered }) => unanswered).length)).toBeLessThan(20);
});
