import { axeViolations } from './support/axe.ts';
import { notesApp } from './support/notes-app.ts';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

async function start(launch) {
  const app = await launch('navigation');
  await untilReady(app);
  const focusAfter = async (keys) => {
    await app.ran(keys);
    return app.page.evaluate(() => document.activeElement.id);
  };
  const walk = async (keys) => {
    const stops = [];
    for (const key of keys.split(' ')) stops.push(await focusAfter(key));
    return stops.join(' ');
  };
  return { app, page: app.page, focusAfter, walk, hints: app.page.locator('keywright-hints [part=hint]') };
}

for (const [layout, letters] of [
  [['us'], 'FJDKSLA'],
  [['us', 'dvorak'], 'UHETONA'],
  [['ru'], 'АОВЛЫДФ'],
]) {
  test(`on ${layout}, hints use the home row, and typing one clicks its control`, async ({
    display,
    launch,
    keyboard,
  }) => {
    await display.setLayout(...layout);
    const { app, hints } = await start(launch);
    await keyboard.press('Ctrl+KeyJ');
    await expect(hints).toHaveText([...letters]);
    expect(await app.ran('KeyQ KeyF')).toEqual(['click bold']);
    await expect(hints).toHaveCount(0);
  });
}

test('hints narrow, focus a field without typing, keep to zones and to a modal dialog', async ({
  launch,
  keyboard,
}) => {
  const { app, page, hints, focusAfter } = await start(launch);
  expect(await focusAfter('Ctrl+KeyJ KeyD')).toBe('size');
  await expect(page.locator('#size')).toHaveValue('12');

  await page.evaluate(() => {
    for (const id of 'abcde')
      document.querySelector('main').append(Object.assign(document.createElement('button'), { id, textContent: id }));
  });
  await keyboard.press('Ctrl+KeyJ KeyH');
  await expect(hints).toHaveText(['HF', 'HJ', 'HD', 'HK']);
  await keyboard.press('Backspace');
  await expect(hints).toHaveCount(12);
  expect(await axeViolations(page, 'keywright-hints')).toEqual([]);
  expect(await app.ran('KeyH KeyK')).toEqual(['click e']);

  await page.locator('keywright-hints').evaluate((element) => element.setAttribute('zones', '.zone, dialog'));
  await keyboard.press('Ctrl+KeyJ');
  await expect(hints).toHaveCount(3);
  expect(await app.ran('Escape')).toEqual([]);
  await page.evaluate(() => document.querySelector('dialog').showModal());
  expect(await app.ran('Ctrl+KeyJ KeyJ KeyF')).toEqual(['click yes']);
});

test('arrows move in toolbars, tab lists and nested menus; Enter jumps and Escape goes back', async ({
  launch,
  keyboard,
}) => {
  const { app, page, focusAfter, walk } = await start(launch);
  expect(await walk('Tab ArrowRight Home ArrowLeft ArrowLeft')).toBe('bold italic bold size size');
  expect(await walk('Tab ArrowLeft ArrowDown Home End')).toBe('one two two one two');
  await keyboard.press('Enter');
  await expect(page.locator('#link')).toBeFocused();
  expect(await walk('Escape Tab Tab')).toBe('two link file');

  expect(await walk('ArrowDown ArrowUp ArrowRight ArrowLeft ArrowRight Escape Escape')).toBe(
    'new share mail share mail share file',
  );
  await expect(page.locator('#menu')).toBeHidden();
  expect(await app.ran('Enter Enter')).toEqual(['click file', 'click new']);
  await expect(page.locator('#file')).toBeFocused();
  await expect(page.locator('#file')).toHaveAttribute('aria-expanded', 'false');

  await page.evaluate(() => stop());
  await expect(page.locator('#bold')).not.toHaveAttribute('tabindex');
  expect(await focusAfter('ArrowDown')).toBe('file');
});

test('a pending sequence shows its endings until it ends', async ({ launch, keyboard }) => {
  const { app, page } = await start(launch);
  const rows = page.locator('keywright-sequence [part=title]');
  await keyboard.press('KeyG');
  await expect(rows).toHaveText(['<b>Drafts</b>', 'Inbox']);
  expect(await axeViolations(page, 'keywright-sequence')).toEqual([]);
  expect(await app.ran('KeyI')).toEqual(['inbox']);
  await expect(rows).toHaveCount(0);
});

test('the notes app has hints, and arrows and a jump in its tabs', async ({ launch, keyboard }) => {
  const { page } = await launch(notesApp);
  await expect(page.getByLabel('Note text')).toBeFocused();
  await keyboard.press('Ctrl+KeyJ');
  await expect(page.locator('keywright-hints [part=hint]').first()).toHaveText('F');
  await keyboard.press('KeyF');
  await expect(page.getByRole('combobox')).toBeFocused();
  await keyboard.press('Escape');
  await expect(page.getByRole('combobox')).toBeHidden();
  await keyboard.press('Ctrl+KeyK');
  await expect(page.locator('keywright-sequence [part=card]')).toBeVisible();
  await keyboard.press('Escape');

  const tabs = page.getByRole('tab');
  await tabs.last().focus();
  await keyboard.press('Home Enter');
  await expect(tabs.first()).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByLabel('Note text')).toBeFocused();
  await keyboard.press('Escape');
  await expect(tabs.first()).toBeFocused();
});

async function startEdges(launch) {
  const started = await start(launch);
  await started.page.goto(started.page.url().replace('index.html', 'edges.html'));
  await untilReady(started.app);
  await started.app.focus();
  return started;
}

test('hints reach shadow roots, skip what cannot be seen, and end on a scroll or a click', async ({
  launch,
  keyboard,
}) => {
  const { app, page, hints } = await startEdges(launch);
  await page.evaluate(() => {
    const style = (selector, text) => Object.assign(document.querySelector(selector).style, { cssText: text });
    style('#scroller', 'height: 40px; overflow: auto');
    style('#scroller p', 'height: 100px');
    style('#covered', 'position: relative');
    style('#covered div', 'position: absolute; inset: 0');
    document.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button>';
  });
  await keyboard.press('Ctrl+KeyJ');
  await expect(hints).toHaveCount(7);
  expect(await app.ran('KeyL')).toEqual(['click host']);

  for (const end of [
    () => page.evaluate(() => document.querySelector('#scroller').scrollBy(0, 5)),
    () => page.mouse.click(2, 2),
  ]) {
    await keyboard.press('Ctrl+KeyJ');
    await expect(hints).toHaveCount(7);
    await end();
    await expect(hints).toHaveCount(0);
  }

  await app.electron.evaluate(({ webContents }) => {
    globalThis.repeats = 0;
    webContents.getFocusedWebContents().on('before-input-event', (_, input) => (repeats += input.isAutoRepeat));
  });
  await keyboard.press('Ctrl+KeyJ');
  await keyboard.down('KeyS');
  await expect(page.locator('#size')).toBeFocused();
  await expect.poll(() => app.electron.evaluate(() => repeats)).toBeGreaterThan(1);
  await keyboard.up('KeyS');
  await app.settle();
  await expect(page.locator('#size')).toHaveValue('');
});

test('a menu bar is crossed by arrows, and a toolbar always keeps a tab stop', async ({ launch }) => {
  const { app, page, walk } = await startEdges(launch);
  expect(await walk('Tab ArrowDown ArrowDown KeyN ArrowRight ArrowLeft')).toBe('file new quit new cut new');
  await expect(page.locator('#edits')).toBeHidden();
  await expect(page.locator('#files')).toHaveAttribute('aria-hidden', 'false');
  expect(await axeViolations(page, '[role=menubar], [role=menu]')).toEqual([]);
  expect(await app.ran('Space')).toEqual(['click new']);
  expect(await walk('ArrowUp Tab')).toBe('quit bold');
  await expect(page.locator('#files')).toBeHidden();

  expect(await walk('ArrowRight ArrowRight Shift+Tab Shift+Tab')).toBe('italic size italic file');
  await page.locator('#italic').evaluate((button) => button.toggleAttribute('disabled'));
  expect(await walk('Tab')).toBe('bold');
});

test('hints work inside the modal layer of the notes app', async ({ launch, keyboard }) => {
  const { page } = await launch(notesApp);
  const hints = page.locator('keywright-hints [part=hint]');
  await expect(page.getByLabel('Note text')).toBeFocused();
  await keyboard.press('F2');
  await expect(page.getByLabel('New title')).toBeFocused();
  const controls = await page.locator('dialog[open]').locator('input, button:enabled').count();
  await page.getByLabel('New title').blur();
  await keyboard.press('Ctrl+KeyJ');
  await expect(hints).toHaveCount(controls);
  await keyboard.press('KeyF');
  await expect(page.getByLabel('New title')).toBeFocused();
  await keyboard.press('Ctrl+KeyJ Escape');
  await expect(hints).toHaveCount(0);
  await expect(page.getByLabel('New title')).toBeVisible();
});

test('in Chromium: hints, arrows and the endings of a sequence', async ({ openInChromium }) => {
  const page = await openInChromium('navigation');
  await page.evaluate(() => shortcuts.ready);
  await page.keyboard.press('g');
  await expect(page.locator('keywright-sequence [part=title]')).toHaveText(['<b>Drafts</b>', 'Inbox']);
  await page.keyboard.press('i');
  await page.keyboard.press('ControlOrMeta+j');
  await expect(page.locator('keywright-hints [part=hint]').first()).toHaveText('F');
  await page.keyboard.press('f');
  const buttons = page.getByRole('toolbar').locator('button:enabled');
  await expect(buttons.first()).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(buttons.nth(1)).toBeFocused();
});
