import { expect, test } from 'vitest';
import { canAllHold } from './overlap.ts';
import { holds, parseWhen } from './when.ts';

test.each([
  ['a', { a: 'text' }, true],
  ['a', { a: 0 }, false],
  ['!a', {}, true],
  ['a || b && c', { a: true }, true],
  ['(a || b) && c', { a: true }, false],
  ['!a && b', {}, false],
  ['!(a && b)', {}, true],
  ['mode == edit', { mode: 'edit' }, true],
  ['mode == edit', { mode: 'Edit' }, false],
  ['mode === "a && b"', { mode: 'a && b' }, true],
  ["mode != 'edit'", {}, true],
  ["mode == ''", { mode: '' }, true],
  ['count == 0', { count: 0 }, true],
  ['count != -1.5', { count: -1.5 }, false],
  ['a == false', {}, true],
  ['a != true', { a: true }, false],
  ['true && !false', {}, true],
  ['view.größe:x-1', { 'view.größe:x-1': true }, true],
  ['globalThis.process', {}, false],
])('%s in %o is %s', (text, context, expected) => {
  expect(holds(parseWhen(text), new Map(Object.entries(context)))).toBe(expected);
});

test.each([
  ['a & b', 'Unexpected "&" in "a & b" (command "save"). Did you mean "&&"? (position 3)'],
  ['a or b', 'Did you mean "||"? (position 3)'],
  ['a = b', 'Did you mean "=="? (position 3)'],
  ['a == "b', 'Close the quote. (position 6)'],
  ['(a', 'Expected ")". (position 3)'],
  ['a ==', 'Expected a value. (position 5)'],
  ['a &&', 'Expected a context name, "!" or "(". (position 5)'],
  ['process.exit(1)', 'Expected "&&" or "||". (position 13)'],
  ['', 'Unexpected end'],
  [true, 'not text'],
  [`${'('.repeat(33)}a${')'.repeat(33)}`, 'at most 32 levels'],
  [`${'!'.repeat(1999)}a`, 'at most 32 levels'],
  ['('.repeat(1e6), 'at most 2000 characters'],
])('mistake %# names the place and the fix', (text, message) => {
  expect(() => parseWhen(text, 'save')).toThrow(message);
});

test('a condition right at a limit is read', () => {
  for (const text of [`${'('.repeat(32)}a${')'.repeat(32)}`, 'a'.padEnd(2000)]) {
    expect(parseWhen(text)).toEqual(parseWhen('a'));
  }
});

test.each([
  ['a', '!a', false],
  ['a', 'b', true],
  ['a && b', '!a || !b', false],
  ['a || b', '!a', true],
  ['mode == x', 'mode == y', false],
  ['mode == x', 'mode != x', false],
  ['mode != x', 'mode != y', true],
  ['mode == x', '!mode', false],
  ['count == 0', '!count', true],
  ['false', 'a', false],
])('whether %s and %s can hold at once is %s', (a, b, expected) => {
  expect(canAllHold([parseWhen(a), parseWhen(b)])).toBe(expected);
  expect(canAllHold([parseWhen(b), parseWhen(a)])).toBe(expected);
});

test.each([
  ['wide', Array.from({ length: 120 }, (_, index) => `(a${index}||b${index})`).join('&&')],
  ['deep', Array.from({ length: 50 }, () => `${'!'.repeat(32)}true`).join('&&')],
])('conditions too %s to decide count as overlapping', (_, text) => {
  expect(canAllHold([...Array(9).fill(parseWhen(text)), parseWhen('z && !z')])).toBe(true);
});
