import { notesApp, ranInNotes } from './support/notes-app.ts';
import { expect, test } from './support/test.ts';

test('sequences show their endings, and G stays a letter in the editor', async ({ launch, keyboard }) => {
  const app = await launch(notesApp);
  const editor = app.page.getByLabel('Note text');
  const pending = app.page.locator('keywright-sequence [part=card]');
  await expect(editor).toBeFocused();
  await keyboard.press('Ctrl+KeyT KeyG KeyA');
  await expect(editor).toHaveValue('ga');

  await keyboard.press('Ctrl+KeyK');
  await expect(pending).toContainText(/Ctrl\+K, then.*T\s+Switch Theme/s);
  await expect(pending).not.toContainText('Restore');
  await keyboard.press('KeyT');
  await expect(app.page.locator('[data-last-command]')).toHaveText('Switch Theme');
  await expect(pending).toBeHidden();
  await expect(editor).toHaveValue('ga');

  expect(await ranInNotes(app, keyboard, 'Ctrl+KeyK KeyV')).toBe('view.preview');
  expect(await ranInNotes(app, keyboard, 'KeyG KeyA')).toBe('settings.appearance');
});

test('formatting is off in the preview, and the rename dialog is a modal layer', async ({ launch, keyboard }) => {
  const app = await launch(notesApp);
  const ran = (chord: string) => ranInNotes(app, keyboard, chord);
  const editor = app.page.getByLabel('Note text');
  await expect(editor).toBeFocused();
  await expect(app.page.getByRole('button', { name: 'Bold' })).toHaveAttribute('aria-keyshortcuts', 'Control+B');
  await keyboard.press('Ctrl+KeyT KeyH KeyI');
  expect(await ran('Ctrl+Slash')).toBe('view.preview');
  expect(await ran('Ctrl+KeyB')).toBeNull();
  expect(await ran('Ctrl+Slash')).toBe('view.preview');

  expect(await ran('F2')).toBe('note.rename');
  await app.page.getByLabel('New title').fill('other');
  expect(await ran('Ctrl+KeyT')).toBeNull();
  expect(await ran('Ctrl+Enter')).toBe('rename.firstLine');
  await keyboard.press('Enter');
  await expect(app.page.getByLabel('Note title')).toHaveValue('hi');
  await expect(app.page.locator('dialog')).toHaveCount(0);
  expect(await ran('Ctrl+Enter')).toBe('format.task');
  expect(await ran('Ctrl+KeyB')).toBe('format.bold');
});

test('Restore Deleted Note runs only when a note was deleted', async ({ launch, keyboard }) => {
  const app = await launch(notesApp);
  await expect(app.page.getByLabel('Note text')).toBeFocused();
  expect(await ranInNotes(app, keyboard, 'Ctrl+KeyK KeyR')).toBeNull();
  expect(await ranInNotes(app, keyboard, 'Ctrl+Shift+Backspace')).toBeNull();
  await app.page.getByLabel('Note text').blur();
  expect(await ranInNotes(app, keyboard, 'Ctrl+Shift+Backspace')).toBe('note.delete');
  expect(await ranInNotes(app, keyboard, 'Ctrl+KeyK KeyR')).toBe('note.restore');
  expect(await ranInNotes(app, keyboard, 'Ctrl+KeyK KeyR')).toBeNull();
});

test('seven tabs keep a short title whole', async ({ launch, keyboard }) => {
  const { page } = await launch(notesApp);
  await expect(page.getByLabel('Note text')).toBeFocused();
  const tabs = page.getByRole('tab');
  await keyboard.press('Ctrl+KeyT '.repeat(7 - (await tabs.count())).trim());
  await expect(tabs).toHaveCount(7);
  const cut = await tabs
    .getByText('Untitled')
    .evaluateAll((titles) => titles.map((title) => title.scrollWidth > title.clientWidth));
  expect(new Set(cut)).toEqual(new Set([false]));
});

test("Keywright's own text follows the system's language", async ({ launch, keyboard }) => {
  const app = await launch(notesApp, { env: { LANGUAGE: 'de_DE' } });
  await expect(app.page.getByLabel('Note text')).toBeFocused();
  await keyboard.press('Ctrl+KeyK');
  await expect(app.page.locator('keywright-sequence [part=card]')).toContainText('Strg+K');
  const labels = await app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu?.items.map(({ label }) => label) ?? []),
  );
  expect(labels.join('\n')).toContain('[Strg+K ');
});
