import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

async function expectSwitchToWorkOnDvorak(app, keyboard) {
  const { preference } = settingsPage(app.page, keyboard);
  await expect.poll(() => app.page.evaluate(() => shortcuts.getState().layoutSource)).toBe('browser');
  expect(await labelOf(app, 'tab.new')).toBe('Ctrl+Y');
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyK')).toEqual([]);
  await preference.check();
  expect(await app.ran('Ctrl+KeyK')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);
  await expect.poll(() => savedSettings(app)).toMatchObject({ matchByTypedKey: true });
}

test('with native-keymap missing, the switch still works', async ({ display, keyboard, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('basic', { nativeKeymap: false });
  await untilReady(app, 'missing');
  await expectSwitchToWorkOnDvorak(app, keyboard);
});

test('with the layout channel never answering, the switch still works', async ({ display, keyboard, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('held-channel', { env: { HELD_CHANNEL: 'keywright:layout' } });
  await untilReady(app, 'stalled');
  await expectSwitchToWorkOnDvorak(app, keyboard);
});

test('a layout that arrives late still applies', async ({ display, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('held-channel', { env: { HELD_CHANNEL: 'keywright:layout' } });
  await untilReady(app, 'stalled');
  await app.electron.evaluate(() => globalThis.release());
  await untilReady(app);
  expect(await labelOf(app, 'tab.new')).toBe('Ctrl+Y');
});

test('during start-up a rebound key never runs its old command', async ({ launch }) => {
  const app = await launch('held-channel', {
    env: { HELD_CHANNEL: 'keywright:settings' },
    settings: { version: 1, overrides: { 'tab.close': 'mod+d', 'tab.new': 'mod+w' } },
  });
  // The page starts again with its clock stopped, so that a slow machine cannot run into its time limit.
  await app.page.clock.install({ time: 0 });
  await app.page.clock.pauseAt(3_600_000);
  await app.page.reload();
  await app.focus();

  expect(await app.ran('Ctrl+KeyW Ctrl+KeyT')).toEqual([]);
  expect(await app.page.evaluate(() => shortcuts.getState().ready)).toBe(false);

  await app.electron.evaluate(() => globalThis.release());
  await untilReady(app);
  expect(await app.page.evaluate(() => window.ran ?? []), 'replayed presses').toEqual([]);
  expect(await app.ran('Ctrl+KeyW Ctrl+KeyT Ctrl+KeyD')).toEqual(['tab.new', 'tab.close']);
});

for (const ORDER of [
  'awaited before ready',
  'not awaited, before ready',
  'not awaited, after ready',
  'after the window has loaded',
]) {
  test(`the page gets the saved keys when setupShortcuts is called ${ORDER}`, async ({ launch }) => {
    const app = await launch('start-order', { env: { ORDER }, settings: { overrides: { 'tab.new': 'mod+e' } } });
    await untilReady(app);
    expect(await app.page.evaluate(() => shortcuts.getState().problems)).toEqual([]);
    expect(await app.ran('Ctrl+KeyT Ctrl+KeyE')).toEqual(['tab.new']);
    expect(await labelOf(app, 'tab.new')).toBe('Ctrl+E');
  });
}

test('an app that also opens a window on activate or second-instance gets one, with its saved keys', async ({
  launch,
}) => {
  const env = { ORDER: 'in an app that is activated as it starts' };
  const app = await launch('start-order', { env, settings: { overrides: { 'tab.new': 'mod+e' } } });
  await expect.poll(() => app.electron.evaluate(() => globalThis.isStarted)).toBe(true);
  expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  await untilReady(app);
  expect(await app.ran('Ctrl+KeyT Ctrl+KeyE')).toEqual(['tab.new']);
});
