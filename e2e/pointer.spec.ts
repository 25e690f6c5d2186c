import type { Page } from '@playwright/test';
import type * as Keywright from 'keywright';
import type { Display } from './support/display.ts';
import { runExampleInMain } from './support/manual.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

declare const window: Window & { shortcuts: Keywright.Shortcuts; popOut(): void; ran?: string[]; released: boolean[] };

const [MIDDLE, WHEEL_UP, WHEEL_DOWN, BACK, FORWARD] = ['2', '4', '5', '8', '9'];
/** In one call, so that a busy machine cannot come between the taps. */
const DOUBLE_SHIFT = 'key 50 key 50';

/** The X pointer, and what has run in a page since the last look. */
function pointerOf(display: Display, page: Page) {
  const x = (words: string) => display.run('xdotool', words.split(' '));
  return {
    x,
    async moveTo(selector: string, within = page) {
      const box = await within.locator(selector).first().boundingBox();
      const [left = 0, top = 0] = await within.evaluate(() => [screenX, screenY + outerHeight - innerHeight]);
      await x(`mousemove ${Math.round(left + (box?.x ?? 0) + 20)} ${Math.round(top + (box?.y ?? 0) + 10)}`);
    },
    async expectRuns(expected: string[]) {
      await expect.poll(() => page.evaluate(() => window.ran ?? [])).toEqual(expected);
      await page.evaluate(() => window.ran?.splice(0));
    },
  };
}

test('real buttons, notches and taps run their commands, in the page, a frame and a pop-out', async ({
  launch,
  display,
  keyboard,
}) => {
  const app = await launch('pointer');
  const { page } = app;
  const { x, moveTo, expectRuns } = pointerOf(display, page);
  await page.evaluate(() => {
    window.released = [];
    addEventListener('mouseup', (event) => window.released.push(event.defaultPrevented));
    return window.shortcuts.ready;
  });

  await moveTo('h1');
  await x(`click ${BACK} mousedown ${FORWARD}`);
  await expectRuns(['back', 'talk']);
  await x(`mouseup ${FORWARD} click 1`);
  await expectRuns(['end']);
  await expect.poll(() => page.evaluate(() => window.released)).toEqual([true, true, false]);

  await x(
    `keydown 37 click --repeat 3 --delay 80 ${WHEEL_UP} keyup 37 sleep 0.3 keydown 50 click ${WHEEL_DOWN} keyup 50`,
  );
  await expectRuns(['zoom.in', 'zoom.in', 'zoom.in', 'next']);

  await keyboard.press('Ctrl+Alt+KeyK Shift+KeyA Shift+KeyB ControlRight+KeyC');
  await keyboard.press('Ctrl+Alt Alt+Ctrl Shift+Alt Alt+Shift ControlRight ControlLeft');
  await x(DOUBLE_SHIFT);
  await expectRuns(['kill', 'peek', 'peek', 'swap', 'swap', 'dictate', 'search']);

  // Selecting fills X's primary selection, which a middle click pastes unless it is taken.
  const field = page.locator('input').first();
  await moveTo('input');
  await x('click 1');
  await keyboard.press('KeyA Ctrl+KeyA End');
  await x(`click ${MIDDLE}`);
  await expectRuns(['mark']);
  await app.settle();
  await expect(field).toHaveValue('a');
  await page.evaluate(() => window.shortcuts.rebind('mark', null));
  await x(`click ${MIDDLE}`);
  await expect(field).toHaveValue('aa');

  await moveTo('iframe');
  await x(`click 1 click ${BACK} keydown 37 click ${WHEEL_UP} keyup 37 ${DOUBLE_SHIFT}`);
  await expectRuns(['back', 'zoom.in', 'search']);

  await moveTo('h1');
  await x(`sleep 0.3 click ${WHEEL_DOWN}`);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  const opened = app.electron.waitForEvent('window');
  await page.evaluate(() => void window.popOut());
  const popOut = await opened;
  await app.focus(popOut);
  await moveTo('html', popOut);
  await x(`click ${BACK} keydown 37 click ${WHEEL_UP} keyup 37 ${DOUBLE_SHIFT}`);
  await expectRuns(['back', 'zoom.in', 'search']);
});

test('Settings records each kind, and finds it by pressing', async ({ launch, display, keyboard }, testInfo) => {
  const app = await launch('pointer');
  const { page } = app;
  const { x, moveTo, expectRuns } = pointerOf(display, page);
  const settings = settingsPage(page, keyboard);
  const caps = settings.dialog.locator('.recording-field kbd:not(:has(kbd))');

  await settings.button('Change', 'Spare').click();
  await moveTo('.recording-field');
  await keyboard.press('ShiftRight');
  await expect(caps).toHaveText(['Right Shift']);
  await keyboard.press('Alt+Ctrl');
  await expect(caps).toHaveText(['Ctrl', 'Alt']);
  await x(DOUBLE_SHIFT);
  await expect(caps).toHaveText(['Shift', 'Shift']);
  await expect(settings.dialog).toContainText('Shift Shift is already used by “Search”');
  await x(`click ${WHEEL_DOWN} keydown 37 click ${BACK} keyup 37`);
  await expect(caps).toHaveText(['Ctrl', 'Mouse Back']);
  await settings.more('Add another step');
  await moveTo('.recording-field');
  await x(`keydown 37 click --repeat 3 --delay 80 ${WHEEL_DOWN} keyup 37`);
  await expect(caps).toHaveText(['Ctrl', 'Mouse Back', 'Ctrl', 'Wheel Down']);
  await page.screenshot({ path: testInfo.outputPath('recorder.png') });
  await keyboard.press('Enter');
  await expect(settings.dialog).toBeHidden();
  await x(`sleep 0.3 keydown 37 click ${BACK} click ${WHEEL_DOWN} keyup 37`);
  await expectRuns(['spare']);

  await settings.element.getByRole('button', { name: 'Search by pressing keys' }).click();
  const changes = settings.element.getByRole('button', { name: /^Change shortcut for/ });
  const presses = { Back: `click ${BACK}`, Search: DOUBLE_SHIFT, Peek: 'key 37+64', Dictate: 'key 105' };
  for (const [title, words] of Object.entries(presses)) {
    await x(words);
    await expect(changes).toHaveCount(1);
    await expect(changes).toHaveAccessibleName(new RegExp(`for ${title}`));
  }
  await expectRuns([]);
});

test('a hold on a button starts and ends over elements that get no mouse events', async ({ launch, display }) => {
  const { page } = await launch('pointer');
  const { x, moveTo, expectRuns } = pointerOf(display, page);
  await page.evaluate(async () => {
    document.querySelector('main')?.replaceChildren();
    document.querySelector('main')?.insertAdjacentHTML(
      'afterbegin',
      `<button disabled>Disabled</button><canvas width="60" height="40"></canvas>
       <iframe id="plain" srcdoc="Plain" width="60" height="40"></iframe>
       <iframe id="foreign" sandbox srcdoc="Foreign" width="60" height="40"></iframe>`,
    );
    document.querySelector('canvas')?.addEventListener('pointerdown', (event) => event.preventDefault());
    const frames = [...document.querySelectorAll('main iframe')];
    await Promise.all(frames.map((frame) => new Promise((done) => frame.addEventListener('load', done))));
    await window.shortcuts.rebind('mark', null);
    await window.shortcuts.rebind('talk', ['mouseforward', 'mousemiddle']);
  });
  const drag = async (button: string, from: string, to: string) => {
    await moveTo(from);
    await x(`mousedown ${button}`);
    await moveTo(to);
    await expectRuns(['talk']);
    await x(`mouseup ${button}`);
  };

  for (const button of [FORWARD, MIDDLE]) {
    for (const place of ['button:disabled', 'canvas', '#plain', 'iframe']) {
      await drag(button, 'h1', place);
      await expectRuns(['end']);
      if (place === '#plain') continue;
      await drag(button, place, 'h1');
      await expectRuns(['end']);
    }
    // Another origin's frame keeps the release to itself.
    await drag(button, 'h1', '#foreign');
    await moveTo('h1');
    await expectRuns(['end']);

    // A click does not end the hold, and a release under another button does.
    await x(`mousedown ${button} click 1 mousemove_relative 3 3 mousedown 1`);
    await moveTo('button:disabled');
    await expectRuns(['talk']);
    await x(`mouseup ${button}`);
    await expectRuns(['end']);
    await x('mouseup 1');
  }
});

test("the manual's lines make buttons of a Mac's swipe, for commands and the recorder", async ({
  launch,
  display,
  keyboard,
}) => {
  const app = await launch('pointer');
  const { moveTo, expectRuns } = pointerOf(display, app.page);
  await app.page.evaluate(() => window.shortcuts.ready);
  await runExampleInMain(app, 'bindings.md', "on('swipe'");
  const mainWindow = await app.electron.browserWindow(app.page);
  const swipe = (direction: string) => mainWindow.evaluate((it, to) => it.emit('swipe', {}, to), direction);

  await moveTo('h1');
  for (const direction of ['up', 'left', 'right']) await swipe(direction);
  await expectRuns(['back', 'talk', 'end']);

  const settings = settingsPage(app.page, keyboard);
  await settings.button('Change', 'Spare').click();
  await swipe('left');
  await expect(settings.dialog.locator('.recording-field')).toContainText('Mouse Back');
});
