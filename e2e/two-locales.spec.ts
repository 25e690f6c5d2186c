import { chmodSync, writeFileSync } from 'node:fs';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const GERMAN = `{
  tag: 'de',
  keyCaps: { ctrl: 'Strg', shift: 'Umschalt', delete: 'Entf' },
  json: { CommaExpected: () => 'Ein Komma fehlt.' },
  file: {
    unread: ({ name, cause }) => name + ' ist unlesbar. ' + cause,
    unwritten: ({ name, cause }) => name + ' blieb ungeschrieben. ' + cause,
    'read-only': () => 'Die Datei ist schreibgeschützt.',
  },
  storage: { 'not-saved': ({ cause }) => 'Nicht gespeichert. ' + cause },
  globals: { 'needed-elsewhere': ({ label }) => label + ' brauchen andere Apps.' },
}`;

test('a page and main each word problems and global statuses in their own locale', async ({ launch }) => {
  const app = await launch('two-locales');
  await untilReady(app);
  const inPage = () => app.page.evaluate(() => ({ problems: shortcuts.getState().problems, globals }));
  const inMain = () =>
    app.electron.evaluate(({ Menu }) => {
      const { problems, globals } = service.getState();
      return { problems, globals, menu: Menu.getApplicationMenu().getMenuItemById('save').label };
    });

  writeFileSync(app.settingsFile, '{\n"version": 1\n"overrides": {} }');
  chmodSync(app.settingsFile, 0o444);
  const unwritten = 'keybindings.json could not be written. The file is read-only.';
  const failure = await app.page.evaluate(() =>
    shortcuts.rebind('note.save', 'f2').catch((error) => [error instanceof Error, error.message]),
  );
  expect(failure).toEqual([true, unwritten]);

  const file = (message) => ({ kind: 'file', message, line: 3, column: 1 });
  const globals = (reason) => [{ id: 'app.show', keys: 'shift+delete', status: 'unsupported', reason }];
  const english = {
    problems: [file(expect.stringContaining('could not be read. A comma is missing.'))],
    globals: globals('Shift+Delete would stop working in every other app. Add Ctrl or Alt.'),
  };
  const german = {
    problems: [file('keybindings.json ist unlesbar. Ein Komma fehlt.')],
    globals: globals('Umschalt+Entf brauchen andere Apps.'),
  };
  const withSave = ({ problems, globals }, message) => ({
    problems: [...problems, { kind: 'save', message }],
    globals,
  });
  const englishPage = withSave(english, `The change was not saved. ${unwritten}`);
  await expect.poll(inPage).toEqual(englishPage);

  await app.page.evaluate(`shortcuts.setLocale(${GERMAN})`);
  expect(await inPage()).toEqual(
    withSave(german, 'Nicht gespeichert. keybindings.json blieb ungeschrieben. Die Datei ist schreibgeschützt.'),
  );
  expect(await inMain()).toEqual({ ...english, menu: 'Save [Ctrl+K Ctrl+S]' });

  await app.page.evaluate(() => shortcuts.setLocale(null));
  await app.electron.evaluate(`service.setLocale(${GERMAN})`);
  expect(await inMain()).toEqual({ ...german, menu: 'Save [Strg+K Strg+S]' });
  expect(await inPage()).toEqual(englishPage);
});
