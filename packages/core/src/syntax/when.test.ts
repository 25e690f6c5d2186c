import { expect, test } from 'vitest';
import { canAllHold } from './overlap.ts';
import { onPlatform } from './platform-names.ts';
import { isTrue, parseWhen } from './when.ts';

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
  ['in && not', { in: true, not: true }, true],
  ['a == in || a == /b/', { a: '/b/' }, true],
  ["a == 'x =~ /' && b == '/'", { a: 'x =~ /', b: '/' }, true],
  ['count > 0', { count: 1 }, true],
  ['a && vim.use<C-d> && !vim.use<C-[>', { a: true, 'vim.use<C-d>': true }, true],
  ['a<1&&b>2', { a: 0, b: 3 }, true],
  ['language == c++ || (language==c#)', { language: 'c#' }, true],
  ['language != c++&&a', { language: 'c++', a: true }, false],
  ['count>1', { count: 1 }, false],
  ['count >= 1', { count: '1px' }, true],
  ["count < '10'", { count: '9' }, true],
  ['count <= -0.5', { count: -0.5 }, true],
  ['count < 1 || count >= 1', {}, false],
  ['count < 1 || count >= 1', { count: null }, false],
  ['kind in kinds', { kind: 'md', kinds: ['txt', 'md'] }, true],
  ['kind in kinds', { kind: 1, kinds: ['1'] }, false],
  ['kind in kinds', { kind: 'md', kinds: { md: false } }, true],
  ['kind in kinds', { kind: 'md', kinds: new Set(['md']) }, true],
  ['kind in kinds', { kind: 'toString', kinds: {} }, false],
  ['kind in kinds', { kind: 'md', kinds: 'md' }, false],
  ['kind not in kinds', { kind: 'md', kinds: null }, true],
  ['kind not in kinds', { kind: 'md', kinds: ['md'] }, false],
  ['action =~ /(\\s|^)source\\.sort\\b/ && b', { action: 'fix source.sort', b: true }, true],
  ['(kind=~/^(md|txt)$/)', { kind: 'mdx' }, false],
  ['kind =~ /^MD$/gi', { kind: 'md' }, true],
  ["kind =~ '/^m/'", { kind: 'md' }, true],
  ["path =~ /[/]a\\/'b && c/", { path: "/a/'b && c" }, true],
  ['kind =~ /^(?!md$)/', { kind: 'md' }, false],
  ['kind =~ /md/', {}, false],
  ['count =~ /^1/', { count: 12 }, true],
])('%s in %o is %s', (text, context, expected) => {
  expect(isTrue(parseWhen(text), new Map(Object.entries(context)))).toBe(expected);
});

test.each([
  ['a & b', 'Unexpected "&" in "a & b" (command "save"). Did you mean "&&"? (position 3)'],
  ['a or b', 'Did you mean "||"? (position 3)'],
  ['a = b', 'Did you mean "=="? (position 3)'],
  ['a == "b', 'Close the quote. (position 6)'],
  ['(a', 'Expected ")". (position 3)'],
  ['a ==', 'Expected a value. (position 5)'],
  ['a &&', 'Expected a name, "!" or "(". (position 5)'],
  ['process.exit(1)', 'Expected "&&" or "||". (position 13)'],
  ['a > b', 'Expected a number. (position 5)'],
  ['a not b', 'Expected "in". (position 7)'],
  ['a in', 'Expected the name of a list. (position 5)'],
  ['a ~ /b/', 'Did you mean "=~"? (position 3)'],
  ['a =~ b', 'Write it between slashes, as in /^draft/i. Its flags are i, m, s and u. (position 6)'],
  ['a =~ /b', 'between slashes'],
  ['a =~ /b/x', 'Its flags are'],
  ['a =~ /(b/', 'Unterminated group. (position 6)'],
  ['a =~ /(b)\\1/', 'Do without "\\1"'],
  ['a =~ /(?<b>.)\\k<b>/', 'Do without "\\k"'],
  ['a =~ /((){99}){99}/', 'at most 4000 parts'],
  [`a =~ /(b{${'9'.repeat(400)}}){0}/`, 'at most 4000 parts'],
  ['', 'Unexpected end'],
  [true, 'not text'],
  [`${'('.repeat(33)}a${')'.repeat(33)}`, 'at most 32 levels'],
  [`${'!'.repeat(1999)}a`, 'at most 32 levels'],
  ['('.repeat(1e6), 'at most 10000 characters'],
  [`a =~ /${'('.repeat(4000)}${')'.repeat(4000)}/`, 'A pattern has at most 2000 characters'],
])('mistake %# names the place and the fix', (text, message) => {
  expect(() => parseWhen(text, 'save')).toThrow(message);
});

test('a condition right at a limit is read', () => {
  for (const text of [`${'('.repeat(32)}a${')'.repeat(32)}`, 'a'.padEnd(10_000)]) {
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
  ['count > 1', 'count <= 1', false],
  ['count >= 1', 'count <= 1', true],
  ['count > 2', '!(count > 1)', false],
  ['!(count > 1)', '!(count <= 1)', true],
  ['count < 1', '!count', true],
  ['count == 0', 'count > 0', false],
  ['kind == js', 'kind =~ /^md/', false],
  ['kind == mdx', 'kind =~ /^md/', true],
  ['kind =~ /a/', 'kind =~ /b/', true],
  ['kind =~ /a/', '!(kind =~ /a/)', false],
  ['a in b', 'a not in b', false],
  ['a in b', 'a not in c', true],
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

test('the platform names hold on their platform, unless the context has a value of its own', () => {
  const on = (platform, text, context = {}) =>
    isTrue(onPlatform(parseWhen(text), platform), new Map(Object.entries(context)));
  expect(on('mac', 'isMac && !isWindows && !isLinux')).toBe(true);
  expect(on('windows', 'isWindows && isMac == false')).toBe(true);
  expect(on('linux', 'isLinux && !(isMac || isWindows)')).toBe(true);
  expect(on('linux', 'isMac && !isLinux', { isMac: true, isLinux: false })).toBe(true);
});

test('a pattern follows a value that changes, and ends on one of any length', () => {
  const condition = parseWhen('a =~ /(.*){999}x/');
  const values = ['x', 'x', 'y', 'y'.repeat(1e7), 'x'];
  expect(values.map((a) => isTrue(condition, new Map([['a', a]])))).toEqual([true, true, false, false, true]);
});
