import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './support/test.ts';

test("commands run beside an app's accelerators and hotkey library, with its users' saved keys", async ({ launch }) => {
  const old = '{ "save": "Ctrl+Shift+S" }';
  const app = await launch('existing', { settings: old });
  const { page } = app;
  await page.evaluate(() => shortcuts.ready);
  expect(await app.ran('Ctrl+KeyS Ctrl+Shift+KeyS Ctrl+KeyN Ctrl+KeyJ')).toEqual(['save', 'library j', 'menu n']);

  await test.step('a key that both have goes to the command', async () => {
    await page.evaluate(() => shortcuts.rebind('save', ['mod+n', 'mod+j']));
    expect(await app.ran('Ctrl+KeyN Ctrl+KeyJ')).toEqual(['save', 'save']);
    expect(await page.evaluate(() => shortcuts.conflicts().map(({ id }) => id))).toEqual(['menu:New Window']);
  });

  await test.step('a second registry, as after a hot reload, is warned of', async () => {
    const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
    await page.evaluate(() => void start());
    expect((await warning).text()).toContain('import.meta.hot?.dispose');
  });

  await app.restart();
  await app.page.evaluate(() => shortcuts.ready);
  expect(await app.ran('Ctrl+Shift+KeyS Ctrl+KeyJ')).toEqual(['save']);
  expect(await app.electron.evaluate(() => service.settingsPath)).toBe(
    join(app.userData, 'keybindings.keywright.json'),
  );
  expect(await readFile(join(app.userData, 'keybindings.json'), 'utf8')).toBe(old);
});
