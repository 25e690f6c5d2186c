import { expect } from '@playwright/test';
import { electronRuntime } from '../scripts/setup/electron.mjs';
import { test } from './support/portal.ts';
import { labelOf } from './support/registry.ts';

// Electron is real here and the portal is a stand-in, so what these tests say of a desktop is modelled.

test.skip(() => Number.parseInt(electronRuntime().version, 10) < 38, 'This Electron does not use the portal.');

const statusOf = (app, id = 'app.show') =>
  app.electron.evaluate((_, id) => service.getState().globals.find((status) => status.id === id), id);
const untilStatus = (app, status, reason?) =>
  expect.poll(() => statusOf(app).then((it) => [it?.status, it?.reason])).toEqual([status, reason]);
const rebind = (app, keys, id = 'app.show') =>
  app.page.evaluate(([id, keys]) => shortcuts.rebind(id, keys), [id, keys]);
const takeRuns = () => globalThis.ran?.splice(0) ?? [];
const untilRan = (source, ran) => expect.poll(() => source.evaluate(takeRuns)).toEqual(ran);
const unheard = (label) => expect.stringContaining(`The desktop has not sent ${label} yet.`);

/** Leaves the app with no focused window, as if another app had focus. */
async function hide(app) {
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  await expect.poll(() => app.electron.evaluate(({ BrowserWindow }) => !BrowserWindow.getFocusedWindow())).toBe(true);
}

test('on Dvorak the desktop is asked for the labelled key alone, and for no media key', async ({
  display,
  launch,
  portal,
}) => {
  await display.setLayout('us', 'dvorak');
  const settings = { overrides: { 'app.show': 'ctrl+alt+n', 'note.capture': 'mediaplaypause' } };
  const app = await launch('global', { env: portal.env, settings });
  await untilStatus(app, 'unconfirmed', unheard('Ctrl+Alt+B'));
  await expect.poll(portal.held).toEqual(['CTRL+ALT+b']);
  expect(await statusOf(app, 'note.capture')).toMatchObject({
    status: 'unsupported',
    reason: expect.stringContaining('system-wide on this desktop (Wayland)'),
  });

  await portal.press('CTRL+ALT+b');
  await untilRan(app.electron, ['app.show']);
  await untilStatus(app, 'ok');

  // A new page does not know the layout at first.
  await app.page.reload();
  await expect.poll(() => labelOf(app, 'app.show')).toBe('Ctrl+Alt+B');
  await hide(app);
  await expect.poll(() => portal.press('CTRL+ALT+b')).toBe(true);
  await untilRan(app.electron, ['app.show']);
  expect(await portal.held()).toEqual(['CTRL+ALT+b']);
});

test('a key that the desktop keeps reaches the recorder and the page', async ({ keyboard, launch, portal }) => {
  const app = await launch('global', { env: { ...portal.env, MENU_BAR: '1' } });
  await expect.poll(portal.held).toEqual(['CTRL+ALT+t']);
  const record = async () => {
    await app.page.evaluate(() => void recorder.start());
    await keyboard.down('Ctrl+Alt');
    await portal.press('CTRL+ALT+t');
    await expect.poll(() => app.page.evaluate(() => recorder.getState().keys)).toBe('mod+alt+t');
    await keyboard.up('Ctrl+Alt');
    await app.page.evaluate(() => recorder.cancel());
  };
  await record();
  expect(await app.electron.evaluate(takeRuns)).toEqual([]);

  await rebind(app, 'ctrl+alt+u');
  await expect.poll(portal.held).toEqual(['CTRL+ALT+t', 'CTRL+ALT+u']);
  await portal.press('CTRL+ALT+u');
  await untilRan(app.electron, ['app.show']);
  await untilStatus(app, 'ok');
  await record();

  await rebind(app, 'ctrl+alt+t', 'note.save');
  await app.page.evaluate(() => shortcuts.setContext('dirty', true));
  await keyboard.down('Ctrl+Alt');
  await portal.press('CTRL+ALT+t');
  await untilRan(app.page, ['note.save']);
  await keyboard.up('Ctrl+Alt');
  // The menu bar has not taken the focus, so the page still gets keys.
  expect(await app.ran('Ctrl+F9')).toEqual(['note.capture']);

  // The new key has been heard, so the old one stands in for it no more.
  await hide(app);
  await portal.press('CTRL+ALT+t');
  await portal.press('CTRL+ALT+u');
  await expect.poll(() => app.electron.evaluate(() => ran)).toContain('app.show');
  expect([await app.page.evaluate(takeRuns), await app.electron.evaluate(takeRuns)]).toEqual([[], ['app.show']]);
});

test('after a rebind on a second launch the old key works, and the new one after a restart', async ({
  launch,
  portal,
}) => {
  const app = await launch('global', { env: portal.env });
  await expect.poll(portal.held).toEqual(['CTRL+ALT+t']);
  const sessions = await portal.sessions();
  await app.restart();
  await expect.poll(portal.sessions).toBe(sessions + 1);
  await portal.press('CTRL+ALT+t');
  await untilRan(app.electron, ['app.show']);

  await rebind(app, 'ctrl+alt+u');
  const advice =
    'The new key may work in other apps only after you restart this app. Until it does, use Ctrl+Alt+T there.';
  await untilStatus(app, 'unconfirmed', advice);
  expect(await app.ran('Ctrl+Alt+KeyU')).toEqual(['app.show']);
  await hide(app);
  await portal.press('CTRL+ALT+t');
  await untilRan(app.electron, ['app.show']);
  expect(await portal.held()).toEqual(['CTRL+ALT+t']);

  await app.restart();
  await expect.poll(portal.held).toContain('CTRL+ALT+u');
  await portal.press('CTRL+ALT+u');
  await untilRan(app.electron, ['app.show']);
  await untilStatus(app, 'ok');
});

test.describe('on GNOME', () => {
  test.use({ desktop: 'GNOME' });

  test('with the portal switched off, the status says so and the key works in the app', async ({ launch, portal }) => {
    const app = await launch('global', { env: { ...portal.env, NO_PORTAL: '1' } });
    await untilStatus(
      app,
      'unsupported',
      expect.stringContaining('switched off in this app on this desktop (Wayland)'),
    );
    expect(await app.ran('Ctrl+Alt+KeyT')).toEqual(['app.show']);
    expect(await portal.sessions()).toBe(0);
  });
});
