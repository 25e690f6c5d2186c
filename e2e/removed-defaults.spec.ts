import { writeFile } from 'node:fs/promises';
import { labelOf, untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const isRegistered = (app, accelerator) =>
  app.electron.evaluate(({ globalShortcut }, accelerator) => globalShortcut.isRegistered(accelerator), accelerator);

test('main lets go of a removed global key, shows its successor in the menu, and takes it back after a reset', async ({
  launch,
}) => {
  const app = await launch('global');
  await untilReady(app);
  await app.electron.evaluate(() =>
    service.setApplicationMenu([{ label: 'File', submenu: [{ id: 'show', command: 'app.show' }] }]),
  );
  const inMain = async () => [
    await isRegistered(app, 'Ctrl+Alt+T'),
    await isRegistered(app, 'Ctrl+F8'),
    await app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('show')?.accelerator),
  ];
  await expect.poll(inMain).toEqual([true, false, 'Ctrl+Alt+T']);

  const [removed, bindings] = ['ctrl+alt+t', 'ctrl+f8'].map((keys) => [{ keys, command: 'app.show' }]);
  await writeFile(app.settingsFile, JSON.stringify({ version: 1, bindings, removed }));
  await expect.poll(inMain).toEqual([false, true, 'Ctrl+F8']);
  await expect.poll(() => labelOf(app, 'app.show')).toBe('Ctrl+F8');

  await app.page.evaluate(() => shortcuts.reset('app.show'));
  await expect.poll(inMain).toEqual([true, false, 'Ctrl+Alt+T']);
});
