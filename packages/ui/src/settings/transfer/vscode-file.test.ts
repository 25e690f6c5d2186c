import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test, vi } from 'vitest';
import { bareRegistry } from '../../../../renderer/src/fixtures/registry.mjs';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { createSettingsModel } from '../page/model.ts';
import { previewImport } from './import.ts';
import { TRANSFER_STRINGS as text } from './strings.ts';

const commands = {
  open: { title: 'Open', keys: ['mod+o', 'mod+k o'] },
  undo: { title: 'Undo', keys: 'mod+z' },
  free: { title: 'Free' },
};
const ids = { 'vs.open': 'open', 'vs.undo': 'undo', 'vs.free': 'free', 'vs.gone': 'gone' };

const setUp = (options) =>
  createShortcuts({ commands, layout: getLayout('us'), platform: 'linux', target: null, storage: null, ...options });
const read = (entries, options) =>
  previewImport(setUp(options), `[${entries.map((entry) => JSON.stringify(entry)).join(',\n')}]`, ids);
const keysAfter = (entries, options) =>
  Object.fromEntries(read(entries, options).changes.map(({ id, after }) => [id, after.map(({ keys }) => keys)]));

/** Imports a file whose ids are the app's own, checks that a second import changes nothing, and presses keys. */
async function imported(commands, entries, options?) {
  const { shortcuts, log, ran } = bareRegistry(commands, { layout: getLayout('us'), onClash: 'allow', ...options });
  for (const id of Object.keys(commands)) shortcuts.on(id, (args) => log(`${id}${args ?? ''}`)());
  await shortcuts.ready;
  const model = createSettingsModel(shortcuts);
  const same = Object.fromEntries(Object.keys(commands).map((id) => [id, id]));
  const preview = model.previewImport(JSON.stringify(entries), same);
  expect(await model.apply(preview.edit)).toBe(true);
  expect(model.previewImport(JSON.stringify(entries), same).edit).toEqual({ reset: [], set: [] });
  const runs = (keys, ...on) => {
    for (const name of ['x', 'y']) shortcuts.setContext(name, on.includes(name));
    return ran(keys).join(' ');
  };
  const importAgain = (next) => model.apply(model.previewImport(JSON.stringify(next), same).edit);
  return { preview, runs, importAgain };
}

test.each([
  ['ctrl+k  ctrl+s', 'mod+k mod+s'],
  ['Shift-Alt-F', 'alt+shift+f'],
  ['ctrl+[BracketRight]', 'mod+[BracketRight]'],
  ['ctrl+oem_2', 'mod+[Slash]'],
  ['ctrl+oem_102', 'mod+[IntlBackslash]'],
  ['ctrl+oem_minus', 'mod+-'],
  ['ctrl+abnt_c1', 'mod+[IntlRo]'],
  ['ctrl+numpad_add numpad0', 'mod+numpadadd numpad0'],
  ['win+a cmd+b meta+c', 'meta+a meta+b meta+c'],
  ['pausebreak', 'pause'],
])('%s becomes %s', (key, keys) => {
  expect(keysAfter([{ key, command: 'vs.free' }])).toEqual({ free: [keys] });
});

test('an addition joins the defaults, once', () => {
  const entries = ['f2', 'f2', 'ctrl+[KeyZ]'].map((key) => ({ key, command: 'vs.undo' }));
  expect(keysAfter(entries)).toEqual({ undo: ['mod+z', 'f2'] });
});

test('a removal takes defaults only, wherever it stands', () => {
  const entries = [{ key: 'f2', command: 'vs.open' }, { command: '-vs.open' }];
  expect(keysAfter(entries)).toEqual({ open: ['f2'] });
  expect(keysAfter(entries.toReversed())).toEqual({ open: ['f2'] });
  expect(keysAfter([{ key: 'ctrl+[KeyO]', command: '-vs.open' }])).toEqual({ open: ['mod+k o'] });
  expect(keysAfter([{ key: 'ctrl+k', command: '-vs.open' }])).toEqual({ open: ['mod+o'] });
});

test('an empty command frees its key for a later entry', () => {
  const entries = [
    { key: 'ctrl+z', command: '' },
    { key: 'ctrl+z', command: 'vs.free' },
  ];
  expect(keysAfter(entries)).toEqual({ undo: [], free: ['mod+z'] });
});

test('the field and the condition of the platform apply', () => {
  const entries = [
    { key: 'ctrl+j', mac: 'cmd+l', command: 'vs.free' },
    { key: 'f6', command: 'vs.free', when: 'isMac' },
  ];
  expect(keysAfter(entries)).toEqual({ free: ['mod+j'] });
  expect(read(entries, { platform: 'mac', layout: null })).toMatchObject({
    notes: [],
    edit: { bindings: ['mod+l', 'f6'].map((keys) => ({ to: { keys, command: 'free' } })) },
  });
});

test('German Ctrl+Alt+Z stays on the key that types Z', () => {
  const [change] = read([{ key: 'ctrl+alt+z', command: 'vs.free' }], { layout: getLayout('de') }).changes;
  expect(change.after).toMatchObject([{ keys: 'mod+alt+[KeyY]', caps: [['Ctrl', 'Alt', 'Z']] }]);
});

test('oem and abnt keys are where the layout has them', () => {
  const map = { Backslash: { vkey: 'VK_OEM_2' }, Slash: { vkey: 'VK_OEM_8' }, IntlRo: { vkey: 'VK_ABNT_C1' } };
  const us = getLayout('us');
  const options = { platform: 'windows', layout: { ...us, dump: { ...us.dump, map } } };
  const entries = ['oem_2', 'OEM_8', 'abnt_c1', 'oem_1'].map((key) => ({ key: `ctrl+${key}`, command: 'vs.free' }));
  expect(keysAfter(entries, options).free).toEqual([
    'mod+[Backslash]',
    'mod+[Slash]',
    'mod+[IntlRo]',
    'mod+[Semicolon]',
  ]);
  expect(read(entries, options).notes).toMatchObject([{ line: 4, reason: text.transferNoteOem }]);
});

test('a default can get another condition', async () => {
  const entries = [
    { key: 'enter', command: 'a', when: 'x' },
    { key: 'enter', command: '-a' },
  ];
  const { runs } = await imported({ a: 'enter' }, entries);
  expect([runs('enter'), runs('enter', 'x')]).toEqual(['', 'a']);
});

test("a removal also takes a default that an earlier import made one of the user's bindings", async () => {
  const bindings = [1, 2].map((args) => ({ keys: `f${args}`, args }));
  const entries = [{ key: 'f1', command: '-a' }];
  const { runs, importAgain } = await imported({ a: { bindings } }, [...entries, { key: 'f3', command: 'a' }]);
  expect(runs('f1 f2 f3')).toBe('a2 a');
  await importAgain([...entries, { key: 'f2', command: '-a' }]);
  expect(runs('f1 f2 f3')).toBe('a');
});

test('a condition arrives, with a note of the names that the app is not known to set', () => {
  const when = 'lang =~ /md/ && editor && list && !isMac';
  const commands = { free: { title: 'Free', when: 'editor' } };
  const { notes, changes } = read([{ key: 'f6', command: 'vs.free', when }], {
    commands,
    contextTitles: { 'list == notes': 'in the notes' },
  });
  expect(changes).toMatchObject([{ after: [{ keys: 'f6', when }] }]);
  expect(notes).toMatchObject([{ line: 1, reason: text.transferNoteNever, detail: 'lang' }]);
});

/** An app's own storage that holds `bindings`, but not `removed`. */
function olderStorage() {
  let hear;
  let now = { overrides: [] };
  const saveAll = async (settings) => {
    now = settings;
    hear({ ...now, problems: [] });
  };
  const subscribe = (listener) => {
    hear = listener;
    hear({ overrides: [], problems: [] });
  };
  return {
    subscribe,
    saveAll,
    save: ({ set }) => saveAll({ ...now, overrides: [...new Map([...now.overrides, ...set])] }),
  };
}

test.each([true, false])(
  'whatever the file, each key runs what the last rule that holds says (removed: %s)',
  async (holdsRemoved) => {
    const defaults = [
      { key: 'f1', command: 'a' },
      { key: 'f2', command: 'a' },
      { key: 'f3', command: 'b' },
      { key: 'f1', command: 'b', when: 'x', args: 1 },
      { key: 'f2', command: 'c', when: 'y' },
    ];
    const commands = {
      a: ['f1', 'f2'],
      b: { keys: 'f3', bindings: [{ keys: 'f1', when: 'x', args: 1 }] },
      c: { bindings: [{ keys: 'f2', when: 'y' }] },
    };
    const entry = fc.record(
      {
        key: fc.constantFrom('f1', 'f2', 'f3'),
        command: fc.constantFrom('a', 'b', 'c', '-a', '-b', '-c', ''),
        when: fc.constantFrom('x', 'y', 'x || y'),
        args: fc.constantFrom(0, 1),
      },
      { requiredKeys: ['key', 'command'] },
    );
    const agrees = async (entries) => {
      const { runs } = await imported(commands, entries, holdsRemoved ? {} : { storage: olderStorage() });
      const removes = (rule) => (it) =>
        it.command === `-${rule.command}` && it.key === rule.key && (!it.when || it.when.includes(rule.when));
      const rules = [
        ...defaults.filter((rule) => !entries.some(removes(rule))),
        ...entries.filter(({ command }) => !command.startsWith('-')),
      ];
      for (const on of [[], ['x'], ['y'], ['x', 'y']]) {
        for (const key of ['f1', 'f2', 'f3']) {
          const rule = rules.findLast(
            (it) => it.key === key && (!it.when || on.some((name) => it.when.includes(name))),
          );
          expect(runs(key, ...on), `${key} with ${on}`).toBe(rule?.command ? `${rule.command}${rule.args ?? ''}` : '');
        }
      }
    };
    await fc.assert(fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 7 }), agrees), {
      seed: 14,
      numRuns: 100,
      examples: [
        [
          [
            { key: 'f3', command: 'b' },
            { key: 'f3', command: '', when: 'x' },
          ],
        ],
      ],
    });
  },
);

test('a storage without saveAll gets plain keys, where the last still wins, and the rest is listed', async () => {
  let hear;
  const overrides = new Map();
  const storage = {
    subscribe(listener) {
      hear = () => listener({ overrides: [...overrides], problems: [] });
      hear();
    },
    async save({ set }) {
      for (const [id, keys] of set) overrides.set(id, keys);
      hear();
    },
  };
  const entries = [
    { key: 'f5', command: 'b' },
    { key: 'f5', command: 'a' },
    { key: 'f2', command: 'a' },
    { key: 'f6', command: 'b' },
    { key: 'f7', command: 'a', when: 'x' },
    { key: 'f7', command: 'a', args: 1 },
    { key: 'f1', command: '', when: 'x' },
  ];
  const { preview, runs } = await imported({ a: 'f1', b: 'f2' }, entries, { storage });
  expect(runs('f1 f2 f5 f6 f7', 'x')).toBe('a a a b');
  expect(preview.skipped.map(({ reason }) => reason)).toEqual(Array(3).fill(text.transferSkipStorage));
});

test.each([
  [{ key: 'f6', command: 'constructor' }, 'transferSkipUnknown'],
  [{ key: 'f6', command: 'vs.gone' }, 'transferSkipUnknown'],
  [{ command: 'vs.free' }, 'transferSkipMalformed'],
  [null, 'transferSkipMalformed'],
  [{ key: 'ctrl+oem_8', command: 'vs.free' }, 'transferSkipBadKey'],
  [{ mac: 'cmd+j', command: '-vs.open' }, 'transferSkipPlatform'],
  [{ key: 'f6', command: 'vs.free', when: 'isWindows && a' }, 'transferSkipPlatform'],
  [{ key: 'f6', command: 'vs.free', args: 'a'.repeat(20_000) }, 'transferSkipBadBinding'],
  [{ key: 'f6', command: 'vs.free', when: 'a &&' }, 'transferSkipBadWhen'],
  [{ key: 'ctrl+z', command: '-vs.undo', when: 'listFocus' }, 'transferSkipOtherWhen'],
  [{ key: 'f6', command: '-vs.open' }, 'transferSkipNothingToRemove'],
])('entry %# is skipped with its line and reason', (entry, reason) => {
  const preview = read([{ key: 'ctrl+o', command: 'vs.open' }, entry]);
  expect(preview).toMatchObject({ imported: 1, changes: [], skipped: [{ line: 2, reason: text[reason] }] });
});

test('every entry is either imported or listed, once', () => {
  const entry = fc.record(
    {
      key: fc.constantFrom('ctrl+z', 'ctrl+k', 'ctrl+k o', 'j', 'f6', 'nope', '', 7),
      command: fc.constantFrom('vs.open', '-vs.open', 'vs.free', '-vs.undo', '', '-', 'other', null),
      when: fc.constantFrom('a', 'isMac', '((', 1),
      args: fc.constant({ a: 1 }),
    },
    { requiredKeys: ['command'] },
  );
  const adds = (entries) => {
    const { total, imported, skipped } = read([{ key: 'f1', command: 'vs.free' }, ...entries]);
    expect([total, imported + skipped.length]).toEqual([entries.length + 1, entries.length + 1]);
    expect(new Set(skipped.map(({ line }) => line)).size).toBe(skipped.length);
  };
  fc.assert(fc.property(fc.array(entry), adds), { seed: 6, numRuns: 200 });
});

const folder = new URL('../../../../../../shared/keymaps/', import.meta.url);
test.for([
  ['user-windows-1', 80],
  ['user-windows-2', 41],
  ['user-mac-1', 26],
  ['user-mac-2', 11],
  ['defaults-linux', 1094],
])('the real file %s reads, with all of its %i entries', ([name, total], { skip }) => {
  if (!existsSync(folder)) skip('The real keybinding files are not in ../shared/keymaps.');
  const bytes = readFileSync(new URL(`vscode-${name}.json`, folder));
  // With every command mapped, every key of the file has to be understood.
  const all = parse(bytes.toString()).map(({ command }) => command.replace(/^-/, ''));
  const shortcuts = setUp({ commands: Object.fromEntries(all.map((id) => [id, { title: id }])) });
  const preview = previewImport(shortcuts, bytes, Object.fromEntries(all.map((id) => [id, id])));
  expect([preview.total, preview.imported + preview.skipped.length]).toEqual([total, total]);
  expect(preview.changes.length).toBeGreaterThan(0);
  const unread = [
    text.transferSkipBadKey,
    text.transferSkipMalformed,
    text.transferSkipUnknown,
    text.transferSkipBadWhen,
  ];
  expect(preview.skipped.filter(({ reason }) => unread.includes(reason))).toEqual([]);
});

test('a later import removes a default that an earlier one narrowed, and leaves the rest', async () => {
  const narrow = ['x', 'y || z'].flatMap((when) => ['f1', 'f2'].map((key) => ({ key, command: '', when })));
  for (const first of [[], narrow]) {
    const { runs, importAgain } = await imported(
      { a: 'f1', b: { bindings: [{ keys: 'f2', when: '!w' }] }, c: 'f3' },
      narrow,
    );
    expect([runs('f1 f2 f3'), runs('f1 f2 f3', 'x')]).toEqual(['a b c', 'c']);
    await importAgain([...first, { key: 'f1', command: '-a' }]);
    expect(runs('f1 f2 f3')).toBe('b c');
    await importAgain([{ command: '-b' }]);
    expect(runs('f1 f2 f3')).toBe('c');
  }
});

test('a file of over 10,000 entries is refused before any is read', () => {
  expect(() => read(Array(10_001).fill(null))).toThrow('The file has more than 10,000 entries.');
});

test('2,000 conditions that turn one key off are applied until they no longer fit', () => {
  const entries = Array.from({ length: 2000 }, (_, index) => ({ key: 'ctrl+z', command: '', when: `c${index}` }));
  const { imported, skipped, changes } = read(entries);
  expect(changes[0].after[0].when).toBe(
    entries
      .slice(0, imported)
      .map(({ when }) => `!${when}`)
      .join(' && '),
  );
  expect(imported).toBeGreaterThan(1000);
  expect(new Set(skipped.map(({ reason }) => reason))).toEqual(new Set([text.transferSkipTooLong]));
});

test.each([
  ['nobody', true],
  ['declared && nobody == x', true],
  ['declared in nobody', true],
  ['nobody > 1 || nothing', true],
  ['!nobody', false],
  ['nobody != x', false],
  ['nobody || declared', false],
  ['titled == x', false],
  ['cleared', false],
  ['unset', false],
])('"%s" is never active: %s, in the summary and on the row', async (when, isNever) => {
  const shortcuts = setUp({
    commands: { ...commands, other: { title: 'Other', when: 'declared' } },
    contextTitles: { titled: 'the title' },
  });
  shortcuts.setContext('cleared', true);
  for (const name of ['cleared', 'unset']) shortcuts.setContext(name, undefined);
  const model = createSettingsModel(shortcuts);
  const preview = model.previewImport(JSON.stringify([{ key: 'f6', command: 'vs.free', when }]), ids);
  expect(preview).toMatchObject({ imported: 1, neverActive: Number(isNever) });
  await model.apply(preview.edit);
  expect(model.previewImport(model.exportSettings()).neverActive).toBe(Number(isNever));
  const notes = () => model.row('free').bindings[0].notes;
  expect(notes()).toEqual(isNever ? [expect.stringContaining('F6 is never active')] : undefined);
  shortcuts.setContext('nobody', false);
  expect(notes()).toBeUndefined();
});

test.each([
  ['shift+enter', 'editorTextFocus', { key: 'Enter', code: 'Enter', shiftKey: true }, true],
  ['tab', 'editorTextFocus && !readonly', { key: 'Tab', code: 'Tab' }, true],
  ['j', 'listFocus || editorTextFocus', { key: 'j', code: 'KeyJ' }, false],
  ['j', '!inputFocus', { key: 'j', code: 'KeyJ' }, false],
])('%s with %s runs in a text field only if it is meant for one', async (key, when, event, runs) => {
  const shortcuts = setUp();
  const ran = vi.fn();
  shortcuts.on('free', ran);
  shortcuts.setContext('editorTextFocus', true);
  const model = createSettingsModel(shortcuts);
  await model.apply(model.previewImport(JSON.stringify([{ key, command: 'vs.free', when }]), ids).edit);
  shortcuts.handle({ ...event, target: { localName: 'textarea' } });
  expect(ran).toHaveBeenCalledTimes(Number(runs));
});

test('only the difference from the defaults is stored', () => {
  const commands = {
    open: { title: 'Open', keys: ['f1', 'f2'], bindings: [{ keys: 'f3', args: 1, title: 'Open First' }] },
    undo: { title: 'Undo', keys: { mac: 'f4', default: 'f5' } },
    free: { title: 'Free', keys: 'f6' },
  };
  const stored = (...entries) => {
    const { set, bindings = [], removed = [] } = read(entries, { commands }).edit;
    return { set, bindings: bindings.map(({ to }) => to), removed: removed.map(({ to }) => to) };
  };
  const none = { set: [], bindings: [], removed: [] };
  expect(stored({ key: 'f7', command: 'vs.open' })).toEqual({ ...none, bindings: [{ keys: 'f7', command: 'open' }] });
  expect(stored({ key: 'f1', command: '-vs.open' })).toEqual({ ...none, removed: [{ keys: 'f1', command: 'open' }] });
  expect(stored({ command: '-vs.free' })).toEqual({ ...none, set: [['free', []]] });
  for (const [key, more] of [
    ['f3', { command: 'open', args: 1 }],
    ['f5', { command: 'undo', platform: 'linux' }],
    ['f6', { command: 'free' }],
  ]) {
    const { args: _, ...removal } = more;
    expect(stored({ key, command: '', when: 'x' })).toEqual({
      set: [],
      bindings: [{ keys: key, when: '!x', ...more }],
      removed: [{ keys: key, ...removal }],
    });
  }
});
