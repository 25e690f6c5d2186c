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
  return { app, page: app.page, focusAfter, hints: app.page.locator('keywright-hints [part=hint]') };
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
  const { app, page, focusAfter } = await start(launch);
  const walk = async (keys) => {
    const stops = [];
    for (const key of keys.split(' ')) stops.push(await focusAfter(key));
    return stops.join(' ');
  };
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
