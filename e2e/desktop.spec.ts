// The main job on every system. It takes the layout that the desktop has, and expects US letters there.
import { test } from './support/desktop.ts';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { expect } from './support/test.ts';

const isMac = process.platform === 'darwin';
const label = (letter) => (isMac ? `⌘${letter}` : `Ctrl+${letter}`);
const accelerator = (letter) => new RegExp(`^(${isMac ? 'Super|Command|Cmd' : 'Ctrl'})\\+${letter}$`);
const menuKey = (app) =>
  app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items[0].submenu.items[0].accelerator);

/** What ran in the page. Keys arrive in order, so Save marks the end. */
async function ran(app, letter) {
  await app.page.evaluate(() => {
    window.ran = [];
    shortcuts.setContext('dirty', true);
  });
  await app.pressWithMod(letter);
  await app.pressWithMod('s');
  await expect.poll(() => app.page.evaluate(() => window.ran)).toContain('file.save');
  return app.page.evaluate(() => window.ran.slice(0, -1));
}

test('the app starts, and native-keymap reports the layout to main and to the page', async ({ start }) => {
  const app = await start('menus');
  await untilReady(app);
  expect(await app.electron.evaluate(() => service.getState())).toMatchObject({
    layout: { status: 'ok', layout: { name: expect.stringMatching(/\S/) } },
    problems: [],
  });
});

test('a key runs its command, and a rebind shows in the menu, is saved and survives a restart', async ({ start }) => {
  async function expectKey(app, letter, other) {
    expect(await labelOf(app, 'tab.new')).toBe(label(letter));
    await expect.poll(() => menuKey(app)).toMatch(accelerator(letter));
    expect(await ran(app, letter.toLowerCase())).toEqual(['tab.new']);
    expect(await ran(app, other.toLowerCase())).toEqual([]);
  }

  const first = await start('menus');
  await untilReady(first);
  await expectKey(first, 'T', 'E');
  await first.page.evaluate(() => shortcuts.rebind('tab.new', 'mod+e'));
  expect(await savedSettings(first)).toEqual({ version: 1, overrides: { 'tab.new': 'mod+e' } });
  await expectKey(first, 'E', 'T');
  await first.close();

  const second = await start('menus');
  await untilReady(second);
  await expectKey(second, 'E', 'T');
});

test('a global key has a status, which says whether the system gave it to the app', async ({ start }) => {
  const app = await start('global');
  await untilReady(app);
  const outcome = () =>
    app.electron.evaluate(({ globalShortcut }) => ({
      ...service.getState().globals.find(({ id }) => id === 'note.capture'),
      isRegistered: globalShortcut.isRegistered('Ctrl+F9'),
    }));
  await expect.poll(outcome).toMatchObject({ keys: 'ctrl+f9', status: expect.any(String) });
  // On a real desktop another app may have the key.
  const { status, isRegistered, reason } = await outcome();
  expect([
    ['ok', true, undefined],
    ...(process.platform === 'linux' ? [] : [['taken', false, expect.stringContaining('Another app')]]),
  ]).toContainEqual([status, isRegistered, reason]);
});
