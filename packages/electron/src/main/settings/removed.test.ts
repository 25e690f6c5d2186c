import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { entriesOf } from '../../../../core/src/internal.ts';
import { readEdit } from '../ipc/edit-message.ts';
import * as release1 from './fixtures/release-1-writer.mjs';
import * as release2 from './fixtures/release-2-writer.mjs';
import { authorshipOf } from './foreign-file.ts';
import { parseSettings, readEntries, writeEntries } from './settings-text.ts';

afterEach(() => vi.unstubAllGlobals());

const FIXTURE = readFileSync(new URL('fixtures/keybindings-v1-removed.json', import.meta.url), 'utf8');
const REMOVED = [
  { keys: 'mod+l', command: 'find' },
  { keys: 'f4', command: 'tab.select', args: 1, when: 'editorFocus', platform: 'linux' },
];
const LIST_TEXT = FIXTURE.slice(FIXTURE.indexOf('"removed"'), FIXTURE.lastIndexOf(']') + 1);
const REMOVAL = { removed: [{ to: REMOVED[0] }] };

const edited = (text, edit) => writeEntries(text, entriesOf(readEdit(edit), readEntries(text)));

test('a file with "removed" opens, also if that is all it has', () => {
  expect(parseSettings(FIXTURE)).toMatchObject({ removed: REMOVED, problems: [] });
  expect(authorshipOf(`{ ${LIST_TEXT} }`)).toBe('own');
});

test.each([
  ['"removed": { "find": "mod+l" }', '"removed" must be a list'],
  ['"removed": [{ "key": "mod+l", "command": "find" }]', 'Did you mean "keys"?'],
  ['"removed": [],\n"Removed": []', '"removed" is here again'],
])('%s is reported with its line', (field, cause) => {
  expect(parseSettings(`{\n${field} }`).problems).toMatchObject([{ line: 2, message: expect.stringContaining(cause) }]);
});

test('no edit replaces a "removed" that is no list, or is itself no list', () => {
  expect(() => edited('{ "removed": 1 }', REMOVAL)).toThrow('Its "removed" is not a list');
  expect(() => readEdit({ removed: 1 })).toThrow('The "removed" of an edit must be a list');
});

describe('earlier releases lose nothing', () => {
  const EDITS = [
    { set: [['find', ['f2']]], reset: ['tab.close'], matchByTypedKey: true, preset: 'emacs' },
    { bindings: [{ from: { keys: 'mod+j', command: 'find' } }, { to: { keys: 'f3', command: 'find' } }] },
  ];

  async function openInRelease2(text) {
    const folder = mkdtempSync(join(tmpdir(), 'keywright-release-2-'));
    const path = join(folder, 'keybindings.json');
    writeFileSync(path, text);
    const heard = [];
    const { file } = release2.openSettings({}, folder, (saved) => heard.push(saved));
    onTestFinished(() => file.close().then(() => rmSync(folder, { recursive: true })));
    await file.ready;
    return { file, heard, read: () => readFileSync(path, 'utf8') };
  }

  test('release 2 reads the rest of the file, and its edits and undos keep the list with its comments', async () => {
    const { file, heard, read } = await openInRelease2(FIXTURE);
    expect(heard).toEqual([
      { overrides: [['tab.close', []]], bindings: [{ keys: 'mod+j', command: 'find' }], problems: [] },
    ]);
    const changes = [await file.save(EDITS[0]), await file.save(EDITS[1])];
    expect(read()).toContain(LIST_TEXT);
    expect(parseSettings(read())).toMatchObject({ preset: 'emacs', bindings: [{ keys: 'f3' }], removed: REMOVED });
    await file.revert(changes[0]);
    expect(parseSettings(read())).toMatchObject({ overrides: [['tab.close', []]], removed: REMOVED });
  });

  test("release 2 does not take a file whose only edit was a removal for another program's", async () => {
    const { file, heard, read } = await openInRelease2(edited('', REMOVAL));
    await file.save(EDITS[0]);
    expect(heard.flatMap(({ problems }) => problems)).toEqual([]);
    expect(parseSettings(read())).toMatchObject({ overrides: [['find', ['f2']]], removed: [REMOVED[0]] });
  });

  test('release 2 keeps the list in localStorage', async () => {
    let text = JSON.stringify(parse(FIXTURE));
    vi.stubGlobal('localStorage', { getItem: () => text, setItem: (_, value) => (text = value) });
    const storage = release2.createLocalStorage();
    for (const edit of EDITS) await storage.save(edit);
    expect(JSON.parse(text)).toMatchObject({ preset: 'emacs', bindings: [{ keys: 'f3' }], removed: REMOVED });
  });

  test('release 1 keeps it too', () => {
    expect(release1.editSettings(FIXTURE, EDITS[0])).toContain(LIST_TEXT);
  });
});
