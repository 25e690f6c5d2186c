import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';
import { openWith } from './support/windows.ts';

const globalKeys = (app) => app.electron.evaluate(() => service.getState().globals.map(({ keys }) => keys));
const click = (app, id) =>
  app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
const untilRan = (source, wanted) => expect.poll(() => source.evaluate(() => globalThis.ran ?? [])).toEqual(wanted);

/** Registers a global command in a page. Its handler logs the keys of that page's definition. */
const registerIn = (page, id, keys) =>
  page.evaluate(
    ([id, keys]) => {
      shortcuts.register({ [id]: { title: id, keys, global: true } });
      shortcuts.on(id, () => void Object.assign(window, { ran: [...(window.ran ?? []), keys] }));
    },
    [id, keys],
  );

test("a page whose next load fails takes its commands along, and main's handlers still work", async ({
  launch,
  keyboard,
}) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  await app.electron.evaluate(() => {
    service.register({ 'plugin.main': { title: 'Reload', keys: 'mod+g' } });
    service.on('plugin.main', () => logRun('main'));
  });
  await registerIn(app.page, 'x', 'ctrl+alt+x');
  await app.page.evaluate(
    () =>
      new Promise((resolve) => {
        const frame = Object.assign(document.createElement('iframe'), { src: 'missing.html', onload: resolve });
        document.body.append(frame);
      }),
  );
  await expect.poll(() => globalKeys(app)).toContain('ctrl+alt+x');

  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0]
      .loadFile('missing.html')
      .catch(() => {}),
  );
  await expect.poll(() => globalKeys(app)).not.toContain('ctrl+alt+x');
  await click(app, 'main');
  await untilRan(app.electron, ['main']);
  await app.focus();
  await keyboard.press('Ctrl+KeyG');
  await untilRan(app.electron, ['main', 'main']);
});

test('a window that loads in the background does not count as the one that had focus last', async ({
  launch,
  keyboard,
}) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  const second = await openWith(app, 'openWindow');
  await app.focus(second);
  await app.focus();
  await registerIn(app.page, 'x', 'ctrl+alt+x');
  await launch('basic');

  const [hidden] = await Promise.all([
    app.electron.waitForEvent('window'),
    app.electron.evaluate(({ app, BrowserWindow }) => {
      const webPreferences = { preload: `${app.getAppPath()}/preload.js` };
      return new BrowserWindow({ show: false, webPreferences }).loadFile('index.html');
    }),
  ]);
  await second.reload();
  for (const [page, keys] of [
    [hidden, 'ctrl+alt+y'],
    [second, 'ctrl+alt+z'],
  ]) {
    await registerIn(page, 'x', 'ctrl+alt+x');
    await registerIn(page, keys, keys);
    await expect.poll(() => globalKeys(app)).toContain(keys);
  }
  await keyboard.press('Ctrl+Alt+KeyX');
  await untilRan(app.page, ['ctrl+alt+x']);

  await app.page.reload();
  await registerIn(app.page, 'x', 'ctrl+alt+x');
  await registerIn(app.page, 'w', 'ctrl+alt+w');
  await expect.poll(() => globalKeys(app)).toContain('ctrl+alt+w');
  await keyboard.press('Ctrl+Alt+KeyX');
  await untilRan(app.page, ['ctrl+alt+x']);
});

test('a grabbed key runs where it is defined, though the last window gives that id another', async ({
  launch,
  keyboard,
}) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  await registerIn(app.page, 'x', 'ctrl+alt+x');
  await app.electron.evaluate(() => {
    service.register({ y: { title: 'Y', keys: 'ctrl+alt+y', global: true } });
    service.on('y', () => logRun('main'));
  });
  await registerIn(app.page, 'y', 'ctrl+alt+b');
  const second = await openWith(app, 'openWindow');
  await app.focus(second);
  await registerIn(second, 'x', 'ctrl+alt+a');
  await registerIn(second, 'y', 'ctrl+alt+b');
  await registerIn(second, 'z', 'ctrl+alt+z');
  await expect.poll(() => globalKeys(app)).toEqual(expect.arrayContaining(['ctrl+alt+x', 'ctrl+alt+y', 'ctrl+alt+z']));

  await launch('basic');
  await keyboard.press('Ctrl+Alt+KeyX Ctrl+Alt+KeyY');
  await untilRan(app.page, ['ctrl+alt+x']);
  await untilRan(app.electron, ['main']);
});

test("main's handler runs from the key of a page's command whose arguments cannot leave the page", async ({
  launch,
  keyboard,
}) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  await app.page.evaluate(() => void shortcuts.register({ x: { title: 'X', keys: 'f6', args: () => 1 } }));
  await registerIn(app.page, 'y', 'ctrl+alt+y');
  await expect.poll(() => globalKeys(app)).toContain('ctrl+alt+y');
  await app.electron.evaluate(() => void service.on('x', (args) => logRun(`main ${args}`)));
  await app.settle();
  await keyboard.press('F6');
  await untilRan(app.electron, ['main undefined']);
});

test("two pages' global commands do not compete, and each page keeps its own keys", async ({ launch, keyboard }) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  const second = await openWith(app, 'openWindow');
  await registerIn(app.page, 'own.first', 'ctrl+alt+x');
  await registerIn(second, 'own.second', 'ctrl+alt+x');
  await registerIn(app.page, 'own.both', 'ctrl+alt+y');
  await registerIn(second, 'own.both', 'ctrl+alt+z');
  const statuses = () =>
    service
      .getState()
      .globals.filter(({ id }) => id.startsWith('own.'))
      .map(({ id, keys, status }) => `${id} ${keys} ${status}`)
      .sort();
  await expect
    .poll(() => app.electron.evaluate(statuses))
    .toEqual([
      'own.both ctrl+alt+y ok',
      'own.both ctrl+alt+z ok',
      'own.first ctrl+alt+x ok',
      'own.second ctrl+alt+x ok',
    ]);

  await app.focus();
  await launch('basic');
  await keyboard.press('Ctrl+Alt+KeyX');
  await untilRan(app.page, ['ctrl+alt+x']);
  await keyboard.press('Ctrl+Alt+KeyZ');
  await untilRan(second, ['ctrl+alt+z']);
});
