import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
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
const keysAfter = (entries, options) => Object.fromEntries(read(entries, options).edit.set);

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
  expect(keysAfter([{ key: 'ctrl+[KeyO]', command: '-vs.open', when: 'a' }])).toEqual({ open: ['mod+k o'] });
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
    edit: { set: [['free', ['mod+l', 'f6']]] },
  });
});

test('German Ctrl+Alt+Z stays on the key that types Z', () => {
  const [change] = read([{ key: 'ctrl+alt+z', command: 'vs.free' }], { layout: getLayout('de') }).changes;
  expect(change.after).toMatchObject([{ keys: 'mod+alt+[KeyY]', caps: [['Ctrl', 'Alt', 'Z']] }]);
});

test('a default that only gets another condition stays', () => {
  const entries = [
    { key: 'enter', command: 'vs.open', when: 'a' },
    { key: 'enter', command: '-vs.open' },
  ];
  const preview = read(entries, { commands: { open: { title: 'Open', keys: 'enter' } } });
  expect(preview).toMatchObject({ imported: 2, changes: [] });
});

test('a condition that is left out is noted', () => {
  const { notes, imported } = read([{ key: 'f6', command: 'vs.free', when: 'lang =~ /md/' }]);
  expect(imported).toBe(1);
  expect(notes).toMatchObject([{ line: 1, reason: text.transferNoteWhen, detail: 'lang =~ /md/' }]);
});

test.each([
  [{ key: 'f6', command: 'constructor' }, 'transferSkipUnknown'],
  [{ key: 'f6', command: 'vs.gone' }, 'transferSkipUnknown'],
  [{ command: 'vs.free' }, 'transferSkipMalformed'],
  [null, 'transferSkipMalformed'],
  [{ key: 'ctrl+oem_8', command: 'vs.free' }, 'transferSkipBadKey'],
  [{ mac: 'cmd+j', command: '-vs.open' }, 'transferSkipPlatform'],
  [{ key: 'f6', command: 'vs.free', when: 'isWindows && a' }, 'transferSkipPlatform'],
  [{ key: 'f6', command: 'vs.free', args: 0 }, 'transferSkipArgs'],
  [{ key: 'shift+j', command: 'vs.free', when: 'listFocus' }, 'transferSkipBareKey'],
  [{ key: 'ctrl+z', command: 'vs.free', when: 'listFocus' }, 'transferSkipTaken'],
  [{ key: 'ctrl+z', command: '', when: 'listFocus' }, 'transferSkipConditionalOff'],
  [{ key: 'f6', command: '-vs.open' }, 'transferSkipNothingToRemove'],
])('%j is skipped with its line and reason', (entry, reason) => {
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
  const unread = [text.transferSkipBadKey, text.transferSkipMalformed, text.transferSkipUnknown];
  expect(preview.skipped.filter(({ reason }) => unread.includes(reason))).toEqual([]);
});
