import type { HeldKeys, Shortcuts } from 'keywright';
import { expect, test } from './support/test.ts';

declare const window: Window & { shortcuts: Shortcuts; held: HeldKeys; ran: string[] };

test('a hold ends, and held keys are let go, when a native pop-up takes the keyboard', async ({
  launch,
  keyboard,
  display,
}) => {
  const app = await launch('pop-out');
  const { page, electron } = app;
  await page.evaluate(() => window.shortcuts.ready);
  const state = () => page.evaluate(() => [...(window.ran ?? []), ...window.held.getState()]);
  const content = await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.getContentBounds());
  const mouse = (...args: unknown[]) => display.run('xdotool', args.map(String));
  const pointAt = async (selector: string, offset = 8) => {
    const box = await page.locator(selector).boundingBox();
    await mouse('mousemove', Math.round(content.x + box.x + offset), Math.round(content.y + box.y + offset));
  };
  const hold = async () => {
    await page.evaluate(() => {
      window.ran = [];
      window.document.activeElement.blur();
    });
    await keyboard.down('Space');
    await expect.poll(state).toEqual(['start', 'space']);
  };
  const ends = async (name: string, open: () => Promise<unknown>) => {
    await hold();
    await open();
    await expect.poll(async () => (await state()).slice(0, 2), name).toEqual(['start', 'end']);
    await keyboard.up('Space');
    await expect.poll(state, name).toEqual(['start', 'end']);
    await keyboard.press('Escape');
  };

  await hold();
  await page.evaluate(() =>
    window.addEventListener('contextmenu', () => setTimeout(() => window.ran.push('click'), 50), { once: true }),
  );
  await pointAt('h1');
  await mouse('click', 3);
  await expect.poll(state, 'a right click that opens no menu').toEqual(['start', 'click', 'space']);
  await keyboard.up('Space');
  await app.settle();

  await electron.evaluate(({ BrowserWindow, Menu }) => {
    const menu = Menu.buildFromTemplate([{ label: 'Copy' }]);
    BrowserWindow.getAllWindows()[0]?.webContents.on('context-menu', () => menu.popup());
  });
  await ends('a context menu', () => mouse('click', 3));
  await ends('the menu bar', () => mouse('mousemove', content.x + 15, content.y - 12, 'click', 1));
  await ends('a list', () => pointAt('select').then(() => mouse('click', 1)));

  await page.focus('select');
  await page.evaluate(() => window.addEventListener('keydown', () => window.ran.splice(0, 9, 'heard'), { once: true }));
  await keyboard.down('Space');
  await expect.poll(state, 'a list that the key itself opens').toEqual(['heard']);
  await keyboard.up('Space');
  await keyboard.press('Escape');
  await app.settle();

  await page.evaluate(() => window.addEventListener('dragstart', () => window.ran.splice(0, 9, 'dragging')));
  await keyboard.down('Shift');
  await pointAt('p');
  await mouse('mousedown', 1);
  for (const offset of [20, 40, 60]) await pointAt('p', offset);
  await expect.poll(state).toEqual(['dragging', 'shift']);
  await keyboard.up('Shift');
  await mouse('mouseup', 1);
  await expect.poll(state, 'a drag').toEqual(['dragging']);
});

test('in a browser, its own context menu ends a hold', async ({ openInChromium, keyboard, display }) => {
  const page = await openInChromium('pop-out', { display });
  const state = () => page.evaluate(() => [...(window.ran ?? []), ...window.held.getState()]);
  await keyboard.down('Space');
  await expect.poll(state).toEqual(['start', 'space']);
  await display.run('xdotool', ['mousemove', '500', '500', 'click', '3']);
  await expect.poll(async () => (await state()).slice(0, 2)).toEqual(['start', 'end']);
  await keyboard.up('Space');
  await expect.poll(state).toEqual(['start', 'end']);
});
