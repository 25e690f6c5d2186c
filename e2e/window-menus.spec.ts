import { expect, test } from './support/test.ts';

const saveItem = (app) =>
  app.electron.evaluate(({ Menu }) => {
    const { accelerator, enabled } = Menu.getApplicationMenu().items[0].submenu.items[0];
    return { accelerator, enabled };
  });

async function start(launch) {
  const app = await launch('window-menus');
  const pageOf = (name) => app.electron.windows().find((page) => page.url().endsWith(`#${name}`));
  await expect.poll(() => ['plain', 'bare', 'autoHide', 'frameless'].every(pageOf)).toBe(true);
  await Promise.all(app.electron.windows().map((page) => page.waitForLoadState()));
  await expect.poll(() => app.electron.evaluate(() => 'service' in globalThis)).toBe(true);
  return { app, pageOf };
}

test('a window keeps the menu that the app gave it, or none, through a rebind', async ({ launch }) => {
  const { app, pageOf } = await start(launch);
  const menuIn = async (page) => {
    await app.focus(page);
    return (await app.ran('Ctrl+KeyJ')).join();
  };
  const rebind = async (key) => {
    await app.page.evaluate((key) => shortcuts.ready.then(() => shortcuts.rebind('note.save', key)), key);
    await expect.poll(() => saveItem(app)).toMatchObject({ accelerator: key });
  };

  await app.electron.evaluate(() => windows.plain.setMenu(ownMenu()));
  const opened = app.electron.waitForEvent('window');
  await app.electron.evaluate(async () => (await openWindow()).removeMenu());
  const later = await opened;
  await rebind('F6');
  const menus = [];
  for (const page of [...['plain', 'bare', 'autoHide', 'frameless'].map(pageOf), later]) menus.push(await menuIn(page));
  expect(menus).toEqual(['own', '', 'shared', 'shared', '']);
  expect(await app.electron.evaluate(() => windows.autoHide.isMenuBarVisible())).toBe(false);

  // Given the application menu, a window follows it again.
  await app.electron.evaluate(({ Menu }) => windows.bare.setMenu(Menu.getApplicationMenu()));
  await rebind('F7');
  expect(await menuIn(pageOf('bare'))).toBe('shared');
  await app.electron.evaluate(() => service.setApplicationMenu(null));
  expect([await menuIn(pageOf('bare')), await menuIn(pageOf('plain'))]).toEqual(['', 'own']);
});

test('menus and global keys follow focus between base windows, and between their views', async ({
  launch,
  display,
  keyboard,
}) => {
  const { app } = await start(launch);
  await app.electron.evaluate(async () => {
    const bases = [new BaseWindow({}), new BaseWindow({})];
    const views = [await addView(bases[0], 0), await addView(bases[0], 200), await addView(bases[1], 0)];
    await views[0].executeJavaScript("shortcuts.ready.then(() => shortcuts.setContext('dirty', true))");
    Object.assign(globalThis, { bases, views });
  });
  const focus = async (base, view?) => {
    const id = await app.electron.evaluate((_, base) => bases[base].getNativeWindowHandle().readUInt32LE(0), base);
    const activate = () => display.run('xdotool', ['windowactivate', String(id)]);
    const isFocused = () => app.electron.evaluate((_, base) => bases[base].isFocused(), base);
    await expect.poll(() => activate().then(isFocused)).toBe(true);
    if (view !== undefined) await app.electron.evaluate((_, view) => views[view].focus(), view);
  };
  const untilSave = (enabled) => expect.poll(() => saveItem(app)).toMatchObject({ enabled });
  const runs = () =>
    app.electron.evaluate(() => Promise.all(views.map((view) => view.executeJavaScript('window.ran ?? []'))));

  await focus(0, 0);
  await untilSave(true);
  await focus(1, 2);
  await untilSave(false);
  // The other view of this window can save.
  await focus(0, 1);
  await untilSave(true);
  await focus(1, 2);
  await untilSave(false);
  await focus(0, 0);
  await untilSave(true);
  await app.electron.evaluate(() => views[0].executeJavaScript("shortcuts.rebind('note.save', 'mod+s')"));
  expect(await app.ran('Ctrl+KeyS')).toEqual(['note.save']);

  // This one has no page that could speak for it.
  await app.electron.evaluate(() => void bases.push(new BaseWindow({})));
  await focus(2);
  await untilSave(false);

  await focus(1, 2);
  await launch('basic');
  await keyboard.press('Ctrl+F9');
  await expect.poll(runs).toEqual([[], [], ['note.capture']]);
});
