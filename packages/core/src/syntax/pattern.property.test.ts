import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePattern } from './pattern.ts';
import { occursIn } from './pattern-search.ts';

const RUNS = { seed: 4711, numRuns: 2000 };

const refuse = (fix) => {
  throw new Error(fix);
};

const SINGLES =
  String.raw`a b A . \w \W \s \d \. \n \x61 \u0062 \cJ \0 [ab] [^a] [\]a-c] [] [^] [(|] ^ $ \b \B ß 😀`.split(' ');
const ODD = String.raw`{ } ] {,2} \p{Lu} \u{61} \ud83d\ude00 \xg \- \/ \\ - , 1`.split(' ');
const REPEATS = ['*', '+', '?', '*?', '+?', '{2}', '{0}', '{0,2}', '{1,}', '{2,3}?', '{0,0}'];
const OPENERS = ['(', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?<name>'];

const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const { grown } = fc.letrec((tie) => ({
  group: joined(fc.constantFrom(...OPENERS), tie('grown'), fc.constant(')')),
  grown: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('', 'a', 'a', 'b', ...SINGLES),
    joined(tie('grown'), fc.constantFrom('', '', '|'), tie('grown')),
    joined(fc.oneof(fc.constantFrom('a', 'b', '.'), tie('group')), fc.constantFrom('', ...REPEATS)),
  ),
}));
const jumbled = fc.string({
  unit: fc.constantFrom(...SINGLES, ...ODD, ...REPEATS, ...OPENERS, ')', '|'),
  maxLength: 4,
});
const text = fc.string({ unit: fc.constantFrom(...'aaabbAB .\n1{}]-\\ßſ😀'), maxLength: 6 });

/** V8 also tries the middle of a surrogate pair under the flag u, which the standard does not. */
function foundByRegExp(sticky, value) {
  const characters = sticky.unicode ? [...value] : value.split('');
  return [...characters, ''].some((_, at) => {
    sticky.lastIndex = characters.slice(0, at).join('').length;
    return sticky.test(value);
  });
}

test.each([
  ['nested', joined(fc.constantFrom('', '^(?:'), grown).map((it) => (it.startsWith('^(?:') ? `${it})$` : it))],
  ['jumbled', jumbled],
])('a %s pattern finds what RegExp finds', (_, sources) => {
  const seen = { true: 0, false: 0 };
  const flagSets = fc.subarray([...'imsu']).map((flags) => flags.join(''));
  const property = fc.property(sources, flagSets, fc.array(text, { minLength: 5 }), (source, flags, values) => {
    const parse = () => parsePattern(`/${source}/${flags}`, refuse);
    let sticky;
    try {
      sticky = new RegExp(source, `${flags}y`);
    } catch {
      return void expect(parse).toThrow();
    }
    fc.pre(!/\\0\d/.test(source));
    const pattern = parse();
    const expected = values.map((value) => foundByRegExp(sticky, value));
    expect(values.map((value) => occursIn(value, pattern, { left: 1e6 }))).toEqual(expected);
    for (const isFound of expected) seen[isFound]++;
  });
  fc.assert(property, RUNS);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
});

test.each([
  ['(a|a)*b', 'b'],
  ['a*a*a*a*a*a*b', 'b'],
  ['(.*){20}x', 'x'],
  ['(\\w+\\s?)+$', 'a'],
  ['((a*)*)*(?=(a+)+b)', 'b'],
  ['(?<=(a+)+b)', 'b'],
])('/%s/ takes at most 150 steps for each character', (source, ending) => {
  const value = `${'a'.repeat(2000)}!`;
  const pattern = parsePattern(`/${source}/`, refuse);
  expect(occursIn(value, pattern, { left: Infinity })).toBe(false);
  expect(occursIn(`${value}a${ending}`, pattern, { left: 150 * value.length })).toBe(true);
});

test('a search that runs out of steps finds nothing, also through a lookahead that it could not finish', () => {
  const value = `${'a'.repeat(1000)}b`;
  for (const source of ['/b/', '/b/u', '/^(?!a)|^(?=a+b)/']) {
    expect(occursIn(value, parsePattern(source, refuse), { left: 20_000 })).toBe(true);
    expect(occursIn(value, parsePattern(source, refuse), { left: 100 })).toBe(false);
  }
  expect(occursIn(value, parsePattern('/^(?!a)/', refuse), { left: 100 })).toBe(false);
  expect(occursIn(value, parsePattern('/^a/', refuse), { left: 100 })).toBe(true);
});
