import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalKeys, modifierNames, parseKeys, printKeys } from './chord.ts';
import { canonicalName, NAMED_KEYS, POSITIONS } from './key-names.ts';

const RUNS = { seed: 4711, numRuns: 2000 };

const anyCharacter = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((it) => !/[\s\p{Cc}]/u.test(it));
const anyKey = fc.oneof(
  fc.integer({ min: 0x21, max: 0x7e }).map((code) => canonicalName(String.fromCharCode(code))),
  anyCharacter.map(canonicalName),
  fc.constantFrom(...'+üßıςф§'),
  fc.constantFrom(...NAMED_KEYS.keys()),
  fc.constantFrom(...POSITIONS.values()),
);
const anyStep = fc.record({ mods: fc.nat(31), key: anyKey }, { noNullPrototype: true });
const anySteps = fc.array(anyStep, { minLength: 1, maxLength: 4 });

test('parsing a printed binding gives the same steps', () => {
  const property = fc.property(anySteps, (steps) => {
    expect(parseKeys(printKeys(steps))).toEqual(steps);
  });
  fc.assert(property, RUNS);
});

test('the case and order of modifiers, and spaces around "+", do not matter', () => {
  const anySpelling = anyStep.chain((step) => {
    const names = modifierNames(step.mods);
    const shuffled = fc.shuffledSubarray(names, { minLength: names.length });
    return fc.tuple(fc.constant(step), fc.mixedCase(shuffled.map((list) => list.map((it) => `${it}+`).join(''))));
  });
  const property = fc.property(anySpelling, fc.constantFrom('+', ' + ', '+ '), ([step, modifiers], plus) => {
    expect(parseKeys(modifiers.replaceAll('+', plus) + step.key)).toEqual([step]);
  });
  fc.assert(property, RUNS);
});

test('any text is either a SyntaxError or has a canonical form that means the same', () => {
  const pieces = fc.constantFrom('ctrl', 'Cmd', 'shift', '⌘', '⇧', '+', '+', ' ', 'a', 'İ', '[', ']', 'KeyW', 'plus');
  let parsed = 0;
  const property = fc.property(fc.string({ unit: fc.oneof(pieces, pieces, anyCharacter), maxLength: 6 }), (text) => {
    let steps;
    try {
      steps = parseKeys(text);
    } catch (error) {
      return error instanceof SyntaxError;
    }
    parsed++;
    expect(parseKeys(canonicalKeys(text))).toEqual(steps);
  });
  fc.assert(property, RUNS);
  expect(parsed).toBeGreaterThan(200);
});
