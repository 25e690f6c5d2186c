import type { WebContents } from 'electron';
import type { Shortcuts } from 'keywright';
import type { ShortcutService } from 'keywright/main';
import type { App } from './support/electron-app.ts';
import { expect, test } from './support/test.ts';

declare const window: { shortcuts: Shortcuts; ran?: string[] };
declare const global: { service: ShortcutService; guest: WebContents; undo(): void; listeners(): number[] };

type Kind = 'webview' | 'view' | 'window';

/** Embeds a page, forwards its keys and focuses its text field. */
async function embed(app: App, kind: Kind, reserved?: string[]) {
  await app.page.evaluate(async (kind) => {
    await window.shortcuts.ready;
    if (kind !== 'webview') return;
    const webview = document.createElement('webview');
    webview.setAttribute('src', 'guest.html');
    document.querySelector('main')?.append(webview);
    await new Promise((resolve) => webview.addEventListener('did-finish-load', resolve));
    webview.focus();
  }, kind);
  await app.electron.evaluate(
    async ({ app, BrowserView, BrowserWindow, WebContentsView, webContents }, { kind, reserved }) => {
      const [window] = BrowserWindow.getAllWindows();
      if (!window) throw new Error('The app has no window.');
      const host = window.webContents;
      // Before 30, a class of this name is internal and works differently.
      const hasViews = Number.parseInt(process.versions.electron, 10) >= 30;
      const view = kind === 'view' ? new (hasViews ? WebContentsView : BrowserView)() : undefined;
      const guest =
        webContents.getAllWebContents().find((it) => it.getType() === 'webview') ??
        (view ?? new BrowserWindow()).webContents;
      global.guest = guest;
      global.listeners = () => [app.listenerCount('browser-window-blur'), host.listenerCount('destroyed')];
      global.undo = global.service.forwardKeys(guest, { reserved, host: kind === 'window' ? host : undefined });
      if (view) {
        if (hasViews) window.contentView.addChildView(view);
        else window.addBrowserView(view);
        view.setBounds({ x: 0, y: 100, width: 400, height: 300 });
      }
      if (kind !== 'webview') {
        await guest.loadFile('guest.html');
        guest.focus();
      }
    },
    { kind, reserved },
  );
  const inGuest = (code: string) => app.electron.evaluate((_, code) => global.guest.executeJavaScript(code), code);
  await expect.poll(() => inGuest('document.querySelector("input").focus(), document.hasFocus()')).toBe(true);
  return {
    inGuest,
    typed: () => inGuest('document.querySelector("input").value'),
    /** What ran in the host, and the keys that the embedded page got. */
    press: async (keys: string) => [await app.ran(keys), await inGuest('heard.splice(0)')],
  };
}

const runsOf = (app: App) => () => app.page.evaluate(() => window.ran ?? []);

for (const kind of ['webview', 'view', 'window'] as const) {
  test(`bound chords in a ${kind} run once in the host, and other keys reach the page`, async ({ launch }) => {
    const app = await launch('embedded', { env: { WITH_MENU: '1' } });
    const { press, typed } = await embed(app, kind);
    expect(await press('Ctrl+KeyT')).toEqual([['tab.new'], []]);
    expect(await press('KeyJ Ctrl+KeyG Ctrl+KeyP Ctrl+KeyC')).toEqual([[], ['KeyJ', 'KeyG', 'KeyP', 'KeyC']]);
    expect(await press('Ctrl+KeyK KeyS Ctrl+KeyK Ctrl+KeyC Ctrl+KeyK KeyS KeyS')).toEqual([
      ['file.saveAll', 'file.copyPath', 'file.saveAll'],
      ['KeyS'],
    ]);
    expect(await press('Ctrl+KeyK KeyJ KeyS'), 'a broken sequence').toEqual([[], ['KeyJ', 'KeyS']]);
    expect(await typed()).toBe('jsjs');

    await app.electron.evaluate(() => global.undo());
    expect(await press('Ctrl+KeyI')).toEqual([[], ['KeyI']]);
  });

  test(`repeats and releases in a ${kind} are as in the page`, async ({ launch, keyboard }) => {
    const app = await launch('embedded');
    const { inGuest } = await embed(app, kind);
    const runs = runsOf(app);
    await inGuest('addEventListener("keyup", ({ code }) => heard.push("up " + code))');
    await app.electron.evaluate(() => {
      global.guest.on('before-input-event', (_, { isAutoRepeat }) => {
        if (isAutoRepeat) Object.assign(global, { hasRepeated: true });
      });
    });
    await keyboard.down('F8');
    await expect.poll(() => app.electron.evaluate('global.hasRepeated')).toBe(true);
    expect(await runs()).toEqual(['voice.talk']);
    await keyboard.up('F8');
    await expect.poll(runs).toEqual(['voice.talk', 'voice.stop']);
    expect(await inGuest('heard')).toEqual([]);

    await keyboard.down('Ctrl+KeyU');
    await expect.poll(async () => (await runs()).filter((id) => id === 'view.zoom').length).toBeGreaterThan(2);
    await keyboard.up('Ctrl+KeyU');
    await expect.poll(() => inGuest('heard')).toEqual(['up ControlLeft']);
  });
}

test('forwarding follows rebinds, context, pauses and the timeout of a sequence', async ({ launch }) => {
  const app = await launch('embedded');
  const { press } = await embed(app, 'webview', ['mod+i']);
  expect(await press('Ctrl+KeyI Ctrl+KeyC')).toEqual([['edit.copy'], ['KeyI']]);
  await app.page.evaluate(() => {
    window.shortcuts.setContext('printable', true);
    return window.shortcuts.rebind('tab.new', 'mod+n');
  });
  expect(await press('Ctrl+KeyT Ctrl+KeyN Ctrl+KeyP')).toEqual([['tab.new', 'file.print'], ['KeyT']]);

  const pending = () => app.page.evaluate(() => window.shortcuts.getState().pending);
  await app.ran('Ctrl+KeyK');
  await expect.poll(pending).toEqual([]);
  expect(await press('KeyS')).toEqual([[], ['KeyS']]);
  await app.page.evaluate(() => void window.shortcuts.pause());
  expect(await press('Ctrl+KeyN')).toEqual([[], ['KeyN']]);
});

test('in an embedded page a click ends a sequence, and Escape does nothing else', async ({ display, launch }) => {
  const app = await launch('embedded');
  const { press, typed } = await embed(app, 'webview');
  expect(await press('Ctrl+KeyK Escape KeyS')).toEqual([[], ['KeyS']]);

  const { x, y } = await app.page.evaluate(() => {
    const { left, top } = document.querySelector('webview').getBoundingClientRect();
    return { x: screenX + left + 100, y: screenY + outerHeight - innerHeight + top + 18 };
  });
  const click = `mousemove ${Math.round(x)} ${Math.round(y)} click 1`;
  await display.run('xdotool', `keydown 37 key 45 keyup 37 ${click} key 39`.split(' '));
  await app.settle();
  expect([await typed(), await app.page.evaluate(() => window.ran ?? [])]).toEqual(['ss', []]);
});

test('AltGr and composed text are never taken, even in a sequence', async ({ display, launch }) => {
  await display.setLayout('de');
  const app = await launch('embedded', { settings: { version: 1, matchByTypedKey: true } });
  const { typed } = await embed(app, 'webview');
  expect(await app.ran('AltGr+KeyQ Ctrl+KeyK AltGr+KeyQ Ctrl+KeyK Equal KeyS')).toEqual([]);
  expect(await typed()).toBe('@@ś');
});

test("the embedded page's own events run nothing", async ({ launch }) => {
  const app = await launch('embedded');
  const { inGuest } = await embed(app, 'webview');
  await inGuest(`dispatchEvent(new KeyboardEvent('keydown', { key: 't', code: 'KeyT', ctrlKey: true }))`);
  await app.settle();
  expect(await inGuest('heard')).toEqual(['KeyT']);
  expect(await runsOf(app)()).toEqual([]);
});

test('a hold in a webview ends when its window loses focus', async ({ launch, keyboard }) => {
  const app = await launch('embedded');
  await embed(app, 'webview');
  await keyboard.down('F8');
  await expect.poll(runsOf(app)).toEqual(['voice.talk']);
  await app.electron.evaluate(({ BrowserWindow }) => new BrowserWindow().focus());
  await expect.poll(runsOf(app)).toEqual(['voice.talk', 'voice.stop']);
  await keyboard.up('F8');
});

test('a second call replaces the first, and nothing is left once the guest is gone', async ({ launch }) => {
  const app = await launch('embedded');
  const { press } = await embed(app, 'webview');
  const listeners = () => app.electron.evaluate(() => global.listeners());
  await app.electron.evaluate(() => global.undo());
  const before = await listeners();
  for (const _ of [1, 2]) await app.electron.evaluate(() => void global.service.forwardKeys(global.guest));
  expect(await press('Ctrl+KeyT')).toEqual([['tab.new'], []]);
  expect(await listeners()).toEqual(before);
  await app.page.evaluate(() => document.querySelector('webview')?.remove());
  await expect.poll(listeners).toEqual(before);
});

test('nothing is left on the guest once the host is gone', async ({ launch }) => {
  const app = await launch('embedded');
  await embed(app, 'window');
  const listeners = () => app.electron.evaluate(() => global.guest.listenerCount('before-input-event'));
  expect(await listeners()).toBe(1);
  await app.page.close();
  await expect.poll(listeners).toBe(0);
});

test('bad arguments are refused with the fix', async ({ launch }) => {
  const app = await launch('embedded');
  await embed(app, 'webview');
  const call = (args: string) => app.electron.evaluate(`service.forwardKeys(${args})`);
  await expect(call('{}')).rejects.toThrow('as in view.webContents');
  await expect(call('guest, { host: {} }')).rejects.toThrow('as in window.webContents');
  await expect(call('guest, { host: guest }')).rejects.toThrow('Name another page');
  await expect(call('guest, { reserved: ["ctlr+c"] }')).rejects.toThrow('Did you mean "ctrl"');
  await expect(call('guest, { reserved: ["mod+k s"] }')).rejects.toThrow('Reserve its first chord');
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
});

test('a handler within an element around the webview gets its forwarded key', async ({ launch }) => {
  const app = await launch('embedded');
  await embed(app, 'webview');
  await app.settle();
  expect(await app.ran('Ctrl+KeyF')).toEqual(['pane.find']);
});
