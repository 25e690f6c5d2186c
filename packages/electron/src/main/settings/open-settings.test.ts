import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { checkSettingsSource, openSettings } from './open-settings.ts';

let folder;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'keywright-migrate-'));
  for (const name of ['warn', 'error']) vi.spyOn(console, name).mockImplementation(() => {});
  return () => {
    vi.restoreAllMocks();
    fs.rmSync(folder, { recursive: true });
  };
});

const write = (name, text) => fs.writeFileSync(join(folder, name), text);
const read = (name) => fs.readFileSync(join(folder, name), 'utf8');
const EDIT = { set: [['b', ['f2']]] };
const OLD = { version: 1, overrides: { a: 'Ctrl+Shift+A' } };

/** One run of an app, which makes an edit if it is given one. */
async function run(options = {}, edit?) {
  const seen = [];
  const { path, file } = openSettings(options, folder, (saved) => seen.push(saved));
  onTestFinished(file.close);
  await file.ready;
  if (edit) await file.save(edit);
  await file.close();
  const { overrides, problems } = seen.at(-1);
  return {
    name: basename(path),
    overrides: Object.fromEntries(overrides),
    problems: problems.map(({ message }) => message),
  };
}

test('migrate is called once, and what it gives is saved at settingsPath', async () => {
  const options = { settingsPath: 'config/keys.json', migrate: vi.fn(async () => OLD) };
  const expected = { name: 'keys.json', overrides: { a: ['ctrl+shift+a'] }, problems: [] };
  expect([await run(options), await run(options)]).toEqual([expected, expected]);
  fs.rmSync(join(folder, 'config/keys.json'));
  expect([(await run(options)).overrides, options.migrate.mock.calls.length]).toEqual([{}, 1]);
});

test('migrate is not called again after it gave nothing, nor for a file of Keywright', async () => {
  const migrate = vi.fn();
  await run({ migrate });
  await run({ migrate });
  await run({ settingsPath: join(folder, 'mine.json') }, EDIT);
  expect([(await run({ settingsPath: 'mine.json', migrate })).overrides, migrate.mock.calls.length]).toEqual([
    { b: ['f2'] },
    1,
  ]);
});

test.each([
  [() => JSON.parse('{'), 'JSON'],
  [() => ({ a: 'f1' }), 'must return a document'],
  [() => ({ version: 2, overrides: {} }), 'version 2'],
])('a migration that fails (%#) is reported, and tried at the next start', async (migrate, cause) => {
  expect((await run({ migrate })).problems).toEqual([expect.stringContaining(cause)]);
  expect((await run({ migrate: () => OLD })).overrides).toEqual({ a: ['ctrl+shift+a'] });
});

test('a bad entry of a migration is reported, and kept', async () => {
  const { overrides, problems } = await run({ migrate: () => ({ overrides: { a: 'ctlr+a', b: 'f2' } }) });
  expect([overrides, problems.length, read('keybindings.json')]).toEqual([
    { b: ['f2'] },
    1,
    expect.stringContaining('ctlr+a'),
  ]);
});

test.each([
  '{ "file.save": "Ctrl+S" }',
  '[{ "key": "ctrl+s", "command": "save" }]',
  '{ "version": 1, "shortcuts": { "save": "Ctrl+S" } }',
  '{ "version": 3, "bindings": { "save": "Ctrl+S" } }',
  '{ "preset": "vim", "shortcuts": { "save": "Ctrl+S" } }',
  '{ "bindings": [], "custom": { "save": "Ctrl+S" } }',
])("the app's own %s is reported, untouched, and readable through migrate", async (text) => {
  write('keybindings.json', text);
  expect((await run()).problems).toEqual([expect.stringContaining('another format')]);
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('"migrate"'));
  expect(await run({ migrate: () => OLD }, EDIT)).toEqual({
    name: 'keybindings.keywright.json',
    overrides: { a: ['ctrl+shift+a'], b: ['f2'] },
    problems: [],
  });
  expect(read('keybindings.json')).toBe(text);
});

test("a file that is no JSON is the app's if it has migrate, unless Keywright has used it", async () => {
  write('keybindings.json', 'save: Ctrl+S');
  await run({ migrate: () => OLD }, EDIT);
  expect(read('keybindings.json')).toBe('save: Ctrl+S');

  await run({ settingsPath: 'own.json' }, EDIT);
  write('own.json', '{ "overrides": ');
  expect(await run({ settingsPath: 'own.json', migrate: () => OLD })).toMatchObject({
    name: 'own.json',
    overrides: { b: ['f2'] },
  });
});

test.each([
  '{ "bindings": [{ "command": "b", "keys": ["Ctrl+S"] }] }',
  '{ "overrides": [{ "id": "b", "accelerator": "Ctrl+S" }] }',
  '{ "version": 1, "overrides": { "b": { "key": "s", "ctrl": true } } }',
])("%s is the app's if it has migrate, unless that has run", async (text) => {
  write('keybindings.json', text);
  expect((await run({ migrate: () => OLD }, EDIT)).overrides).toEqual({ a: ['ctrl+shift+a'], b: ['f2'] });
  expect(read('keybindings.json')).toBe(text);

  const options = { settingsPath: 'own.json', migrate: () => undefined };
  await run(options);
  write('own.json', text);
  expect(await run(options)).toMatchObject({ name: 'own.json', problems: [expect.any(String)] });
});

test("an edit spares a file that the app's old code writes after the start", async () => {
  const { file } = openSettings({}, folder, () => {});
  onTestFinished(file.close);
  await file.ready;
  write('keybindings.json', '{ "save": "Ctrl+S" }');
  await expect(file.save(EDIT)).rejects.toThrow('another format');
  expect(read('keybindings.json')).toBe('{ "save": "Ctrl+S" }');
  await file.close();
});

test.each([
  '{ "version": 1, "preset": "emacs", "comment": "mine" }',
  '{ "version": 1, "bindings": [], "comment": "mine" }',
  '{ "version": 1, "bindings": [{ "key": "f1", "command": "a" }] }',
  '{ "version": 1, "overides": { "a": "f1" } }',
])("Keywright's file stays its own when a user makes it %s", async (text) => {
  for (const options of [{ settingsPath: 'plain.json' }, { settingsPath: 'migrated.json', migrate: () => undefined }]) {
    const name = options.settingsPath;
    await run(options, { preset: 'emacs' });
    write(name, text);
    expect([(await run(options)).name, (await run(options)).name]).toEqual([name, name]);
    expect(await run(options, EDIT)).toMatchObject({ name, overrides: { b: ['f2'] } });
  }
});

test("a file that the app's old code writes after the start is still the app's at the next", async () => {
  const { file } = openSettings({}, folder, () => {});
  onTestFinished(file.close);
  await file.ready;
  write('keybindings.json', '{ "version": 1, "save": "Ctrl+S" }');
  for (let tries = 0; tries < 2; tries++) await expect(file.save(EDIT)).rejects.toThrow('another format');
  await file.close();
  expect((await run({}, EDIT)).name).toBe('keybindings.keywright.json');
});

test('migrate is not called again after it gave nothing for a folder that is not there yet', async () => {
  const options = { settingsPath: 'config/keys.json', migrate: vi.fn() };
  await run(options);
  await run(options);
  expect(options.migrate).toHaveBeenCalledOnce();
});

test('bad options name themselves', () => {
  expect(() => checkSettingsSource({ settingsPath: '' })).toThrow('"settingsPath"');
  expect(() => checkSettingsSource({ migrate: {} })).toThrow('"migrate"');
});
