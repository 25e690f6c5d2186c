import { expect, test } from 'vitest';
import { handledRegistry } from '../../../../renderer/src/fixtures/registry.mjs';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { backendOf } from '../../../../renderer/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { createSettingsModel } from '../page/model.ts';
import { exportSettings } from './export.ts';
import { previewImport } from './import.ts';
import { TRANSFER_STRINGS as text } from './strings.ts';

const commands = {
  open: { title: 'Open', keys: 'mod+o' },
  save: { title: 'Save', keys: 'mod+s' },
  undo: { title: 'Undo', keys: 'mod+z' },
};
const setUp = () =>
  createShortcuts({ commands, layout: getLayout('us'), platform: 'linux', target: null, storage: null });
const apply = (shortcuts, edit) => backendOf(shortcuts).settings.edit(edit);

test('an export imports back to the same state, unknown commands included', async () => {
  const [from, to] = [setUp(), setUp()];
  const set = [
    ['open', ['f2', 'mod+k o']],
    ['save', []],
    ['__proto__', ['f3']],
    ['plugin.run', ['alt+r']],
  ];
  await apply(from, { set, matchByTypedKey: true });
  await to.rebind('undo', 'f4');
  const untouched = to.getState();
  const preview = previewImport(to, exportSettings(from));
  expect(to.getState()).toBe(untouched);
  expect(preview).toMatchObject({ total: 5, imported: 5, skipped: [], matchByTypedKey: true });
  expect(preview.changes.at(-1)).toMatchObject({ title: 'Undo', before: [{ keys: 'f4' }], after: [{ keys: 'mod+z' }] });
  await apply(to, preview.edit);
  expect(to.getState().overrides).toEqual(new Map(set));
  expect(exportSettings(to)).toBe(exportSettings(from));
  expect(previewImport(to, exportSettings(from))).toMatchObject({ changes: [], matchByTypedKey: undefined });
});

test("a chosen preference arrives as a choice, even if it is the app's default", async () => {
  const [from, to] = [setUp(), setUp()];
  await apply(from, { matchByTypedKey: false });
  await apply(to, previewImport(to, exportSettings(from)).edit);
  expect(JSON.parse(exportSettings(to)).matchByTypedKey).toBe(false);
  expect(previewImport(to, exportSettings(from)).edit).toEqual({ reset: [], set: [] });
});

const rich = {
  tab: { title: 'Tab', keys: 'mod+t', aliases: ['old.tab'] },
  find: { title: 'Find', keys: 'mod+f' },
};
const presets = { emacs: { title: 'Emacs', keys: { find: 'mod+s' } } };
const bindings = [
  { keys: 'f2', command: 'find' },
  { keys: 'f2', command: 'tab', args: { index: 1 }, when: 'editor' },
  { keys: 'f3', command: 'tab', platform: 'mac' },
  { keys: 'f4', command: 'plugin.run', args: null },
];

test('bindings and the preset travel whole and in order, once, and one Undo takes them back', async () => {
  const [from, to] = [handledRegistry(rich, { presets }), handledRegistry(rich, { presets })];
  await apply(from.shortcuts, { preset: 'emacs', bindings: bindings.map((to) => ({ to })) });
  const own = [bindings[1], { keys: 'f7', command: 'find' }, { keys: 'f8', command: 'other.plugin' }];
  await apply(to.shortcuts, { bindings: own.map((to) => ({ to })) });
  const file = exportSettings(from.shortcuts);
  expect(JSON.parse(file)).toEqual({ version: 1, preset: 'emacs', overrides: {}, bindings });

  const model = createSettingsModel(to.shortcuts);
  const preview = model.previewImport(file);
  expect(preview).toMatchObject({ total: 5, imported: 5, preset: { title: 'Emacs' } });
  expect(preview.changes.find(({ id }) => id === 'tab').after).toMatchObject([
    { keys: 'mod+t' },
    { keys: 'f2', args: { index: 1 }, when: 'editor' },
    { keys: 'f3', platform: 'mac' },
  ]);
  await model.apply(preview.edit);
  expect(to.shortcuts.getState().bindings).toEqual([own[2], ...bindings]);
  for (const { shortcuts, ran } of [from, to]) {
    expect(ran('f2 f3 f7 ctrl+f ctrl+s')).toEqual(['find', 'find']);
    shortcuts.setContext('editor', true);
    expect(ran('f2')).toEqual(['tab']);
  }
  expect(model.previewImport(file).edit).toEqual({ reset: [], set: [] });
  await model.undo();
  expect(to.shortcuts.getState()).toMatchObject({ bindings: own, preset: null });
});

test('old ids count, and a bad binding or preset is listed with its line', async () => {
  const { shortcuts } = handledRegistry(rich, { presets });
  await apply(shortcuts, { preset: 'emacs', bindings: [{ to: bindings[0] }] });
  const file = `{"preset": 1, "bindings": [
    {"keys": "f6", "command": "old.tab"},
    {"keys": "f7", "command": "find", "when": "a &&"},
    7], "overrides": {"old.tab": "f5"}}`;
  const { skipped, edit } = previewImport(shortcuts, file);
  expect(skipped.map(({ line }) => line)).toEqual([1, 3, 4]);
  expect(edit).toEqual({ reset: [], set: [['tab', ['f5']]], bindings: [{ to: { keys: 'f6', command: 'tab' } }] });
  await apply(shortcuts, edit);
  expect(previewImport(shortcuts, file).changes).toEqual([]);
});

test('a storage without saveAll gets the overrides, and the rest is listed', () => {
  const storage = { subscribe: (hear) => hear({ overrides: [], problems: [] }), save: async () => {} };
  const { shortcuts } = handledRegistry(rich, { presets, storage });
  const preview = previewImport(shortcuts, JSON.stringify({ preset: 'emacs', overrides: { tab: 'f5' }, bindings }));
  expect(preview.edit).toEqual({ reset: [], set: [['tab', ['f5']]] });
  expect(preview.skipped.map(({ reason }) => reason)).toEqual(Array(5).fill(text.transferSkipStorage));
});

test('a key that would be relocated is shown', async () => {
  const options = { relocate: true, platform: 'windows', layout: getLayout('de', 'windows') };
  const { shortcuts } = handledRegistry({ a: { keys: 'mod+]', match: 'typed' } }, options);
  const expected = shortcuts.explain('a').map(({ keys }) => ({ keys }));
  expect(expected).toHaveLength(2);
  await shortcuts.rebind('a', 'f2');
  expect(previewImport(shortcuts, '{"overrides": {}}').changes).toMatchObject([{ after: expected }]);
});

test('a bad entry is listed with its line, and its command stays as it is', async () => {
  const shortcuts = setUp();
  await shortcuts.rebind('save', 'f4');
  const file = '{"matchByTypedKey": "yes", "overrides": {\n"open": "f1",\n"save": "ctlr+s",\n"open": ["f2", "nope"]}}';
  const preview = previewImport(shortcuts, file);
  expect(preview.skipped.map(({ line, reason }) => [line, reason])).toEqual([
    [1, text.transferSkipBadPreference],
    [2, text.transferSkipRepeated],
    [3, text.transferSkipBadKey],
  ]);
  expect(preview).toMatchObject({ total: 4, imported: 1, notes: [{ line: 4, reason: text.transferNotePartly }] });
  expect(preview.edit).toEqual({ reset: [], set: [['open', ['f2']]] });
});

test('only new conflicts and unreachable keys are warned of', async () => {
  const shortcuts = setUp();
  const file = '{"overrides": {"open": "mod+s", "undo": "mod+ж"}}';
  const { warnings, edit } = previewImport(shortcuts, file);
  expect(warnings.map(({ id, kind }) => `${id} ${kind}`)).toEqual(['save conflict', 'undo unreachable']);
  await apply(shortcuts, edit);
  expect(previewImport(shortcuts, file).warnings).toEqual([]);
});

const typed = '// Für mich\r\n{"version": 1, "overrides": {"open": "mod+ü", /* € */ "save": "alt+€",},}';
test.each([
  ['text with a mark', `\ufeff${typed}`, 0],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${typed}`), 0],
  ['UTF-16LE', Buffer.from(`\ufeff${typed}`, 'utf16le'), 0],
  ['UTF-16BE with no mark', Buffer.from(typed, 'utf16le').swap16(), 0],
  ['Windows-1252', Buffer.from(typed.replaceAll('€', '\x80'), 'latin1'), 1],
])('%s reads like a clean file', (_name, file, notes) => {
  const preview = previewImport(setUp(), file);
  expect(preview.edit.set).toEqual([
    ['open', ['mod+ü']],
    ['save', ['alt+€']],
  ]);
  expect(preview.notes).toHaveLength(notes);
});

test.each([
  ['package.json', '{"name": "a", "version": "1.0.0", "overrides": {"left-pad": "1"}}', text.transferWrongKind],
  ['settings.json', '{"editor.fontSize": 14}', text.transferWrongKind],
  ['a list of other things', '[1, "a", {"key": "a", "value": 2}]', text.transferWrongKind],
  ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), text.transferWrongKind],
  ['an empty object', '{}', text.transferWrongKind],
  ['an empty file', new Uint8Array(), text.transferEmpty],
  ['an empty list', '// Place your key bindings here\n[]', text.transferNoEntries],
  ['a newer version', '{"version": 2, "overrides": []}', text.transferNewer(2)],
  ['a huge file', new Uint8Array(5_000_000), 'larger than 4 MB'],
  ['a deep file', '['.repeat(100_000), 'nested more than'],
  ['a broken file', '[\n{"key": "a" "command": "b"}]', 'Line 2, column 13: A comma is missing.'],
  ['a file in a Markdown fence', '```json\n{"overrides": {}}\n```', 'Line 1, column 1: Some text cannot be read.'],
  ['a VS Code file with no map', '[{"key": "a", "command": "b"}]', text.transferNoVscode],
])('%s is refused with its cause', (_name, file, message) => {
  expect(() => previewImport(setUp(), file)).toThrow(message);
});

test('an import warns of new keys that the system, text fields or the app keep', async () => {
  const shortcuts = createShortcuts({
    commands,
    layout: getLayout('us', 'mac'),
    platform: 'mac',
    target: null,
    storage: null,
  });
  const file = '{"overrides": {"open": "mod+tab", "save": ["mod+left", "f9"], "undo": ["mod+z", "f2"]}}';
  const options = { reservedKeys: { f9: 'Dictation uses F9.' } };
  const { warnings, edit } = previewImport(shortcuts, file, undefined, text, options);
  expect(warnings).toMatchObject([
    { keys: 'mod+tab', kind: 'unreachable', reservation: { kind: 'system' } },
    { keys: 'mod+left', kind: 'conflict', reservation: { kind: 'editing', use: 'move' } },
    { keys: 'f9', kind: 'conflict', reason: 'Dictation uses F9.' },
  ]);
  await apply(shortcuts, edit);
  expect(previewImport(shortcuts, file).warnings).toEqual([]);

  const vscode = '[{"key": "cmd+tab", "command": "next"}]';
  expect(previewImport(shortcuts, vscode, { next: 'undo' }).warnings).toContainEqual(
    expect.objectContaining({ id: 'undo', reason: expect.stringContaining('Your system usually keeps') }),
  );
});
