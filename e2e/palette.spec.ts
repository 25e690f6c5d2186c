import { mkdir, rm } from 'node:fs/promises';
import { axeViolations } from './support/axe.ts';
import { notesApp } from './support/notes-app.ts';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const OPEN = 'Ctrl+Shift+KeyP';
const keysFor = (word) => [...word.toUpperCase()].map((letter) => `Key${letter}`).join(' ');

function partsOf(page) {
  const dialog = page.getByRole('dialog', { name: 'Command palette' });
  return {
    dialog,
    input: dialog.getByRole('combobox'),
    options: dialog.getByRole('option'),
    active: dialog.getByRole('option', { selected: true }),
    status: dialog.getByRole('status'),
    alert: dialog.getByRole('alert'),
    faults: () => axeViolations(page, 'keywright-palette'),
  };
}

test('it runs what was available where focus was, and its Enter does nothing else', async ({ launch, keyboard }) => {
  const app = await launch('palette');
  const { page } = app;
  const { dialog, input, active, status, faults } = partsOf(page);
  const editor = page.getByLabel('Editor');
  await untilReady(app);

  await editor.focus();
  await keyboard.press(`${OPEN} ${keysFor('bold')}`);
  await expect(input).toHaveValue('bold');
  await expect(active).toHaveAccessibleName('<b>Bold</b> Edit Control B');
  await expect(active.locator('mark')).toHaveText('Bold');
  await expect(status).toHaveText('1 result');
  expect(await faults()).toEqual([]);
  expect(await app.ran('Ctrl+KeyT Tab Shift+Tab')).toEqual([]);
  await expect(input).toBeFocused();
  expect(await app.ran('Enter')).toEqual(['bold']);
  await expect(editor).toBeFocused();
  await expect(editor).toHaveValue('');

  const outside = page.getByRole('button', { name: 'Outside' });
  await outside.focus();
  await keyboard.press(`${OPEN} ${keysFor('bold')}`);
  await expect(status).toHaveText('Nothing matches “bold”.');
  expect(await faults()).toEqual([]);
  expect(await app.ran('Escape')).toEqual([]);
  await expect(outside).toBeFocused();
  await keyboard.press(OPEN);
  await expect(input).toBeFocused();
  await page.mouse.click(4, 4);
  await expect(dialog).toBeHidden();
  await expect(outside).toBeFocused();

  await page.evaluate(() => addEventListener('keydown', (event) => (window.repeats += Number(event.repeat)), true));
  for (const opener of [editor, outside]) {
    await opener.focus();
    await page.evaluate(() => void Object.assign(window, { repeats: 0, ran: [] }));
    await keyboard.press(`${OPEN} ${keysFor('save')}`);
    await keyboard.down('Enter');
    await expect.poll(() => page.evaluate(() => repeats)).toBeGreaterThan(2);
    await keyboard.up('Enter');
    await app.settle();
    await expect(opener).toBeFocused();
    expect(await page.evaluate(() => ran)).toEqual(['save']);
  }
  await expect(editor).toHaveValue('');
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('a Russian layout finds "Save", and a composition keeps Enter and the arrows', async ({
  display,
  launch,
  keyboard,
}) => {
  await display.setLayout('ru');
  const app = await launch('palette');
  const { input, active } = partsOf(app.page);
  await untilReady(app);
  await keyboard.press(`${OPEN} ${keysFor('save')}`);
  await expect(input).toHaveValue('ыфму');
  await expect(active.locator('mark')).toHaveText('Save');
  expect(await app.ran('Enter')).toEqual(['save']);

  await keyboard.press(OPEN);
  await expect(input).toBeFocused();
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Input.imeSetComposition', { text: 'tab', selectionStart: 3, selectionEnd: 3 });
  await expect(input).toHaveValue('tab');
  for (const key of ['ArrowDown', 'Enter', 'Escape']) {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key, windowsVirtualKeyCode: 229 });
  }
  await expect(active).toHaveAttribute('aria-posinset', '1');
  await session.send('Input.insertText', { text: 'first' });
  await expect(input).toHaveValue('first');
  expect(await app.ran('Enter')).toEqual(['tab.first']);
});

test('a row is rebound by key and by pointer, and a failed save shows', async ({ launch, keyboard }) => {
  const app = await launch('palette');
  const { page } = app;
  const { input, active, status, alert, faults } = partsOf(page);
  const recorder = page.getByRole('textbox', { name: 'New shortcut' });
  await untilReady(app);
  await keyboard.press(`${OPEN} ${keysFor('save')} Ctrl+Enter`);
  await expect(recorder).toBeFocused();
  expect(await faults()).toEqual([]);
  await keyboard.press('Ctrl+KeyJ');
  // The repeats of a held Enter do not go on to run the row.
  await page.evaluate(() => addEventListener('keydown', ({ repeat }) => Object.assign(window, { repeat }), true));
  await keyboard.down('Enter');
  await expect.poll(() => page.evaluate(() => window.repeat)).toBe(true);
  await keyboard.up('Enter');
  await expect(status).toHaveText('Save now has Ctrl+J.');
  await expect(input).toBeFocused();
  await expect(active.locator('kbd')).toHaveText(['Ctrl', 'J']);
  expect(JSON.stringify(await savedSettings(app))).toMatch(/"save".*\+j/);

  await active.hover();
  await active.getByTitle('Change shortcut').click();
  await expect(recorder).toBeFocused();
  await keyboard.press('Ctrl+KeyL Escape');
  await expect(input).toBeFocused();
  expect(await labelOf(app, 'save')).toBe('Ctrl+J');

  await rm(app.settingsFile);
  await mkdir(app.settingsFile);
  await page.getByRole('button', { name: 'Change shortcut' }).click();
  await expect(recorder).toBeFocused();
  await keyboard.press('Ctrl+KeyL Enter');
  await expect(alert).toContainText('The shortcut could not be saved.');
  expect(await faults()).toEqual([]);
});

test('in Chromium: sources, a long list, slots and control by the app', async ({ openInChromium }) => {
  const page = await openInChromium('palette');
  const { dialog, input, options, active, status, alert, faults } = partsOf(page);
  await page.evaluate(() => palette.show('#'));
  await expect(status).toHaveText('Tickets: Searching…');
  await expect(alert).toHaveText('Archive could not be loaded. It is offline.');
  expect(await faults()).toEqual([]);
  await page.evaluate(() =>
    remote.answer([
      { id: '1', title: 'Locked', disabled: true },
      { id: '2', title: 'Crash' },
    ]),
  );
  await expect(active).toHaveText('Crash');
  await expect(options.first()).toBeDisabled();
  expect(await faults()).toEqual([]);

  await page.evaluate(() => {
    palette.hide();
    addMany(10_000);
    palette.show();
  });
  await input.press('ArrowUp');
  await expect(active).toHaveText(/Extra 9999/);
  await expect(active).toBeInViewport({ ratio: 1 });
  await expect(active).toHaveAttribute('aria-posinset', '10009');
  await dialog.getByRole('listbox').evaluate((list) => list.scrollTo(0, 0));
  await expect(options.first()).toHaveAttribute('aria-posinset', '1');
  expect(await options.count()).toBeLessThan(15);
  await expect(input).toHaveAttribute('aria-activedescendant', await active.getAttribute('id'));
  expect(await faults()).toEqual([]);
  await options.first().click();
  await expect(dialog).toBeHidden();

  await page.evaluate(() => {
    window.changes = [];
    for (const type of ['open-change', 'query-change'])
      palette.addEventListener(type, ({ detail }) => changes.push(detail));
    palette.append(Object.assign(document.createElement('p'), { slot: 'empty', textContent: 'Try the manual' }));
    Object.assign(palette, {
      open: true,
      query: 'undo',
      renderRow: ({ item }) => `→ ${item.title}`,
      strings: { resultCount: (count) => `${count} Treffer` },
    });
  });
  await expect(options).toHaveText(['→ Undo']);
  await expect(status).toHaveText('1 Treffer');
  await input.press('q');
  await expect(page.getByText('Try the manual')).toBeVisible();
  await input.press('Escape');
  expect(await page.evaluate(() => [changes, violations])).toEqual([['undoq', false, ''], []]);
});

test('the notes app opens a note, changes the theme and renames', async ({ launch, keyboard }) => {
  const { page } = await launch(notesApp);
  const { dialog, input, active, alert, faults } = partsOf(page);
  const title = page.getByLabel('Note title');
  const editor = page.getByLabel('Note text');
  await expect(editor).toBeFocused();
  const first = await title.inputValue();

  await keyboard.press(`${OPEN} ${keysFor('rename')} Enter`);
  await expect(input).toHaveValue(first);
  await keyboard.press('Backspace Enter');
  await expect(alert).toHaveText('Type a title for the note.');
  expect(await faults()).toEqual([]);
  await keyboard.press(`${keysFor('zebra')} Enter`);
  await expect(title).toHaveValue('zebra');

  await keyboard.press(`Ctrl+KeyN Ctrl+KeyP ${keysFor('zeb')}`);
  await expect(active).toContainText('zebra');
  await keyboard.press('Enter');
  await expect(title).toHaveValue('zebra');
  await expect(editor).toBeFocused();

  await page.getByRole('button', { name: 'Show All Commands' }).click();
  await keyboard.press(`Shift+Digit2 ${keysFor('zeb')}`);
  await expect(dialog.locator('[part=mode]')).toHaveText('Notes');
  await expect(active).toContainText('zebra');
  await keyboard.press(`Ctrl+KeyU ${keysFor('change')} Enter`);
  await expect(input).toHaveAccessibleName('Theme');
  await keyboard.press('Backspace');
  await expect(input).toHaveValue('change');
  await keyboard.press(`Tab ${keysFor('dark')} Enter`);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(editor).toBeFocused();
});
