import { writeFile } from 'node:fs/promises';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';
import { openWith } from './support/windows.ts';

const untilItem = (app, id, wanted) =>
  expect
    .poll(() =>
      app.electron.evaluate(({ Menu }, id) => {
        const { label, accelerator, type, checked, enabled, visible } = Menu.getApplicationMenu().getMenuItemById(id);
        return { label, key: accelerator ?? null, type, checked, enabled, visible };
      }, id),
    )
    .toMatchObject(wanted);
const click = (app, id) =>
  app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
const untilGlobals = (app, wanted) =>
  expect
    .poll(() => app.electron.evaluate(() => service.getState().globals.map(({ keys, status }) => `${keys} ${status}`)))
    .toEqual(wanted);
const setContext = (page, name, value) => page.evaluate((it) => shortcuts.setContext(...it), [name, value]);
const DEFAULT_GLOBALS = ['ctrl+alt+n ok', 'ctrl+alt+m ok'];

/** Waits for exactly these runs: main's, then each window's. */
async function untilRan(app, wanted) {
  const runs = [];
  const collect = async () => {
    for (const source of [app.electron, ...app.electron.windows()]) {
      runs.push(...(await source.evaluate(() => globalThis.ran?.splice(0) ?? [])));
    }
    return runs;
  };
  await expect.poll(collect).toEqual(wanted);
}

/** Focuses a webview whose keys are forwarded. Returns a function that takes the keys which were left to it. */
async function embed(app) {
  await app.page.evaluate(async () => {
    const webview = document.body.appendChild(Object.assign(document.createElement('webview'), { src: 'guest.html' }));
    await new Promise((resolve) => webview.addEventListener('did-finish-load', resolve));
    webview.focus();
  });
  await app.electron.evaluate(({ webContents }) => {
    globalThis.guest = webContents.getAllWebContents().find((it) => it.getType() === 'webview');
    service.forwardKeys(guest);
  });
  const inGuest = (code) => app.electron.evaluate((_, code) => guest.executeJavaScript(code), code);
  await inGuest(`left = []; addEventListener('keydown', ({ code }) => /^(Key|Digit)/.test(code) && left.push(code))`);
  await expect.poll(() => inGuest('document.querySelector("input").focus(), document.hasFocus()')).toBe(true);
  return () => inGuest('left');
}

test('menus and global keys go by binding, through edits of the file and a preset', async ({ launch, keyboard }) => {
  test.slow();
  const app = await launch('main-bindings');
  await untilReady(app);
  await untilItem(app, 'first', { label: 'First Tab', key: 'Ctrl+1', enabled: true });
  await untilItem(app, 'last', { label: 'Last Tab', key: null });
  await untilItem(app, 'any', { label: 'Select Tab', key: null });
  for (const id of ['list', 'text']) await untilItem(app, id, { key: 'Ctrl+F' });

  await untilItem(app, 'wrap', { type: 'checkbox', checked: false });
  await app.electron.evaluate(
    () => void Object.assign(globalThis, { tray: service.buildMenu([{ command: 'view.wrap' }]) }),
  );
  await app.ran('Ctrl+KeyJ');
  await untilItem(app, 'wrap', { checked: true });
  expect(await app.electron.evaluate(() => tray.items[0].checked)).toBe(true);
  await click(app, 'wrap');
  await untilItem(app, 'wrap', { checked: false });
  await setContext(app.page, 'locked', true);
  await click(app, 'wrap');
  await untilItem(app, 'wrap', { checked: false });
  await click(app, 'light');
  await untilItem(app, 'light', { type: 'radio', checked: true });
  await untilItem(app, 'dark', { checked: false });
  await setContext(app.page, 'theme', 'system');
  await untilItem(app, 'light', { checked: false });

  await untilGlobals(app, DEFAULT_GLOBALS);
  expect(await app.ran('Ctrl+Alt+KeyL')).toEqual(['show local']);
  const other = await launch('basic');
  await other.ran('Ctrl+Alt+KeyL Ctrl+Alt+KeyM Ctrl+Alt+KeyN');
  await untilRan(app, ['show notes']);

  const bindings = [
    { keys: 'mod+9', command: 'tab.select', args: -1 },
    { keys: 'ctrl+alt+7', command: 'tab.select', args: 6, global: true, when: 'seven' },
    { keys: 'ctrl+alt+w', command: 'view.wrap', global: true },
    { keys: 'ctrl+alt+n', command: 'app.show', args: 'notes', global: false },
  ];
  await setContext(app.page, 'seven', true);
  await setContext(app.page, 'online', true);
  await writeFile(app.settingsFile, JSON.stringify({ version: 1, bindings }));
  await untilItem(app, 'last', { key: 'Ctrl+9' });
  await untilGlobals(app, ['ctrl+alt+7 ok', 'ctrl+alt+w unsupported', 'ctrl+alt+m ok']);
  await other.ran('Ctrl+Alt+KeyN Ctrl+Alt+KeyM Ctrl+Alt+Digit7');
  await untilRan(app, ['show mail', 'tab 6']);

  await app.focus();
  const left = await embed(app);
  await keyboard.press('Ctrl+Digit2 Ctrl+Digit9');
  await untilRan(app, ['tab -1']);
  await expect.poll(left).toEqual(['Digit2']);

  await writeFile(app.settingsFile, JSON.stringify({ version: 1 }));
  await untilGlobals(app, DEFAULT_GLOBALS);
  await app.page.evaluate(() => shortcuts.setPreset('other'));
  await untilGlobals(app, ['ctrl+alt+o ok']);
  await app.restart();
  await untilItem(app, 'wrap', { key: 'Ctrl+U' });
  await untilGlobals(app, ['ctrl+alt+o ok']);
  await keyboard.press('Ctrl+Alt+KeyO');
  await untilRan(app, ['show undefined']);
});

test('commands registered at run time work everywhere, and leave with their page', async ({ launch, keyboard }) => {
  test.slow();
  const app = await launch('main-bindings');
  await untilReady(app);
  await untilItem(app, 'page', { visible: false, enabled: false });
  await untilItem(app, 'main', { visible: true, enabled: false, key: null });

  await app.electron.evaluate(() => {
    const bindings = [{ keys: 'ctrl+alt+g', global: true, args: () => 'global' }];
    globalThis.undo = service.register({
      'plugin.main': { title: 'Main', keys: 'mod+g', args: () => 'own', bindings },
    });
    service.on('plugin.main', (args) => logRun(`main ${args()}`));
  });
  await untilItem(app, 'main', { enabled: true, key: 'Ctrl+G' });
  await keyboard.press('Ctrl+KeyG Ctrl+Alt+KeyG');
  await untilRan(app, ['main own', 'main global']);
  await app.page.evaluate(() => shortcuts.rebind('plugin.main', 'mod+h'));
  await untilItem(app, 'main', { key: 'Ctrl+H' });
  await app.electron.evaluate(() => undo());
  await untilItem(app, 'main', { enabled: false, key: null });
  await expect.poll(() => app.page.evaluate(() => shortcuts.label('plugin.main'))).toBe('');

  const withPlugIn = [...DEFAULT_GLOBALS, 'ctrl+alt+p ok'];
  await app.page.evaluate(() => void Object.assign(window, { undo: plugIn('One', 'mod+b') }));
  await setContext(app.page, 'wrap', true);
  await untilItem(app, 'page', { label: 'One', key: 'Ctrl+B', visible: true, enabled: true });
  await untilGlobals(app, withPlugIn);
  await click(app, 'page');
  await untilRan(app, ['page own']);

  const second = await openWith(app, 'openWindow');
  await app.focus(second);
  await untilItem(app, 'page', { label: 'One', key: null, enabled: false });
  await untilItem(app, 'wrap', { checked: false, enabled: true });
  await keyboard.press('Ctrl+Alt+KeyP');
  await untilRan(app, ['page One']);
  await second.evaluate(() => void plugIn('Two', 'mod+d'));
  await untilItem(app, 'page', { label: 'Two', key: 'Ctrl+D', enabled: true });
  await app.page.evaluate(() => undo());
  await keyboard.press('Ctrl+Alt+KeyP');
  await untilRan(app, ['page Two']);
  await second.reload();
  await untilItem(app, 'page', { visible: false });
  await untilGlobals(app, DEFAULT_GLOBALS);
  await second.evaluate(() => void plugIn('Two', 'mod+d'));
  await untilGlobals(app, withPlugIn);
  await second.close();
  await untilGlobals(app, DEFAULT_GLOBALS);

  await app.focus();
  await untilItem(app, 'wrap', { checked: true });
  await app.page.evaluate(() => void plugIn('One', 'mod+b'));
  const left = await embed(app);
  await keyboard.press('Ctrl+KeyD Ctrl+KeyB');
  await untilRan(app, ['page own']);
  await expect.poll(left).toEqual(['KeyD']);
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.forcefullyCrashRenderer(),
  );
  await untilGlobals(app, DEFAULT_GLOBALS);
});
