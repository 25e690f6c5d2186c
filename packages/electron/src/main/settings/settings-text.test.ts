import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entriesOf, problemsInWords, withEntries } from '../../../../core/src/internal.ts';
import { parseSettings, writeEntries } from './settings-text.ts';

const editSettings = (text, edit) => writeEntries(text, entriesOf(edit));

const file = (...entries) => ['{', '  "overrides": {', ...entries.map((it) => `    ${it}`), '  }', '}', ''].join('\n');

describe('reading', () => {
  test('a binding that is too long once it is written out is a bad entry', () => {
    const saved = parseSettings(file(`"a": "${'⌘⌃⌥⇧a '.repeat(13)}",`, `"b": "${'⌘⌃⌥⇧a '.repeat(11)}"`));
    expect(saved.problems).toMatchObject([{ kind: 'entry', line: 3, message: expect.stringContaining('written out') }]);
    expect(saved.overrides).toEqual([['b', [Array(11).fill('ctrl+meta+alt+shift+a').join(' ')]]]);
  });

  test('a bad entry costs only itself, and has a line and a column', () => {
    const saved = parseSettings(file('"a": "ctlr+s",', '"b": ["f1", 7],', '"c": "⌘⇧P"'));
    expect(saved.overrides).toEqual([
      ['b', ['f1']],
      ['c', ['meta+shift+p']],
    ]);
    expect(problemsInWords(saved.problems)).toEqual([
      { kind: 'entry', message: expect.stringContaining('Did you mean "ctrl"?'), line: 3, column: 10 },
      { kind: 'entry', message: expect.stringContaining('(command "b")'), line: 4, column: 17 },
    ]);
  });

  test('the last of two entries wins, and the first is reported', () => {
    const saved = parseSettings(file('"a": "f1",', '"a": "f2"'));
    expect(saved.overrides).toEqual([['a', ['f2']]]);
    expect(saved.problems).toMatchObject([{ message: expect.stringContaining('listed again'), line: 3, column: 5 }]);
  });

  test('two "overrides" objects both count', () => {
    const { overrides } = parseSettings('{"overrides":{"a":"f1"},"overrides":{"b":"f2"}}');
    expect(Object.fromEntries(overrides)).toEqual({ a: ['f1'], b: ['f2'] });
  });

  test('field names may have any letter case, and an edit keeps their spelling', () => {
    const text = '{"Version":1,"MatchByTypedKey":true,"OVERRIDES":{"a":"f1"}}';
    expect(parseSettings(text)).toEqual({ matchByTypedKey: true, overrides: [['a', ['f1']]], problems: [] });
    expect(editSettings(text, { matchByTypedKey: false, set: [['a', ['f2']]] })).toBe(
      '{"Version":1,"MatchByTypedKey":false,"OVERRIDES":{"a":"f2"}}',
    );
  });

  test('a flood of bad entries is summed up', () => {
    const { problems } = parseSettings(file(...Array.from({ length: 150 }, (_, index) => `"c${index}": 1,`)));
    expect(problems).toHaveLength(101);
    expect(problems.at(-1)).toMatchObject({ message: '50 more entries were skipped.', line: 103 });
  });

  test.each([
    ['['.repeat(1e6), 'nested more than 64 deep'],
    ['[}'.repeat(1e6), 'A value is missing'],
    [`[${'1,'.repeat(200_000)}]`, 'more than 200000 values'],
    ['[]', 'must look like'],
    ['{\n\u00a0\u00a0"overrides": {}}', 'no-break or invisible space'],
    ['{"overrides":[]}', '"overrides" must look like'],
    ['{"overrides":{"a":"mod+\\ "}}', 'A backslash must be written twice'],
  ])('unusable text %# names its cause', (text, cause) => {
    expect(() => parseSettings(text)).toThrow(cause);
  });
});

describe('editing', () => {
  const setB = { set: [['b', ['f2']]] };
  test.each([
    ['a new file', '', setB, '{\n  "version": 1,\n  "overrides": {\n    "b": "f2"\n  }\n}\n'],
    ['only comments', '// x', { matchByTypedKey: true }, '// x\n{\n  "version": 1,\n  "matchByTypedKey": true\n}\n'],
    ['a comment stays on its line', file('"a": "f1" // x'), setB, file('"a": "f1", // x', '"b": "f2"')],
    ['a trailing comma', file('"a": "f1",'), setB, file('"a": "f1",', '"b": "f2",')],
    ['one line', '{"overrides":{"a":"f1"}}', setB, '{"overrides":{"a":"f1", "b": "f2"}}'],
    ['tabs and CRLF', '{\r\n\t"overrides": {}\r\n}', setB, '{\r\n\t"overrides": {\r\n\t\t"b": "f2"\r\n\t}\r\n}'],
    ['null overrides', '{\n  "overrides": null\n}\n', setB, file('"b": "f2"')],
    ['order and bad entries', file('"b": null,', '"a": "ctlr+s"'), setB, file('"b": "f2",', '"a": "ctlr+s"')],
    ['a set removes repeats', file('"b": "f1",', '"b": "f3"'), setB, file('"b": "f2"')],
    ['a reset removes repeats', file('"b": "f1",', '"a": null,', '"b": "f3"'), { reset: ['b'] }, file('"a": null')],
    ['a reset keeps comments', file('// x', '"b": "f1" // y'), { reset: ['b'] }, file('// x', '// y')],
    ['an unbind', file('"b": ["f1", /* x */ "f3"]'), { set: [['b', []]] }, file('"b": /* x */ null')],
  ])('%s', (_name, before, edit, after) => {
    expect(editSettings(before, edit)).toBe(after);
  });

  test('10,000 overrides are set and reset in one edit each', () => {
    const set = Array.from({ length: 10_000 }, (_, index) => [`c${index}`, ['mod+k', 'f1']]);
    const full = editSettings(file('"a": null'), { set });
    expect(parseSettings(full).overrides).toEqual([['a', []], ...set]);
    expect(editSettings(full, { reset: set.map(([id]) => id) })).toBe(file('"a": null'));
  });

  test('any edit of any file means what the edit says, and keeps every comment and unknown field', () => {
    const id = fc.constantFrom('a', 'b', '__proto__', 'constructor', '', '7', 'x"\\y', 'ü//');
    const keys = fc.subarray(['f1', 'mod+\\', 'mod+k s']);
    const gap = fc.constantFrom('', ' ', '\n', '\r\n\t', '\n  ', '/*@,}*/', ' //@,"\n');
    const edit = fc.record(
      { reset: fc.array(id), set: fc.array(fc.tuple(id, keys)), matchByTypedKey: fc.boolean() },
      { requiredKeys: [] },
    );
    const sections = fc.array(fc.array(fc.tuple(id, keys), { maxLength: 5 }), { maxLength: 2 });
    const property = fc.property(sections, fc.infiniteStream(gap), fc.boolean(), edit, (all, gaps, comma, change) => {
      const list = (open, items, close) => [
        open,
        ...items.flatMap((item, index) => (comma || index < items.length - 1 ? [...item, ','] : item)),
        close,
      ];
      const quote = (text) => [JSON.stringify(text)];
      const entry = ([name, value]) => [...quote(name), ':', ...list('[', value.map(quote), ']')];
      const fields = all.map((entries) => ['"overrides"', ':', ...list('{', entries.map(entry), '}')]);
      const before = list('{', [['"mine":{"a":1.50}'], ...fields], '}')
        .map((token, index) => token + gaps.next().value.replace('@', `@${index}`))
        .join('');

      const after = editSettings(before, change);
      const [found, expected] = [parseSettings(after), withEntries(parseSettings(before), entriesOf(change))];
      expect(new Map(found.overrides)).toEqual(new Map(expected.overrides));
      expect(found.matchByTypedKey).toBe(expected.matchByTypedKey);
      expect(after.match(/@\d+,./g)).toEqual(before.match(/@\d+,./g));
      expect(after).toContain('"mine":{"a":1.50}');
    });
    fc.assert(property, { seed: 5, numRuns: 1500 });
  });
});

test.each([
  ['mixed line endings', '{\r\n  "overrides": {\r\n    "a": "f1"\n  }\n}\n'],
  ['trailing blanks', '{ \n  "overrides": { \n    "a": "f1", // mine \n  }, \n} \n'],
  ['no blanks', '{"overrides":{"a":"f1"}}'],
  ['no blanks inside its braces', '{"overrides": {"a": "f1"}}'],
])('adding entries and removing them leaves a file with %s as it was', (_name, text) => {
  const paths = ['b', 'c'].map((id) => ({ path: ['overrides', id] }));
  const added = writeEntries(
    text,
    paths.map((entry) => ({ ...entry, json: '"f2"' })),
  );
  expect(parseSettings(added).overrides).toHaveLength(3);
  expect(writeEntries(added, paths)).toBe(text);
});
