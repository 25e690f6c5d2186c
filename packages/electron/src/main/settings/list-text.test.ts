import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { changesOf, entriesBefore, entriesOf, LIMITS } from '../../../../core/src/internal.ts';
import { readChanges, readEdit } from '../ipc/edit-message.ts';
import * as release1 from './fixtures/release-1-writer.mjs';
import { parseSettings, readEntries, writeEntries } from './settings-text.ts';

const FIXTURE = readFileSync(new URL('fixtures/keybindings-v1-bindings.json', import.meta.url), 'utf8');
const BINDINGS = [
  { keys: 'mod+9', command: 'tab.select', args: -1, when: 'editorFocus', platform: 'mac' },
  { keys: 'ctrl+alt+d', command: 'text.insert', args: { text: 'Dear …', lines: [1, 2] }, title: 'Insert Greeting' },
  { keys: 'mod+shift+n', command: 'window.show', global: true },
];

/** An edit and its undo, by the way that they come from a page. */
function edit(text, given) {
  const entries = entriesOf(readEdit(given), readEntries(text));
  const after = writeEntries(text, entries);
  const changes = readChanges(changesOf(entries, readEntries(text)));
  return { after, undone: writeEntries(after, entriesBefore(changes, readEntries(after)), text) };
}

test('the fixture with the new fields opens', () => {
  expect(parseSettings(FIXTURE)).toEqual({
    preset: 'emacs',
    overrides: [['tab.close', []]],
    bindings: BINDINGS,
    problems: [],
  });
});

test("release 1 reads it, and that release's edits keep the new fields", () => {
  expect(release1.parseSettings(FIXTURE)).toEqual({ overrides: [['tab.close', []]], problems: [] });
  const after = release1.editSettings(FIXTURE, { reset: ['tab.close'], set: [['a', ['f2']]], matchByTypedKey: true });
  expect(parseSettings(after)).toEqual({
    preset: 'emacs',
    matchByTypedKey: true,
    overrides: [['a', ['f2']]],
    bindings: BINDINGS,
    problems: [],
  });
  expect(after).toContain(FIXTURE.slice(FIXTURE.indexOf('"bindings"'), FIXTURE.lastIndexOf(']')));
});

test('a change touches only the fields that differ, and its undo gives the same text', () => {
  const { title, ...untitled } = BINDINGS[1];
  const { after } = edit(FIXTURE, { bindings: [{ from: BINDINGS[1], to: { ...untitled, when: '!busy' } }] });
  expect(after).toBe(FIXTURE.replace(`"title": "${title}"`, '"when": "!busy"'));
  const moved = edit(FIXTURE, { bindings: [{ from: BINDINGS[0], to: { ...BINDINGS[0], keys: 'f9' } }], preset: 'vim' });
  expect(moved).toEqual({ after: FIXTURE.replace('mod+9', 'f9').replace('"emacs"', '"vim"'), undone: FIXTURE });
});

test('the first binding makes a list that people can read', () => {
  const { after, undone } = edit('', { bindings: BINDINGS.slice(2).map((to) => ({ to })) });
  expect(after).toBe(
    '{\n  "version": 1,\n  "bindings": [\n    { "keys": "mod+shift+n", "command": "window.show", "global": true }\n  ]\n}\n',
  );
  expect(parse(undone)).toEqual({ version: 1 });
});

test.each([
  ['7', 'needs a "command"'],
  ['{ "keys": "f2" }', 'needs a "command"'],
  ['{ "key": "f2", "command": "a" }', 'Did you mean "keys"?'],
  ['{ "keys": ["f2"], "command": "a" }', 'as one text'],
  ['{ "keys": "ctlr+a", "command": "a" }', 'Unknown modifier'],
  ['{ "keys": "f2", "command": "a", "when": "a &" }', 'Did you mean "&&"?'],
  ['{ "keys": "f2", "command": "a", "whne": "b" }', 'Did you mean "when"?'],
  ['{ "keys": "f2", "command": "a", "platform": "darwin" }', 'Use mac, windows, linux'],
  ['{ "keys": "f2", "command": "a", "global": "true" }', 'without quotes'],
  [`{ "keys": "f2", "command": "a", "args": "${'x'.repeat(LIMITS.argsLength)}" }`, 'at most 16384 characters'],
  [`{ "keys": "f2", "command": "a", "args": ${'['.repeat(33)}${']'.repeat(33)} }`, '32 levels'],
])('the bad entry %.50s is reported with its line, skipped and kept', (item, cause) => {
  const text = `{ "bindings": [\n{ "keys": "f1", "command": "b", "comment": "mine" },\n${item}\n] }`;
  const good = { keys: 'f1', command: 'b' };
  expect(parseSettings(text)).toMatchObject({
    bindings: [good],
    problems: [{ kind: 'entry', line: 3, message: expect.stringContaining(cause) }],
  });
  expect(edit(text, { bindings: [{ from: good }, { to: BINDINGS[0] }] }).after).toContain(item);
});

test('a "bindings" that is no list is reported, and no edit replaces it', () => {
  const text = '{ "bindings": { "a": "f2" } }';
  expect(parseSettings(text).problems).toMatchObject([{ kind: 'entry', message: expect.stringContaining('a list') }]);
  expect(() => edit(text, { bindings: [{ to: BINDINGS[0] }] })).toThrow('not a list');
  expect(parse(edit(text, { set: [['b', ['f3']]] }).after).bindings).toEqual({ a: 'f2' });
});

test('beyond the limit, entries are reported and no more can be added', () => {
  const bindings = Array.from({ length: LIMITS.bindings + 1 }, (_, args) => ({ keys: 'f2', command: 'a', args }));
  const text = JSON.stringify({ bindings });
  const { problems, bindings: read } = parseSettings(text);
  expect([read.length, problems.length]).toEqual([LIMITS.bindings, 1]);
  expect(() => edit(text, { bindings: [{ to: BINDINGS[0] }] })).toThrow('more than 10000');
});

test('any edits of any list give the right items and keep every comment, and undo restores the items', () => {
  const binding = fc.record(
    { keys: fc.constantFrom('f1', 'f2'), command: fc.constantFrom('a', 'b'), when: fc.constant('c') },
    { requiredKeys: ['keys', 'command'], noNullPrototype: true },
  );
  const gap = fc.constantFrom('', ' ', '\n  ', ' /* # */ ', ' // #\r\n');
  const items = fc.array(fc.tuple(gap, fc.oneof(binding, binding, fc.constant('bad')), gap), { maxLength: 5 });
  const change = fc.oneof(
    fc.record({ to: binding }),
    fc.record({ from: binding }),
    fc.record({ from: binding, to: binding }),
  );
  const isSame = (a, b) => a.keys === b.keys && a.command === b.command && a.when === b.when;
  const apply = (list, { from, to }) => {
    const place = from && to ? list.findLastIndex((item) => isSame(item, from)) : -1;
    const rest = list.flatMap((item, index) => (index === place ? [to] : isSame(item, from ?? to) ? [] : [item]));
    return to && place < 0 ? [...rest, to] : rest;
  };
  fc.assert(
    fc.property(items, fc.boolean(), fc.array(change, { minLength: 1, maxLength: 3 }), (items, hasComma, bindings) => {
      const list = items.map(([before, item, after]) => before + JSON.stringify(item) + after).join(',');
      const text = `{ "bindings": [${list}${hasComma && list ? ',' : ''}] }`;
      const { after, undone } = edit(text, { bindings });
      const stored = items.map(([, item]) => item);
      for (const result of [after, undone])
        expect(parseSettings(result) && result.split('#').length).toBe(text.split('#').length);
      expect([parse(after).bindings, parse(undone).bindings]).toEqual([bindings.reduce(apply, stored), stored]);
    }),
    { seed: 14, numRuns: 500 },
  );
});

test('a blank title or condition is none', () => {
  const text = '{ "bindings": [{ "keys": "f2", "command": "a", "title": " ", "when": "" }] }';
  expect(parseSettings(text).bindings).toEqual([{ keys: 'f2', command: 'a' }]);
});
