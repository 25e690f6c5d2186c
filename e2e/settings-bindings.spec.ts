import { axeViolations } from './support/axe.ts';
import { notesApp, ranInNotes } from './support/notes-app.ts';
import { savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu, resetAll, settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const row = (page, id) => page.locator(`keywright-settings [data-command="${id}"]`);
const named = (page, name) => page.getByRole('button', { name, exact: true });
const faults = (page) => axeViolations(page, 'keywright-settings');

test('bindings keep their fields, and conditions, global keys and presets are chosen by keyboard', async ({
  keyboard,
  launch,
}) => {
  const app = await launch('settings-bindings');
  const { page } = app;
  await untilReady(app);
  const settings = settingsPage(page, keyboard);
  const { dialog } = settings;
  await expect(row(page, 'tab.select')).toContainText(/Select First Tab\s+with 0\s+when outside the terminal/);
  await expect(row(page, 'bold')).toContainText('when in the editor and not read-only');
  await expect(row(page, 'save').getByRole('button')).toHaveCount(3);

  await settings.rebind('Select First Tab', 'Ctrl+Digit8');
  await expect(settings.button('Change', 'Select First Tab')).toBeFocused();
  expect(await app.ran('Ctrl+Digit1 Ctrl+Digit8 Ctrl+Digit2 F3')).toEqual([
    'tab.select 0',
    'tab.select {"index":1}',
    'tab.select',
  ]);

  await keyboard.press('Tab Enter');
  await expect(dialog.getByRole('checkbox', { checked: true })).toHaveAccessibleName('outside the terminal');
  await expect(dialog).not.toContainText('terminalFocus');
  await keyboard.press('Space Tab Tab Space');
  expect(await faults(page)).toEqual([]);
  await named(page, 'Write your own condition…').press('Enter');
  const field = dialog.getByRole('textbox', { name: 'Works only when' });
  await expect(field).toHaveValue('editorFocus && terminalFocus');
  await expect(field).toBeFocused();
  await field.fill('readOnly & x');
  await keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('Did you mean "&&"?');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  expect(await faults(page)).toEqual([]);
  await field.fill('edi');
  await keyboard.press('Tab Enter');
  await expect(field).toHaveValue('editorFocus');
  await expect(field).toHaveAccessibleDescription(/Works when in the editor\./);
  await keyboard.press('Enter');
  await expect(named(page, 'Options for Select First Tab: Control 8')).toBeFocused();
  expect(await app.ran('Ctrl+Digit8')).toEqual([]);
  await page.evaluate(() => shortcuts.setContext('editorFocus', true));
  expect(await app.ran('Ctrl+Digit8')).toEqual(['tab.select 0']);

  await settings.button('Change', 'Quick Note').click();
  await expect(dialog).toBeVisible();
  await keyboard.press('Tab Enter');
  await named(page, 'Condition and options…').press('Enter');
  await dialog.getByRole('checkbox', { name: 'Also works while you use another app' }).press('Space');
  await keyboard.press('Tab Tab Enter');
  await expect(row(page, 'note')).toContainText('System-wide');
  await expect(settings.button('Change', 'Quick Note')).toBeFocused();
  await expect
    .poll(() => app.electron.evaluate(({ globalShortcut }) => globalShortcut.isRegistered('Ctrl+Shift+F8')))
    .toBe(true);
  await settings.rebind('Save', 'F2');
  await expect
    .poll(() => savedSettings(app))
    .toMatchObject({
      overrides: { save: 'f2' },
      bindings: [
        { keys: 'mod+8', command: 'tab.select', args: 0, when: 'editorFocus' },
        { keys: 'mod+shift+f8', command: 'note', global: true },
      ],
      removed: [
        { keys: 'mod+1', command: 'tab.select' },
        { keys: 'mod+shift+f8', command: 'note' },
      ],
    });
  expect(await faults(page)).toEqual([]);

  await chooseFromMenu(page, 'Choose preset…');
  await expect(dialog.getByRole('radio', { name: 'Standard' })).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(dialog.getByRole('status')).toHaveText(
    '2 commands would change. 1 command would keep your keys. There would be 1 new conflict.',
  );
  await expect(dialog.getByRole('list', { name: 'New conflicts' })).toContainText(
    'Select Tab F3 runs "Bold" instead when in the editor',
  );
  expect(await faults(page)).toEqual([]);
  expect(await savedSettings(app)).not.toHaveProperty('preset');
  await keyboard.press('Enter');
  await expect(named(page, 'More actions')).toBeFocused();
  expect(await app.ran('Ctrl+KeyS Ctrl+KeyF F2')).toEqual(['find', 'save']);
  await expect.poll(() => savedSettings(app)).toHaveProperty('preset', 'emacs');
  await named(page, 'Undo last change').click();
  expect(await app.ran('Ctrl+KeyS Ctrl+KeyF')).toEqual(['find']);
  await resetAll(page);
  await expect.poll(() => savedSettings(app)).toEqual({ version: 1, overrides: {}, bindings: [], removed: [] });
});

test('the notes app has a preset, and keys that choose a theme', async ({ keyboard, launch }) => {
  const app = await launch(notesApp, { settings: { version: 1, preset: 'emacs' } });
  await expect(app.page.getByRole('tablist')).toBeVisible();
  await expect.poll(() => ranInNotes(app, keyboard, 'Ctrl+KeyX Ctrl+KeyN')).toBe('note.new');
  await keyboard.press('Ctrl+KeyK KeyD');
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await keyboard.press('Ctrl+Comma');
  await expect(app.page.getByRole('button', { name: 'Preset: Emacs' })).toBeVisible();
  await expect(row(app.page, 'format.bold')).toContainText('when editing a note');
});
