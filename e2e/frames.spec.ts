import { fileURLToPath } from 'node:url';
import type { Frame } from '@playwright/test';
import type * as Keywright from 'keywright';
import type { App } from './support/electron-app.ts';
import { serveFolder } from './support/static-server.ts';
import { expect, test } from './support/test.ts';

declare const window: {
  shortcuts: Keywright.Shortcuts;
  library: typeof Keywright;
  undo(): void;
  ran?: string[];
  recorded: Promise<string | null>;
};

let server: Awaited<ReturnType<typeof serveFolder>>;
test.beforeAll(async () => {
  server = await serveFolder(fileURLToPath(new URL('apps/embedded', import.meta.url)));
});
test.afterAll(() => server.stop());

async function openFrame({ page }: App): Promise<Frame> {
  await page.evaluate(async () => {
    await window.shortcuts.ready;
    const iframe = Object.assign(document.createElement('iframe'), { src: 'guest.html' });
    window.undo = window.library.listenInFrame(window.shortcuts, iframe);
    document.querySelector('main')?.append(iframe);
    await new Promise((resolve) => iframe.addEventListener('load', resolve));
  });
  const frame = page.frames()[1] as Frame;
  await frame.focus('button');
  return frame;
}

test('keys run once in a frame, and its fields and container count', async ({ launch }) => {
  const app = await launch('embedded');
  expect(await app.ran('Ctrl+KeyF')).toEqual([]);
  const frame = await openFrame(app);
  expect(await app.ran('Ctrl+KeyT KeyJ Ctrl+KeyF')).toEqual(['tab.new', 'list.next', 'pane.find']);
  await frame.focus('input');
  expect(await app.ran('KeyJ Ctrl+KeyK KeyS KeyA')).toEqual(['file.saveAll']);
  expect(await frame.inputValue('input')).toBe('ja');

  await app.page.evaluate(() => {
    const iframe = document.querySelector('iframe') as HTMLIFrameElement;
    window.library.listenInFrame(window.shortcuts, iframe)();
  });
  expect(await app.ran('Ctrl+KeyT'), 'after a second call was undone').toEqual(['tab.new']);
  await app.page.evaluate(() => window.undo());
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);
});

test('a frame is followed through navigations, and left alone at another origin', async ({ launch }) => {
  const app = await launch('embedded');
  const errors: Error[] = [];
  app.page.on('pageerror', (error) => errors.push(error));
  const frame = await openFrame(app);
  const own = frame.url();
  const foreign = `${server.url}guest.html`;
  for (const url of [`${own}?again`, foreign, own, foreign]) {
    await app.page.evaluate(async (src) => {
      const iframe = Object.assign(document.querySelector('iframe') as HTMLIFrameElement, { src });
      await new Promise((resolve) => iframe.addEventListener('load', resolve));
    }, url);
    const button = app.page.frameLocator('iframe').locator('button');
    await button.focus();
    await expect.poll(() => button.evaluate(() => document.hasFocus())).toBe(true);
    expect(await app.ran('Ctrl+KeyT'), url).toEqual(url === foreign ? [] : ['tab.new']);
  }
  await app.page.evaluate(() => window.undo());
  expect(errors).toEqual([]);
});

test('a sequence and a hold go on while focus moves between page and frame', async ({ launch, keyboard }) => {
  const app = await launch('embedded');
  const frame = await openFrame(app);
  const runs = () => app.page.evaluate(() => window.ran);
  for (const move of [() => app.page.focus('#outside'), () => frame.focus('button')]) {
    await app.ran('Ctrl+KeyK');
    await move();
    expect(await app.ran('KeyS')).toEqual(['file.saveAll']);
  }
  await keyboard.down('F8');
  await expect.poll(runs).toEqual(['voice.talk']);
  await app.page.focus('#outside');
  await app.settle();
  expect(await runs()).toEqual(['voice.talk']);
  await keyboard.up('F8');
  await expect.poll(runs).toEqual(['voice.talk', 'voice.stop']);
});

test('a hold ends when focus goes to a frame that is not heard', async ({ launch, keyboard }) => {
  const app = await launch('embedded');
  await openFrame(app);
  const runs = () => app.page.evaluate(() => window.ran);
  await keyboard.down('F8');
  await expect.poll(runs).toEqual(['voice.talk']);
  await app.page.evaluate(() => document.body.appendChild(document.createElement('iframe')).contentWindow?.focus());
  await expect.poll(runs).toEqual(['voice.talk', 'voice.stop']);
  await keyboard.up('F8');
});

test("the recorder hears a frame's keys ahead of the frame", async ({ launch }) => {
  const app = await launch('embedded');
  const frame = await openFrame(app);
  await app.page.evaluate(() => {
    window.recorded = window.library.createRecorder(window.shortcuts).start();
  });
  expect(await app.ran('Ctrl+KeyT KeyJ Enter')).toEqual([]);
  expect(await app.page.evaluate(() => window.recorded)).toBe('mod+t j');
  expect(await frame.evaluate('heard')).toEqual([]);
});
