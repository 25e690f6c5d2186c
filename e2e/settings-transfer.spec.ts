import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { axeViolations } from './support/axe.ts';
import { withCtrlAsMod } from './support/ctrl-platform.ts';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const json = (name, value) => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(value, null, 2)),
});

async function choose(page, file) {
  const chooser = page.waitForEvent('filechooser');
  await chooseFromMenu(page, 'Import shortcuts');
  await (await chooser).setFiles(file);
  return page.getByRole('dialog');
}

test('an exported file imports back to the same state, as one edit', async ({ launch, makeFolder }) => {
  const overrides = { 'tab.new': ['f2', 'mod+k n'], 'tab.close': null, 'plugin.run': 'alt+r' };
  const bindings = [
    { keys: 'f7', command: 'tab.new', args: { pinned: true }, when: '!busy', platform: ['linux', 'mac', 'windows'] },
  ];
  const settings = { version: 1, matchByTypedKey: true, overrides, bindings };
  const path = join(await makeFolder(), 'shortcuts.json');
  const from = await launch('basic', { settings });
  await untilReady(from);
  // Stands in for the user's answer to the system's save dialog.
  await from.electron.evaluate(({ session }, path) => {
    session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
  }, path);
  await chooseFromMenu(from.page, 'Export shortcuts');
  await expect.poll(() => readFile(path, 'utf8').then(JSON.parse).catch(String)).toEqual(settings);

  const app = await launch('basic', { settings: { version: 1, overrides: { 'edit.undo': 'f4' } } });
  await untilReady(app);
  const dialog = await choose(app.page, path);
  await expect(dialog.getByRole('rowheader')).toHaveText([/plugin\.run/, 'Close Tab', 'New Tab', 'Undo']);
  await expect(dialog).toContainText('When “busy” does not apply');
  await expect(dialog).toContainText('With {"pinned":true}');
  expect(await app.ran('F4')).toEqual([]);
  expect(await savedSettings(app)).toEqual({ version: 1, overrides: { 'edit.undo': 'f4' } });
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => savedSettings(app)).toEqual(settings);
  expect(await app.ran('F2 F7')).toEqual(['tab.new', 'tab.new']);

  await app.page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect.poll(async () => (await savedSettings(app)).overrides).toEqual({ 'edit.undo': 'f4' });
  expect(await savedSettings(app)).not.toHaveProperty('bindings');
  expect(await app.page.evaluate(() => shortcuts.getState().matchByTypedKey)).toBe(false);
});

async function importFromVscode(page, shot) {
  await page.locator('keywright-settings').evaluate((element) => {
    element.vscodeCommands = { newFile: 'tab.new', comment: 'edit.comment', undo: 'edit.undo' };
  });
  const dialog = await choose(page, json('package.json', { name: 'notes', version: '1.0.0' }));
  await expect(dialog).toContainText('This is not a file of shortcuts');
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await page.screenshot({ path: shot('wrong-kind.png') });
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('button', { name: 'More actions' })).toBeFocused();

  const entries = [
    { key: 'ctrl+k ctrl+n', command: 'newFile' },
    { key: 'ctrl+t', command: '-newFile' },
    { key: 'ctrl+w', command: 'undo' },
    { key: 'alt+oem_2', command: 'comment', when: 'editorTextFocus' },
    { key: 'u', command: 'undo', when: 'listFocus', args: { steps: 2 } },
    ...Array.from({ length: 1000 }, (_, index) => ({ key: 'f6', command: `<b>other.${index}</b>` })),
  ];
  await choose(page, json('keybindings.json', entries));
  await expect(dialog).toContainText('3 of 1,005 entries can be used. 2 entries are imported, but are never active');
  await expect(dialog.getByText('Never active', { exact: true })).toHaveCount(2);
  await expect(dialog).toContainText('Ctrl+W runs "Undo" instead.');
  await page.screenshot({ path: shot('preview.png') });
  await dialog.getByText('This app has no matching command.').click();
  await expect(dialog.getByText('<b>other.')).toHaveCount(100);
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 480, height: 720 });
  await dialog.getByText('<b>other.4<').scrollIntoViewIfNeeded();
  await page.screenshot({ path: shot('skipped.png') });
  for (const left of [900, 400]) await dialog.getByRole('button', { name: `Show more (${left} left)` }).click();
  await expect(dialog.getByText('<b>other.')).toHaveCount(1000);
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toBeHidden();
}

test('a wrong file is refused, and a VS Code file is previewed and imported', async ({ launch }, info) => {
  const app = await launch();
  await untilReady(app);
  await importFromVscode(app.page, (name) => info.outputPath(name));
  expect(await app.ran('Ctrl+KeyT Ctrl+KeyK Ctrl+KeyN Alt+Slash')).toEqual(['tab.new']);
  const row = app.page.locator('[data-command="edit.comment"]');
  await expect(row).toContainText('Alt+/ is never active');
  await app.page.evaluate(() => shortcuts.setContext('editorTextFocus', true));
  await expect(row).not.toContainText('never active');
  expect(await app.ran('Alt+Slash')).toEqual(['edit.comment']);
});

test('the import works in current Chromium', async ({ openInChromium }, info) => {
  const page = await openInChromium();
  await withCtrlAsMod(page);
  await importFromVscode(page, (name) => info.outputPath(name));
  expect(await labelOf({ page }, 'tab.new')).toBe('Ctrl+K Ctrl+N');
});
