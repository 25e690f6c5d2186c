// Several pages in one window: who gets a key, and what the menu follows.
import { electronMajor } from './support/electron-app.ts';
import { untilReady } from './support/registry.ts';
import { serveFolder } from './support/static-server.ts';
import { expect, test } from './support/test.ts';

test.skip(electronMajor() < 35, 'These need WebContentsView and focusedFrame.');

async function start(launch, keyboard) {
  const app = await launch('views');
  await untilReady(app);
  const inView = (code) => app.electron.evaluate((_, code) => view.executeJavaScript(code), code);
  /** All that has run, in main and in the app's pages, since the last call. */
  const takeRuns = () =>
    app.electron.evaluate(async ({ webContents }) => {
      const pages = webContents.getAllWebContents().filter((it) => it.getURL().includes('index.html'));
      const lists = await Promise.all(pages.map((it) => it.executeJavaScript('globalThis.ran?.splice(0) ?? []')));
      return [...lists.flat(), ...(globalThis.ran?.splice(0) ?? [])];
    });
  return {
    app,
    inView,
    async addView(url, { isOwn = false, isForwarded = false } = {}) {
      await app.electron.evaluate(
        async (_, [url, isOwn, isForwarded]) => {
          globalThis.view = await addView(url, isOwn);
          if (isForwarded) service.forwardKeys(view);
        },
        [url, isOwn, isForwarded],
      );
      const drawn =
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(document.hasFocus()))))';
      await expect.poll(() => inView(drawn)).toBe(true);
      if (isOwn) await inView('shortcuts.ready.then(() => {})');
    },
    /** Presses chords, and gives what ran. Ctrl+M comes last and takes the same way, so all before it is done once it has run. */
    async ran(chords) {
      const runs = [];
      for (const chord of `${chords} Ctrl+KeyM`.split(' ')) await keyboard.press(chord);
      await expect.poll(async () => runs.push(...(await takeRuns())) && runs).toContain('main.quiet');
      return [...runs, ...(await takeRuns())].filter((id) => id !== 'main.quiet');
    },
    takeRuns,
    enabled: () =>
      app.electron.evaluate(({ Menu }) =>
        Menu.getApplicationMenu()
          .items[0].submenu.items.filter((it) => it.id && it.enabled)
          .map(({ id }) => id),
      ),
    click: (id) => app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id),
  };
}

for (const isForwarded of [false, true]) {
  test(`a second registry, ${isForwarded ? 'forwarded' : 'with no wiring'}, shares the keys and the menu`, async ({
    launch,
    keyboard,
  }) => {
    const { app, addView, inView, ran, takeRuns, enabled, click } = await start(launch, keyboard);
    await app.page.evaluate(() => shortcuts.setContext('canGoBack', true));
    await addView('index.html#second', { isOwn: true, isForwarded });
    await expect.poll(enabled).toEqual(['tab.close', 'tab.pin', 'page.back', 'page.bold', 'main.window']);
    await click('tab.close');
    await expect.poll(takeRuns).toEqual(['host tab.close']);
    expect(await ran('Ctrl+KeyW Alt+KeyB Ctrl+KeyJ KeyU')).toEqual([
      'host tab.close',
      'host page.back',
      'host page.only',
      'host page.up',
    ]);
    expect(await ran('Ctrl+KeyN')).toEqual(['main.window']);

    await test.step('its own handler goes first, and its field keeps its text', async () => {
      await inView('handle("tab.close"), document.querySelector("input").focus()');
      expect(await ran('Ctrl+KeyW KeyU')).toEqual(['second tab.close']);
      expect(await inView('document.querySelector("input").value')).toBe('u');
    });

    await test.step("a page's handler goes before main's, whose condition reads every page", async () => {
      await app.page.evaluate('void (off = handle("main.window"))');
      expect(await ran('Ctrl+KeyN')).toEqual(['host main.window']);
      await app.page.evaluate(() => [off(), shortcuts.setContext('locked', true)]);
      await expect.poll(enabled).not.toContain('main.window');
      expect(await ran('Ctrl+KeyN')).toEqual([]);
    });

    await test.step('its recorder takes every key', async () => {
      await inView('void (window.recorded = recorder.start())');
      await keyboard.press('Ctrl+KeyJ Ctrl+KeyR Ctrl+KeyM Enter');
      expect([await inView('recorded'), await ran('Ctrl+KeyJ')]).toEqual(['mod+j mod+r mod+m', ['host page.only']]);
    });
  });
}

test('each command says who goes first in a forwarded view', async ({ launch, keyboard }) => {
  const { app, addView, inView, takeRuns } = await start(launch, keyboard);
  await addView('site.html', { isForwarded: true });
  /** Ctrl+F comes after the site, like the keys before it. */
  const press = async (chords) => {
    const runs = [];
    for (const chord of chords.split(' ')) {
      await keyboard.press(chord);
      await app.settle();
    }
    await keyboard.press('Ctrl+KeyR');
    await expect.poll(async () => runs.push(...(await takeRuns())) && runs).toContain('host page.reload');
    return [runs.slice(0, -1).join(), (await inView('heard.splice(0)')).slice(0, -1).join()];
  };

  expect(await press('Ctrl+KeyW Ctrl+KeyB Ctrl+KeyD')).toEqual(['host tab.close,host page.duplicate', 'KeyB']);
  expect(await press('Escape Ctrl+KeyF')).toEqual(['host page.stop,host page.find', 'Escape,KeyF']);
  expect(await press('KeyU Ctrl+ArrowLeft Space')).toEqual([
    'host page.up,host page.up,host page.up',
    'KeyU,ArrowLeft,Space',
  ]);
  expect(await press('F8')).toEqual(['host page.talk,host quiet', 'F8']);
  await keyboard.press('KeyG');
  await expect.poll(() => app.page.evaluate(() => shortcuts.getState().pending)).toEqual(['G']);
  await keyboard.press('KeyU');
  expect(await press('KeyX')).toEqual(['host page.up', 'KeyG,KeyX']);

  await inView('wanted.push("Escape", "KeyF", "KeyU")');
  expect(await press('Escape Ctrl+KeyF KeyU')).toEqual(['', 'Escape,KeyF,KeyU']);
  await inView('wanted.splice(0), document.querySelector("button").focus()');
  expect(await press('Space KeyU')).toEqual(['host page.up', 'Space,KeyU']);
  for (const field of ['document.querySelector("input")', 'hidden']) {
    await inView(`${field}.focus()`);
    expect((await press('KeyU Space Ctrl+ArrowLeft KeyG KeyU Escape'))[0]).toBe('host page.stop');
    expect(await inView(`${field}.value`)).toBe('guu ');
  }
});

test('a site sees nothing of what listens after it, and its own events run nothing', async ({ launch, keyboard }) => {
  const { addView, inView, takeRuns } = await start(launch, keyboard);
  await addView('site.html', { isForwarded: true });
  const made = `addEventListener('keydown', ({ code }) => code === 'KeyU' && document.body.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Escape', code: 'Escape', bubbles: true })), true)`;
  await inView(`${made}; wanted.push('KeyU')`);
  await keyboard.press('KeyU Ctrl+KeyF');
  await expect.poll(takeRuns).toEqual(['host page.find']);
  const traces = `(() => {
    const blank = document.body.appendChild(document.createElement('iframe')).contentWindow;
    return Reflect.ownKeys(window).filter((key) => !(key in blank)).map(String).sort();
  })()`;
  expect(await inView(traces)).toEqual(['0', 'heard', 'hidden', 'wanted']);
});

test('a recorder in the host takes the keys of its forwarded view', async ({ launch, keyboard }) => {
  const { app, addView, inView, takeRuns } = await start(launch, keyboard);
  await addView('site.html', { isForwarded: true });
  const recorded = app.page.evaluate(() => recorder.start());
  await expect.poll(() => app.page.evaluate(() => shortcuts.getState().recording)).toBe(true);
  await app.electron.evaluate(() => {});
  await keyboard.press('Ctrl+KeyW KeyX Enter');
  expect([await recorded, await takeRuns(), await inView('heard')]).toEqual(['mod+w x', [], []]);
});

test("with no registry in the window, a forwarded view has main's commands", async ({ launch, keyboard }) => {
  const { app, addView, ran } = await start(launch, keyboard);
  await app.page.evaluate(() => shortcuts.dispose());
  await addView('site.html', { isForwarded: true });
  expect(await ran('Ctrl+KeyW Ctrl+KeyN')).toEqual(['main.window']);
});

test('a webview goes first too', async ({ launch, keyboard }) => {
  const { app, inView, takeRuns } = await start(launch, keyboard);
  await app.page.evaluate(async () => {
    const webview = document.createElement('webview');
    webview.setAttribute('src', 'site.html');
    await new Promise((resolve) => document.body.appendChild(webview).addEventListener('did-stop-loading', resolve));
    webview.focus();
  });
  await app.electron.evaluate(({ webContents }) => {
    globalThis.view = webContents.getAllWebContents().find((it) => it.getType() === 'webview');
    service.forwardKeys(view);
  });
  await expect.poll(() => inView('wanted.push("Escape"), document.hasFocus()')).toBe(true);
  await app.settle();
  await keyboard.press('Escape KeyU');
  await expect.poll(takeRuns).toEqual(['host page.up']);
});

/** What a menu with plain accelerators would have run, and no more. */
async function expectAccelerators(ran) {
  expect(await ran('Ctrl+KeyW Ctrl+KeyJ Ctrl+KeyB')).toEqual(['host tab.close']);
  expect(await ran('Ctrl+KeyN')).toEqual(['main.window']);
}

test('a view that is not forwarded has the keys of the menu and of main', async ({ launch, keyboard }) => {
  const { addView, inView, ran } = await start(launch, keyboard);
  await addView('site.html');
  await expectAccelerators(ran);
  await inView('wanted.push("KeyW")');
  expect(await ran('Ctrl+KeyW')).toEqual([]);
});

test('so has a PDF, a sandboxed frame, one of another origin, and one that a registry hears', async ({
  display,
  launch,
  keyboard,
}) => {
  const { app, ran, takeRuns } = await start(launch, keyboard);
  const server = await serveFolder(await app.electron.evaluate(({ app }) => app.getAppPath()));
  const focusFrame = async (attributes) => {
    const { x, y } = await app.page.evaluate(async (attributes) => {
      document.querySelector('iframe')?.remove();
      document.querySelector('input').focus();
      const frame = Object.assign(document.createElement('iframe'), { width: 600, height: 400, ...attributes });
      await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
      return { x: screenX + 500, y: screenY + outerHeight - innerHeight + 300 };
    }, attributes);
    // The PDF viewer replaces its frames until the document, the third of them, is there.
    const frameCount = () =>
      app.electron.evaluate(
        ({ BrowserWindow }) =>
          BrowserWindow.getAllWindows()[0].webContents.mainFrame.framesInSubtree.filter(({ url }) => url).length,
      );
    await expect.poll(frameCount).toBe(attributes.src === 'page.pdf' ? 4 : 2);
    const hasFocus = () =>
      app.electron.evaluate(({ webContents }) => Boolean(webContents.getFocusedWebContents().focusedFrame.parent));
    await expect.poll(() => display.run('xdotool', `mousemove ${x} ${y} click 1`.split(' ')).then(hasFocus)).toBe(true);
    await expect.poll(() => app.page.evaluate(() => document.activeElement.localName)).toBe('iframe');
  };
  try {
    for (const attributes of [
      { src: 'page.pdf' },
      { src: 'site.html', sandbox: '' },
      { src: 'site.html' },
      { src: `${server.url}site.html` },
    ]) {
      await test.step(JSON.stringify(attributes), async () => {
        await focusFrame(attributes);
        await expectAccelerators(ran);
      });
    }
    await app.page.frames()[1].evaluate(() => wanted.push('KeyW'));
    expect(await ran('Ctrl+KeyW'), 'the frame goes first, as with an accelerator').toEqual([]);
    await keyboard.press('Ctrl+KeyK');
    await expect.poll(() => app.page.evaluate(() => shortcuts.getState().pending)).toEqual(['Ctrl+K']);
    await keyboard.press('KeyP');
    await expect.poll(takeRuns).toEqual(['host tab.pin']);

    await focusFrame({ srcdoc: '<p>Heard' });
    await app.page.evaluate(() => void listenInFrame(shortcuts, document.querySelector('iframe')));
    expect(await ran('Ctrl+KeyW Ctrl+KeyJ')).toEqual(['host tab.close', 'host page.only']);
  } finally {
    server.stop();
  }
});
