import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { openSettingsFile } from './settings-file.ts';

let folder;
let path;
let file;
let seen;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'keywright-file-'));
  path = join(folder, 'keybindings.json');
});
afterEach(async () => {
  await file.close();
  fs.rmSync(folder, { recursive: true });
});

async function open(content?) {
  if (content !== undefined) fs.writeFileSync(path, content);
  seen = [];
  file = openSettingsFile(path, (saved) => seen.push(saved));
  await file.ready;
  return seen[0];
}
const holding = (keys) => `{ "overrides": { "a": "${keys}" } }`;
const overrides = () => Object.fromEntries(seen.at(-1).overrides);
const becomes = (expected) => expect.poll(overrides, { timeout: 4000 }).toEqual(expected);
const text = (name = path) => fs.readFileSync(name, 'utf8');
const setB = { set: [['b', ['f2']]] };
// Making a link needs a privilege on Windows.
const withLinks = test.skipIf(process.platform === 'win32');

test('the version 1 fixture opens', async () => {
  expect(await open(fs.readFileSync(new URL('fixtures/keybindings-v1.json', import.meta.url)))).toEqual({
    matchByTypedKey: true,
    overrides: [
      ['tab.new', ['mod+n']],
      ['nav.back', ['alt+left', 'mod+[']],
      ['file.saveAll', ['mod+k s']],
      ['game.forward', ['[KeyW]']],
      ['tab.close', []],
    ],
    problems: [],
  });
});

const typed = '// 5 €\r\n{ "overrides": { "a": "Ctrl + Ü", }, }\r\n';
test.each([
  ['UTF-8', Buffer.from(typed), 'utf-8'],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${typed}`), 'utf-8'],
  ['UTF-16LE', Buffer.from(`\ufeff${typed}`, 'utf16le'), 'utf-16le'],
  ['UTF-16LE with no mark', Buffer.from(typed, 'utf16le'), 'utf-16le'],
  ['UTF-16BE', Buffer.from(`\ufeff${typed}`, 'utf16le').swap16(), 'utf-16be'],
  ['Windows-1252', Buffer.from(typed.replace('€', '\x80'), 'latin1'), 'utf-8'],
])('%s is read, and its text survives an edit', async (_name, bytes, written) => {
  expect(await open(bytes)).toEqual({ overrides: [['a', ['ctrl+ü']]], problems: [] });
  await file.save({ set: [['b', ['ctrl+я']]] });
  expect(new TextDecoder(written).decode(fs.readFileSync(path))).toBe(typed.replace('Ü",', 'Ü", "b": "ctrl+я",'));
});

test.each([
  ['a stray Windows-1252 byte in UTF-8', ['// caf', [0xe9], '\n{"overrides":{"größe":"ctrl+ü"}}'], '// café'],
  [
    'Windows-1252 that looks like UTF-8 in part',
    ['// ', [0x84, 0xdf, 0x93], '\n{"overrides":{"gr', [0xf6, 0xdf], 'e":"ctrl+', [0xfc], '"}}'],
    '// „ß“',
  ],
])('%s is read, and its bytes are copied before an edit converts them', async (_name, parts, comment) => {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  expect(await open(bytes)).toEqual({ overrides: [['größe', ['ctrl+ü']]], problems: [] });
  await file.save(setB);
  await file.save({ reset: ['b'] });
  expect(text()).toContain(comment);
  expect([fs.readFileSync(`${path}.1.bak`), fs.existsSync(`${path}.2.bak`)]).toEqual([bytes, false]);
});

describe('edits', () => {
  test('an edit with no fields makes a blank file, and leaves an existing one alone', async () => {
    await open();
    await file.save({});
    expect(JSON.parse(text())).toEqual({ version: 1, overrides: {} });
    fs.writeFileSync(path, holding('f1'));
    await file.save({});
    expect(text()).toBe(holding('f1'));
  });

  test('the file and its folder are made by the first edit that changes something', async () => {
    path = join(folder, 'new/keybindings.json');
    expect(await open()).toEqual({ overrides: [], problems: [] });
    await file.save({ reset: ['a'] });
    expect(fs.readdirSync(folder)).toEqual([]);
    await file.save(setB);
    expect(JSON.parse(text())).toEqual({ version: 1, overrides: { b: 'f2' } });
  });

  test('simultaneous edits apply in order, with any id, and survive a restart', async () => {
    await open('');
    const ids = ['__proto__', 'constructor', 'a', 'a'];
    await Promise.all(ids.map((id, index) => file.save({ set: [[id, [`f${index + 1}`]]] })));
    expect(seen).toHaveLength(5);
    await file.close();
    expect((await open()).overrides.flat(2)).toEqual(['__proto__', 'f1', 'constructor', 'f2', 'a', 'f4']);
  });

  test('an edit builds on what an editor saved a moment before', async () => {
    await open();
    fs.writeFileSync(path, holding('f1'));
    await file.save(setB);
    expect(overrides()).toEqual({ a: ['f1'], b: ['f2'] });
  });

  withLinks.each([true, false])('a link stays a link (its target exists: %s)', async (exists) => {
    const target = join(folder, 'dotfile.json');
    if (exists) fs.writeFileSync(target, '{}', { mode: 0o600 });
    fs.symlinkSync('dotfile.json', path);
    await open();
    await file.save(setB);
    expect(fs.readlinkSync(path)).toBe('dotfile.json');
    expect(JSON.parse(text(target)).overrides).toEqual({ b: 'f2' });
    if (exists) expect(fs.statSync(target).mode & 0o777).toBe(0o600);
  });

  test('a read-only file rejects the edit, and takes the next one once it is writable', async () => {
    await open(holding('f1'));
    fs.chmodSync(path, 0o444);
    await expect(file.save(setB)).rejects.toThrow('keybindings.json could not be written. The file is read-only.');
    expect([text(), seen.length]).toEqual([holding('f1'), 1]);
    fs.chmodSync(path, 0o644);
    await file.save(setB);
    expect(overrides()).toEqual({ a: ['f1'], b: ['f2'] });
  });

  test('an edit that would pass the size limit is rejected', async () => {
    await open(`{}//${'x'.repeat(4 * 1024 * 1024 - 4)}`);
    await expect(file.save(setB)).rejects.toThrow('It would be larger than 4 MB.');
  });

  test('only old temporary files are tidied away', async () => {
    const [old, recent, users] = ['0123456789abcdef', '0123456789fedcba', 'mine'].map((it) => `${path}.tmp-${it}`);
    for (const name of [old, recent, users]) fs.writeFileSync(name, '');
    for (const name of [old, users]) fs.utimesSync(name, 1, 1);
    await open();
    expect([old, recent, users].map((name) => fs.existsSync(name))).toEqual([false, true, true]);
  });
});

describe('a text editor', () => {
  test('may save in place, save by rename, or delete the file and make it again', async () => {
    await open(holding('f1'));
    fs.writeFileSync(path, holding('f2'));
    await becomes({ a: ['f2'] });
    for (const keys of ['f3', 'f4']) {
      fs.writeFileSync(`${path}~`, holding(keys));
      fs.renameSync(`${path}~`, path);
      await becomes({ a: [keys] });
    }
    fs.rmSync(path);
    await becomes({});
    fs.writeFileSync(path, holding('f5'));
    await becomes({ a: ['f5'] });
  });

  withLinks('may save the target of a link', async () => {
    const target = join(folder, 'dotfiles/keys.json');
    fs.mkdirSync(join(folder, 'dotfiles'));
    fs.symlinkSync(target, path);
    await open();
    fs.writeFileSync(target, holding('f1'));
    await becomes({ a: ['f1'] });
  });

  test('may make the folder too', async () => {
    path = join(folder, 'new/keybindings.json');
    await open();
    fs.mkdirSync(join(folder, 'new'));
    fs.writeFileSync(path, holding('f1'));
    await becomes({ a: ['f1'] });
  });
});

describe('a file that cannot be used', () => {
  test('leaves the last good settings in force, says where, and is copied before an edit replaces it', async () => {
    await open(`// mine\n${holding('f1')}`);
    const broken = '{\r\n  "version": 1\r\n  "overrides": {}\r\n}';
    fs.writeFileSync(path, broken);
    await expect
      .poll(() => seen.at(-1), { timeout: 4000 })
      .toEqual({
        overrides: [['a', ['f1']]],
        problems: [
          {
            kind: 'file',
            phrase: expect.objectContaining({ code: 'unread' }),
            message: expect.stringContaining('A comma is missing.'),
            line: 3,
            column: 3,
          },
        ],
      });
    await file.save(setB);
    expect(text(`${path}.1.bak`)).toBe(broken);
    expect(text()).toBe('// mine\n{ "overrides": { "a": "f1", "b": "f2" } }');
    expect(seen.at(-1).problems).toEqual([]);
  });

  test.each([
    ['a newer version', '{ "version": 2 }', 'have version 2'],
    ['zero bytes after a power cut', '\0'.repeat(64), 'Some text cannot be read'],
    ['too large', ' '.repeat(4 * 1024 * 1024 + 1), 'larger than 4 MB'],
  ])('%s: defaults apply, and no earlier copy is overwritten', async (_name, content, cause) => {
    fs.writeFileSync(`${path}.1.bak`, 'earlier');
    expect(await open(content)).toMatchObject({
      overrides: [],
      problems: [{ kind: 'file', message: expect.stringContaining(cause) }],
    });
    expect(text() === content).toBe(true);
    await file.save(setB);
    expect([text(`${path}.1.bak`), text(`${path}.2.bak`) === content]).toEqual(['earlier', true]);
    expect(overrides()).toEqual({ b: ['f2'] });
  });

  async function restartOn(content) {
    await file.close();
    return open(content);
  }

  test('after a restart the last good settings still apply, and an edit builds on their text', async () => {
    await open(`// mine\n${holding('f1')}`);
    await file.save(setB);
    await restartOn('{ oops');
    expect(await restartOn('{ oops')).toMatchObject({
      overrides: [
        ['a', ['f1']],
        ['b', ['f2']],
      ],
      problems: [{ kind: 'file', message: expect.stringContaining('The last good settings are in use.'), line: 1 }],
    });
    await file.save({ reset: ['b'] });
    expect([text(), text(`${path}.1.bak`)]).toEqual([`// mine\n${holding('f1')}`, '{ oops']);
  });

  test.each([
    ['deleted', () => fs.rmSync(path)],
    ['emptied', () => fs.writeFileSync(path, '')],
  ])('settings that were %s do not come back', async (_name, clear) => {
    await open(holding('f1'));
    await file.close();
    clear();
    expect(await open()).toEqual({ overrides: [], problems: [] });
    expect((await restartOn('{ oops')).overrides).toEqual([]);
  });

  test('a last good copy that is broken, or cannot be written, costs nothing more', async () => {
    fs.writeFileSync(`${path}.last-good`, '{ torn');
    expect((await open('{ oops')).problems[0].message).toContain('The defaults are in use.');
    fs.rmSync(`${path}.last-good`);
    fs.mkdirSync(`${path}.last-good`);
    await file.save(setB);
    expect(seen.at(-1)).toEqual({ overrides: [['b', ['f2']]], problems: [] });
  });

  test('a folder in its place is reported and left alone', async () => {
    fs.mkdirSync(path);
    expect((await open()).problems[0].message).toContain('A folder or a special file has that name.');
    await expect(file.save(setB)).rejects.toThrow('A folder');
  });
});

describe('undo', () => {
  const [first, second] = [
    { keys: 'f1', command: 'a' },
    { keys: 'f2', command: 'b' },
  ];
  const ANNOTATED = `{
  "preset": "emacs", // for now
  "overrides": {
    "a": "f3", // was f4
    // the other one
    "b": [ "f5" /* rare */ ]
  },
  "bindings": [
    { "keys": "f1", "command": "a" }, // first
    // about the second
    {
      "keys": "f2", // left hand
      "command": "b"
    } // second
  ]
}
`;

  test.each([
    ['Reset all', { reset: ['a', 'b'], bindings: [{ from: first }, { from: second }] }],
    ['removing a binding', { bindings: [{ from: first }] }],
    ['moving a binding to the end', { bindings: [{ to: first }] }],
    ['a reset', { reset: ['a'] }],
    ['a rebind', { set: [['b', ['f6']]] }],
    ['leaving the preset', { preset: null }],
  ])('of %s puts every entry and comment back in its place', async (_name, edit) => {
    await open(ANNOTATED);
    await file.revert(await file.save(edit));
    expect(text()).toBe(ANNOTATED);
  });

  test('of several edits goes back through their texts', async () => {
    await open(ANNOTATED);
    const earlier = await file.save({ bindings: [{ from: first }] });
    await file.revert(await file.save({ reset: ['a'] }));
    await file.revert(earlier);
    expect(text()).toBe(ANNOTATED);
  });

  test('keeps what was written since, by hand or by another edit', async () => {
    await open(ANNOTATED);
    const changes = await file.save({ reset: ['a'] });
    fs.appendFileSync(path, '// by hand');
    await file.revert(changes);
    expect(text()).toContain('// by hand');
    const again = await file.save({ reset: ['a'] });
    await file.save(setB);
    await file.revert(again);
    expect(overrides()).toEqual({ a: ['f3'], b: ['f2'] });
  });
});
