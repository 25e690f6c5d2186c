import type { Shortcuts } from 'keywright';
import { type App, activate } from './support/electron-app.ts';
import { expect, test } from './support/test.ts';
import { until } from './support/wait.ts';

declare const window: { shortcuts: Shortcuts; ran?: string[] };

const inTools = (app: App, code: string) =>
  app.electron.evaluate(
    ({ BrowserWindow }, code) =>
      BrowserWindow.getAllWindows()[0]?.webContents.devToolsWebContents?.mainFrame.executeJavaScript(code),
    code,
  );
const FOCUSED = `(() => {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
})()`;
/** The console of a new profile refuses a paste until "allow pasting" is typed into it, which stores this setting. */
const ALLOW_PASTING = `import('./core/common/common.js').then(({ Settings }) =>
  Settings.Settings.instance().createSetting('disable-self-xss-warning', false).set(true))`;

test('keys that main handles work in DevTools, which keep their own', async ({ display, launch, keyboard }) => {
  test.slow();
  const app = await launch('pop-out');
  await app.page.evaluate(() => window.shortcuts.ready);
  const inMain = () => app.electron.evaluate(() => Reflect.get(globalThis, 'ran') ?? []);
  /** F12 comes last, so that all before it has been dealt with once it has run. */
  const ran = async (chords: string) => {
    await app.electron.evaluate(() => Reflect.set(globalThis, 'ran', []));
    await keyboard.press(`${chords} F12`);
    await expect.poll(inMain).toContain('main.tools');
    await inTools(app, '0');
    return inMain();
  };
  const open = async (mode: 'bottom' | 'detach') => {
    await app.electron.evaluate(async ({ BrowserWindow }, mode) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const opened = new Promise((resolve) => webContents.once('devtools-opened', resolve));
      webContents.openDevTools({ mode });
      await opened;
    }, mode);
    await expect
      .poll(
        async () => {
          await app.electron.evaluate(({ BrowserWindow }) =>
            BrowserWindow.getAllWindows()[0].webContents.devToolsWebContents.focus(),
          );
          return inTools(app, `DevToolsAPI.showPanel('console'); document.hasFocus() && ${FOCUSED}.isContentEditable`);
        },
        { timeout: 45_000 },
      )
      .toBe(true);
  };

  await open('bottom');
  await inTools(app, ALLOW_PASTING);
  expect(await ran('Ctrl+KeyT Ctrl+Alt+KeyN Ctrl+Alt+KeyM WakeUp KeyW')).toEqual([
    'main.window',
    'main.window',
    'main.tools',
  ]);
  expect(await ran('Ctrl+Alt+KeyM Escape')).toEqual(['main.tools']);
  expect(await ran('KeyQ KeyW Ctrl+KeyA Ctrl+KeyX Ctrl+KeyV Ctrl+KeyV')).toEqual(['main.tools']);
  await expect.poll(() => inTools(app, `${FOCUSED}.textContent`)).toBe('qwqw');
  expect(await app.page.evaluate(() => window.ran ?? [])).toEqual([]);

  await app.page.evaluate(() => window.shortcuts.setContext('locked', true));
  await expect.poll(() => ran('Ctrl+Alt+KeyN')).toEqual(['main.tools']);
  await app.page.evaluate(() => {
    window.shortcuts.setContext('locked', false);
    return window.shortcuts.rebind('main.window', 'mod+alt+b');
  });
  await expect.poll(() => ran('Ctrl+Alt+KeyB')).toEqual(['main.window', 'main.tools']);
  expect(await ran('Ctrl+Alt+KeyN')).toEqual(['main.tools']);

  // With no registry, the menu has F12 as a real accelerator.
  await app.page.evaluate(() => window.shortcuts.dispose());
  expect(await ran('Ctrl+Alt+KeyB')).toEqual(['main.window', 'main.tools']);
  expect(await ran('Ctrl+Alt+KeyB')).toEqual(['main.window', 'main.tools']);

  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const closed = new Promise((resolve) => webContents.once('devtools-closed', resolve));
    webContents.closeDevTools();
    await closed;
  });
  await app.page.reload();
  await open('detach');
  // Detached DevTools can claim the focus while X still gives it to the page.
  await until('the window of DevTools to get X focus', async () => {
    const id = await display.run('xdotool', ['search', '--sync', '--onlyvisible', '--name', '^Developer Tools']);
    return activate(display, id);
  });
  expect(await ran('Ctrl+Alt+KeyB')).toEqual(['main.window', 'main.tools']);
  expect(await ran('Ctrl+KeyP'), 'DevTools open a file with it').toEqual(['main.tools']);

  await keyboard.press('Escape');
  await app.electron.evaluate(({ BrowserWindow }) => {
    Reflect.get(globalThis, 'service').on('main.tools', (_, { page }) => page.toggleDevTools());
    void BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('debugger');
  });
  await expect.poll(() => inTools(app, `Boolean(document.querySelector('[aria-label="sources"]'))`)).toBe(true);
  await keyboard.press('F12');
  const isOpen = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.isDevToolsOpened());
  await expect.poll(isOpen, 'F12 closes them while the page is at a breakpoint').toBe(false);
});
