import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bareRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { auditKeymap } from '../../../testing/src/index.ts';
import { parseCommands } from '../keymap/command.ts';
import { compileKeymap } from '../keymap/keymap.ts';
import { canCompete } from '../keymap/precedence.ts';
import { resolve } from '../keymap/resolve.ts';
import { judgeBinding } from './explain.ts';

const onOneChord = (fields) =>
  Object.fromEntries(fields.map((more, index) => [`c${index}`, { title: `c${index}`, keys: 'ctrl+k', ...more }]));
const withWhens = (whens) => onOneChord(whens.map((when) => ({ when })));
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const statusOfFirst = (whens) => bareRegistry(withWhens(whens), { onClash: 'allow' }).shortcuts.explain('c0')[0].status;

test.each([
  ['a later command, behind nine with a condition', [undefined, undefined, ...numbered(9, (n) => `w${n}`)], 'shadowed'],
  ['a and !a, behind many others', [undefined, 'a', '!a', ...numbered(2000, (n) => `w${n}`)], 'shadowed'],
  ['its own condition, behind many others', ['a', 'a', ...numbered(2000, (n) => `a && w${n}`)], 'shadowed'],
  ['its own mode, among many', ['mode == m7', ...numbered(2000, (n) => `mode == m${n}`)], 'shadowed'],
  ['two that leave no value out', [undefined, 'mode != x', 'mode != y'], 'shadowed'],
  ['many that can all be off', [undefined, ...numbered(2000, (n) => `a && w${n}`)], 'ok'],
])('a command that shares its key with %s', (_, whens, status) => {
  expect(statusOfFirst(whens)).toBe(status);
});

test('the audit finds the same', () => {
  const commands = withWhens([undefined, undefined, ...numbered(9, (n) => `w${n}`)]);
  const findings = auditKeymap(commands, { layouts: 'us', platform: 'linux' });
  expect(findings.find(({ id }) => id === 'c0')).toMatchObject({ kind: 'shadowed', winner: { id: 'c1' } });
});

test('a clash is found among many commands that exclude each other, also after some have left', () => {
  const { shortcuts } = bareRegistry(withWhens(numbered(50, (n) => `mode == m${n}`)), { onClash: 'throw' });
  const add = (id, when) => shortcuts.register({ [id]: { title: id, keys: 'ctrl+k', when } });
  expect(() => add('late', 'mode == m31 && a')).toThrow('"c31" and "late"');
  const remove = add('first', 'mode == new');
  expect(() => add('second', 'mode == new')).toThrow('"first" and "second"');
  remove();
  add('second', 'mode == new');
});

test('a binding is shadowed just if the resolver gives it the press in no context, and its rival is a real one', () => {
  const tests = fc.constantFrom('a', '!a', 'b', '!b', 'c', 'mode == x', 'mode == y', 'mode == z', 'mode != x', 'mode');
  const all = fc.array(tests, { minLength: 1, maxLength: 3 }).map((list) => list.join(' && '));
  const when = fc.array(all, { minLength: 1, maxLength: 2 }).map((list) => list.join(' || '));
  const fields = fc.record({
    when: fc.option(when, { nil: undefined, freq: 12 }),
    layer: fc.constantFrom(undefined, undefined, undefined, 'dialog'),
  });
  const contexts = numbered(8, (bits) => bits).flatMap((bits) =>
    [undefined, 'x', 'y', 'z', 'other'].map(
      (mode) => new Map(Object.entries({ a: bits & 1, b: bits & 2, c: bits & 4, mode })),
    ),
  );
  const stroke = { key: 'k', code: 'KeyK', mods: 1, altGr: false };
  const seen = { ok: 0, shadowed: 0 };

  const property = fc.property(fc.array(fields, { minLength: 2, maxLength: 24, size: 'max' }), (list) => {
    const commands = parseCommands(onOneChord(list), 'linux');
    const keymap = compileKeymap({ platform: 'linux', layout: null, matchByTypedKey: false }, commands);
    const { ends } = keymap.match([stroke]);
    for (const [place, binding] of ends.entries()) {
      const { command } = binding;
      const { layer } = command.definition;
      const situation = { layers: layer ? [{ name: layer, modal: true }] : [], pending: [], focus: {} };
      const winnerAmong = (ids, context) =>
        resolve(keymap, { ...situation, context, handlers: new Map(ids.map((id) => [id, [{}]])) }, stroke).first
          ?.binding;
      const winsAmong = (ids) => contexts.some((context) => winnerAmong(ids, context) === binding);
      const { explanation, rival } = judgeBinding(keymap, binding);
      const rivals = ends.slice(0, place).filter((other) => canCompete(other, ends[place]));
      expect(rival).toBe(rivals.find((other) => !other.command.when) ?? rivals[0]);
      if (!winsAmong([command.id])) continue;
      expect(explanation.status).toBe(winsAmong([...keymap.ids()]) ? 'ok' : 'shadowed');
      seen[explanation.status]++;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
  expect(Math.min(seen.ok, seen.shadowed)).toBeGreaterThan(200);
});
