import { expect, test } from 'vitest';
import { readChanges, readEdit } from './edit-message.ts';

test('a good edit comes back with canonical keys', () => {
  const edit = { reset: ['a'], set: [['__proto__', ['Cmd + N', 'meta+n']]], matchByTypedKey: false };
  expect(readEdit(edit)).toEqual({ ...edit, set: [['__proto__', ['meta+n']]] });
});

test.each([
  [null, 'must be an object'],
  [new Map(), 'must be an object'],
  [{ path: 'other.json' }, 'has only reset, set, matchByTypedKey'],
  [{ matchByTypedKey: 'true' }, 'true or false'],
  [{ reset: 'a' }, '"reset" must be a list'],
  [{ reset: new Array(2) }, 'a command id must be a string'],
  [{ reset: new Array(2 ** 31) }, 'more than 50000 items'],
  [{ reset: ['a'.repeat(1025)] }, 'more than 1024 characters'],
  [{ reset: new Array(5000).fill('a'.repeat(1000)) }, 'larger than 4 MB'],
  [{ set: new Array(5000).fill(['a', new Array(100).fill('a')]) }, 'more than 200000 values'],
  [{ set: [['a']] }, 'must be [id, keys]'],
  [{ set: [['a', 'f1']] }, 'the keys of "a" must be a list'],
  [{ set: [['a', [1]]] }, 'a binding of "a" must be a string'],
  [{ set: [['a', ['ctlr+s']]] }, 'Did you mean "ctrl"?'],
])('bad edit %# is refused with its cause', (message, cause) => {
  expect(() => readEdit(message)).toThrow(cause);
});

test.each([
  [{}, 'an undo must be a list'],
  [[{ path: ['version'], before: '2' }], 'must name the preference or an override'],
  [[{ path: ['overrides'] }], 'must name the preference or an override'],
  [[{ path: ['overrides', 'a'], before: ['f2'] }], 'must be JSON text'],
  [[{ path: ['overrides', 'a'], before: '"f2", "b": "f3"' }], 'must be JSON text'],
  [[{ path: ['overrides', 'a'], before: '['.repeat(100_000) }], 'must be JSON text'],
  [[{ path: ['overrides', 'a'], before: ' '.repeat(9_000_000) }], 'larger than 4 MB'],
])('bad undo %# is refused with its cause', (message, cause) => {
  expect(() => readChanges(message)).toThrow(cause);
});
