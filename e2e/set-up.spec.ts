import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/command.mjs';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';
import { openWith, overridesIn, problemsIn, rebindIn } from './support/windows.ts';

test('a call in the wrong process, or a second call, says what to do and breaks nothing', async ({ launch }) => {
  const app = await launch('windows');
  await expect(app.electron.evaluate(() => setUp())).rejects.toThrow('setupShortcuts() was called twice.');
  await expect(app.electron.evaluate(() => exposeShortcuts())).rejects.toThrow('must run in a preload script');

  const raw = await openWith(app, 'openRaw', app.page.url());
  await expect(raw.evaluate('raw.exposeShortcuts()')).rejects.toThrow('exposeShortcuts() was called twice.');
  const withNode = await openWith(app, 'openWindow', 'index.html', {
    sandbox: false,
    nodeIntegration: true,
    contextIsolation: false,
  });
  const main = JSON.stringify(join(root, 'dist/main.cjs'));
  await expect(withNode.evaluate(`require(${main}).setupShortcuts({ commands: {} })`)).rejects.toThrow(
    "must run in Electron's main process",
  );

  expect(await rebindIn(app.page, 'tab.new', 'mod+n')).toBe('saved');
  await app.focus();
  expect(await app.ran('Ctrl+KeyN')).toEqual(['tab.new']);
});

test('a page says that main is not set up, and catches up once it is', async ({ launch }) => {
  const app = await launch('windows', { env: { LATE: '1' }, settings: { overrides: { 'tab.new': 'mod+n' } } });
  const alert = app.page.locator('keywright-settings').getByRole('alert');
  await expect(alert).toContainText('Call setupShortcuts({ commands })');
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);

  await app.electron.evaluate(() => setUp());
  await untilReady(app);
  await expect(alert).toHaveCount(0);
  expect(await app.ran('Ctrl+KeyN')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);

  await app.electron.evaluate(() => service.dispose());
  expect(await rebindIn(app.page, 'tab.close', null)).toContain('not set up in the main process');
  await app.electron.evaluate(() => setUp());
  expect(await rebindIn(app.page, 'tab.close', null)).toBe('saved');
  expect([await overridesIn(app.page), await problemsIn(app.page)]).toEqual([
    { 'tab.new': ['mod+n'], 'tab.close': [] },
    [],
  ]);
});

test('without the preload, the page says so and saves in localStorage', async ({ launch }) => {
  const app = await launch('windows', { env: { NO_PRELOAD: '1' } });
  await expect(app.page.locator('keywright-settings').getByRole('alert')).toContainText('exposeShortcuts()');
  expect(await rebindIn(app.page, 'tab.new', 'mod+n')).toBe('saved');
  await app.page.reload();
  await app.focus();
  expect(await app.ran('Ctrl+KeyN')).toEqual(['tab.new']);
  expect(await app.page.evaluate(() => localStorage.getItem('keywright'))).toContain('"tab.new":"mod+n"');
  expect(existsSync(app.settingsFile)).toBe(false);
});
