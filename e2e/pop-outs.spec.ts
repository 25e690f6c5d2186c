import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import type * as Keywright from 'keywright';
import type { App } from './support/electron-app.ts';
import { runExampleInMain } from './support/manual.ts';
import { savedSettings } from './support/registry.ts';
import { serveFolder } from './support/static-server.ts';
import { expect, test } from './support/test.ts';

declare const window: {
  shortcuts: Keywright.Shortcuts;
  library: typeof Keywright;
  popOut: Window;
  popOutTo(url: string): void;
  undo(): void;
  ran?: string[];
};

async function popOut(app: App, url = 'pane.html'): Promise<Page> {
  const opened = app.electron.waitForEvent('window');
  await app.page.evaluate((url) => window.shortcuts.ready.then(() => window.popOutTo(url)), url);
  const page = await opened;
  if (url) await page.waitForSelector('h1');
  await app.focus(page);
  return page;
}

const runs = (app: App) => app.page.evaluate(() => window.ran ?? []);
const layers = (app: App) => app.page.evaluate(() => window.shortcuts.getState().layers.length);
const isEnabled = (app: App, id: string) =>
  app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.enabled, id);

test('a pop-out shares the registry and the menu, through navigation, until it closes', async ({
  launch,
  keyboard,
}) => {
  const app = await launch('pop-out');
  const page = await popOut(app);
  expect(await app.ran('Ctrl+KeyT KeyJ Ctrl+KeyF Space F12')).toEqual([
    'tab.new',
    'list.next',
    'start',
    'end',
    'main.tools',
  ]);
  await expect.poll(() => isEnabled(app, 'tab.new')).toBe(true);
  expect(await isEnabled(app, 'pane.find')).toBe(false);

  await page.focus('input');
  expect(await app.ran('KeyJ Ctrl+KeyK KeyS Ctrl+KeyF')).toEqual(['file.saveAll', 'pane.find']);
  await expect(page.locator('input')).toHaveValue('j');
  await expect.poll(() => isEnabled(app, 'pane.find')).toBe(true);
  await app.electron.evaluate(() => Reflect.get(globalThis, 'service').run('pane.find'));
  await expect.poll(() => runs(app)).toEqual(['pane.find']);
  await app.focus();
  await expect.poll(() => isEnabled(app, 'pane.find')).toBe(false);
  await app.focus(page);

  await page.reload();
  await app.focus(page);
  expect(await app.ran('Ctrl+KeyT'), 'after a reload').toEqual(['tab.new']);

  const server = await serveFolder(fileURLToPath(new URL('apps/pop-out', import.meta.url)));
  try {
    const own = page.url();
    const foreign = new URL('pane.html', server.url).href;
    await app.page.evaluate((url) => window.popOut.location.assign(url), foreign);
    await page.waitForURL(foreign);
    await app.focus(page);
    expect(await app.ran('Ctrl+KeyT'), 'on another origin').toEqual([]);
    await expect.poll(() => isEnabled(app, 'tab.new')).toBe(false);
    await expect(
      app.page.evaluate(() => window.library.listenInWindow(window.shortcuts, window.popOut)),
    ).rejects.toThrow('another origin');
    await app.page.evaluate((url) => window.popOut.location.replace(url), own);
    await page.waitForURL(own);
    await expect.poll(() => isEnabled(app, 'tab.new')).toBe(true);
    await app.focus(page);
    expect(await app.ran('Ctrl+KeyT'), 'back on its own').toEqual(['tab.new']);
  } finally {
    await server.stop();
  }

  await keyboard.down('Space');
  await expect.poll(() => runs(app)).toEqual(['start']);
  await app.page.evaluate(() => window.popOut.close());
  await expect.poll(() => runs(app)).toEqual(['start', 'end']);
  await keyboard.up('Space');
  for (const [argument, cause] of [
    ['popOut', 'is closed'],
    ['null', 'denied'],
    ['null', 'webPreferences.sandbox in setWindowOpenHandler'],
    ['window', 'own window'],
    ['document.body', 'takes the window'],
  ]) {
    await expect(app.page.evaluate(`library.listenInWindow(shortcuts, ${argument})`)).rejects.toThrow(cause);
  }

  const blank = await popOut(app, '');
  await app.page.evaluate(() => {
    window.popOut.document.write('<h1>Written</h1>');
    window.popOut.document.close();
    window.library.listenInWindow(window.shortcuts, window.popOut)();
  });
  await app.focus(blank);
  expect(await app.ran('Ctrl+KeyT'), 'in a written document, after a second call was undone').toEqual(['tab.new']);
  await expect.poll(() => isEnabled(app, 'tab.new')).toBe(true);
  await app.page.evaluate(() => window.undo());
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);
});

test("the manual's handler lets an opener that is not sandboxed share its keys with that page only", async ({
  launch,
}) => {
  const app = await launch('pop-out', { env: { SANDBOX: 'off' } });
  await runExampleInMain(app, 'electron.md', "new URL('inspector.html'");
  await expect(app.page.evaluate(() => window.popOutTo('pane.html'))).rejects.toThrow('got null');
  const page = await popOut(app, 'inspector.html');
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  // Electron 45 returns null where these differ.
  for (const each of [app.page, page]) {
    const view = await app.electron.browserWindow(each);
    expect(await view.evaluate(({ webContents }) => webContents.getLastWebPreferences().sandbox)).toBe(false);
  }
});

test('the palette, the recorder and the other overlays open in the pop-out', async ({ launch, keyboard }, testInfo) => {
  const app = await launch('pop-out');
  const page = await popOut(app);
  const shoot = (name: string) => page.screenshot({ path: testInfo.outputPath(`${name}.png`), animations: 'disabled' });
  const field = page.getByRole('textbox', { name: 'Name' });
  const search = page.getByRole('combobox');
  await field.focus();

  await keyboard.press('Ctrl+Shift+KeyP');
  await expect(search).toBeFocused();
  await expect(page.getByRole('option').first()).toHaveCSS('position', 'absolute');
  await expect(search).toHaveCSS('--_accent', 'rgb(200, 60, 20)');
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
  await shoot('palette');
  expect(await app.ran('KeyF KeyI KeyN KeyD Enter')).toEqual(['pane.find']);
  await expect(field).toBeFocused();

  await keyboard.press('Ctrl+Shift+KeyP KeyT KeyA KeyB Ctrl+Enter');
  await expect(page.locator('.recording-field')).toBeFocused();
  await keyboard.press('Ctrl+KeyU Ctrl+KeyE');
  await expect(page.locator('.recording-field')).toContainText('E');
  await shoot('recorder');
  expect(await app.electron.evaluate(() => Reflect.get(globalThis, 'ran') ?? []), 'no menu item fires').toEqual([]);
  await keyboard.press('Escape');
  await expect(search).toBeFocused();
  await keyboard.press('Ctrl+Enter');
  await expect(page.locator('.recording-field')).toBeFocused();
  await keyboard.press('Ctrl+KeyE Enter');
  await expect.poll(() => savedSettings(app)).toMatchObject({ overrides: { 'tab.new': expect.anything() } });
  await keyboard.press('Escape');
  await expect(field).toBeFocused();
  expect(await app.ran('Ctrl+KeyE')).toEqual(['tab.new']);

  await keyboard.press('F1');
  await expect(page.getByRole('dialog')).toContainText('Find in Pane');
  await shoot('cheatsheet');
  await keyboard.press('Escape');
  await expect(field).toBeFocused();
  await keyboard.press('Ctrl+KeyK');
  await expect(page.locator('keywright-sequence .card')).toContainText('Save All');
  await keyboard.press('KeyS');
  await field.blur();
  await keyboard.press('Ctrl+KeyJ');
  await expect(page.locator('.hint')).toHaveCount(1);
  await shoot('hints');
  await keyboard.press(`Key${await page.locator('.hint').innerText()}`);
  await expect(field).toBeFocused();
  await expect(page.locator('body > :not(main)')).toHaveCount(0);

  // An overlay that is out of sight must not keep the keys.
  await keyboard.press('Ctrl+Shift+KeyP');
  await expect(search).toBeFocused();
  await app.focus();
  await expect.poll(() => layers(app)).toBe(0);
  await keyboard.press('Ctrl+Shift+KeyP');
  await expect(app.page.locator('keywright-palette').getByRole('combobox')).toBeFocused();
  await app.focus(page);
  await expect.poll(() => layers(app)).toBe(0);

  await app.page.evaluate(() => {
    const settings = Object.assign(document.createElement('keywright-settings'), { shortcuts: window.shortcuts });
    window.popOut.document.body.append(settings);
  });
  await expect(page.locator('keywright-settings')).toHaveCSS('--_text', '#1d1f25');
  await shoot('settings');

  await keyboard.press('Ctrl+Shift+KeyP Ctrl+Enter');
  await expect(page.locator('.recording-field')).toBeFocused();
  await app.page.evaluate(() => window.popOut.close());
  await expect.poll(() => layers(app)).toBe(0);
  await app.focus();
  expect(await app.ran('Ctrl+KeyE')).toEqual(['tab.new']);
  await keyboard.press('Ctrl+Shift+KeyP');
  await expect(app.page.locator('keywright-palette').getByRole('combobox')).toBeFocused();
});
