import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseKeys } from './chord.ts';
import { canAllHold } from './overlap.ts';
import { isTrue, parseWhen } from './when.ts';

const RUNS = { seed: 4711, numRuns: 3000 };

test.each([
  ['keys', parseKeys, ['mod+', 'Shift+', '⌘', '+', ' ', ' ', 'a', 'f5', '[KeyW]', '[', '-', '__proto__', '\ud800']],
  ['when', parseWhen, ['a', 'b', ' ', '!', '&&', '||', '==', '!=', '(', ')', "'", '"', 'true', '__proto__', '\ud800']],
  ['operators', parseWhen, ['a', 'a', ' ', '=~', 'a=~/', '/', '\\', '[', ']', '(', ')', '*', '<', '1', ' in ', ' not']],
])('any text as %s parses, or its error names the command, a fix and a position in it', (_, parse, words) => {
  const piece = fc.constantFrom(...words);
  const anyText = fc.oneof(
    fc.string({ unit: piece, maxLength: 6 }),
    fc.string({ unit: piece, maxLength: 200, size: 'max' }),
    fc.string({ unit: 'binary' }),
  );
  const outcomes = { parsed: 0, refused: 0 };
  const property = fc.property(anyText, (text) => {
    try {
      parse(text, 'save');
      outcomes.parsed++;
    } catch (error) {
      outcomes.refused++;
      expect(error).toBeInstanceOf(SyntaxError);
      const [, position] = /\(command "save"\)\. .+[.?] \(position (\d+)\)$/s.exec(error.message) ?? [];
      expect(Number(position)).toBeGreaterThan(0);
      expect(Number(position)).toBeLessThanOrEqual(text.length + 1);
    }
  });
  fc.assert(property, RUNS);
  expect(Math.min(outcomes.parsed, outcomes.refused)).toBeGreaterThan(100);
});

/** Text that means the same as a condition and as JavaScript. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '!a', "a == 'x'", "a != 'x'", "a == 'y'", "b != 'y'", 'true', 'false'),
    fc.tuple(tie('expression'), fc.constantFrom(' && ', '||'), tie('expression')).map((parts) => parts.join('')),
    fc.tuple(fc.constantFrom('', '!'), tie('expression')).map(([sign, inner]) => `${sign}(${inner})`),
  ),
}));
const VALUES = [undefined, 'x', 'y', 'other'];
const CONTEXTS = VALUES.flatMap((a) => VALUES.map((b) => ({ a, b })));
const inJavaScript = (text) => {
  const evaluate = new Function('{ a, b }', `return Boolean(${text})`);
  return CONTEXTS.map(evaluate);
};

test('a condition holds exactly when the same JavaScript is true', () => {
  const property = fc.property(expression, (text) => {
    const condition = parseWhen(text);
    expect(CONTEXTS.map((context) => isTrue(condition, new Map(Object.entries(context))))).toEqual(inJavaScript(text));
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test('two conditions overlap exactly when some context makes both true', () => {
  const property = fc.property(expression, expression, (first, second) => {
    const expected = inJavaScript(`(${first}) && (${second})`).includes(true);
    expect(canAllHold([parseWhen(first), parseWhen(second)])).toBe(expected);
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test('conditions with any operator overlap whenever some context makes them all true', () => {
  const tests = [
    'a',
    'a == 1',
    'a == x',
    'a > 0',
    'a >= 1',
    'a < 1',
    'a <= 0',
    'a < 2',
    'a =~ /1/',
    'a =~ /n/',
    'a in b',
  ];
  const literal = fc.constantFrom(...tests.flatMap((text) => [text, `!(${text})`]).map((text) => parseWhen(text)));
  const values = [undefined, null, -1, 0, 0.5, 1, '1', 2, 'x'];
  const contexts = values.flatMap((a) => [[], [a]].map((b) => new Map(Object.entries({ a, b }))));
  let refuted = 0;
  const property = fc.property(fc.array(literal, { minLength: 2, maxLength: 4 }), (conditions) => {
    if (canAllHold(conditions)) return;
    refuted++;
    expect(contexts.filter((context) => conditions.every((each) => isTrue(each, context)))).toEqual([]);
  });
  fc.assert(property, RUNS);
  expect(refuted).toBeGreaterThan(500);
});
