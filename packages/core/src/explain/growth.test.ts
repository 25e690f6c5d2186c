import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bareRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { getLayout } from '../../../testing/src/index.ts';
import { BindingSet } from '../keymap/binding-set.ts';
import { parseCommands } from '../keymap/command.ts';
import { compileKeymap } from '../keymap/keymap.ts';
import { canCompete } from '../keymap/precedence.ts';

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function bindingsWith(whens) {
  const definitions = Object.fromEntries(whens.map((when, n) => [`c${n}`, { title: 'c', keys: 'ctrl+k', when }]));
  const commands = parseCommands(definitions, 'linux');
  const keymap = compileKeymap({ platform: 'linux', layout: null, matchByTypedKey: false }, commands);
  return commands.flatMap(({ id }) => keymap.bindingsOf(id));
}

test.each([
  ['alternatives', (n) => `mode == m${n} || mode == n${n}`],
  ['alternatives within a conjunction', (n) => `editor && (mode == m${n} || a && mode == n${n})`],
  ['ranges', (n) => `line >= ${n} && line < ${n + 1}`],
  ['wide ranges', (n) => `line > ${n * -1000} && line <= ${n * -1000 + 1000}`],
  ['alternative ranges', (n) => `x >= ${n} && x < ${n + 1} || x >= ${n + 5000} && x < ${n + 5001}`],
])('among 3,000 %s, a binding is compared with a few, and a clash is found', (_, when) => {
  const [twin, ...bindings] = bindingsWith([when(2900), ...numbered(3000, when)]);
  const set = new BindingSet();
  let compared = 0;
  for (const binding of bindings) {
    set.add(binding);
    expect(set.findRival(binding, () => ++compared > 0)).toBeUndefined();
  }
  expect(compared / bindings.length).toBeLessThan(25);
  expect(set.findRival(twin)).toBe(bindings[2900]);
});

test('conditions that cannot be sorted are compared with at most 200 others', () => {
  const [pattern, ...bindings] = bindingsWith(['mode =~ /^x/', ...numbered(1000, (n) => `mode == m${n}`)]);
  let compared = 0;
  BindingSet.of(bindings).findRival(pattern, () => ++compared > 0);
  expect(compared).toBe(200);
});

test('a set finds the rival that comparing every pair finds', () => {
  const number = fc.integer({ min: -40, max: 40 });
  const range = fc
    .tuple(number, fc.constantFrom(0, 0.5, 1, 3, 30), fc.constantFrom('<', '<='))
    .map(([low, width, sign]) => `n >= ${low} && n ${sign} ${low + width}`);
  const mode = number.map((n) => `mode == m${n}`);
  const odd = fc.constantFrom('n > 38', 'n == 3', '!(mode != m1 && mode != m2)', '!(n > 1 && n < 3) && mode == m0');
  const lists = [range, mode].map((usual) => {
    const part = fc.oneof({ arbitrary: usual, weight: 20 }, odd);
    const when = fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(' || '));
    return fc.array(when, { minLength: 20, maxLength: 40 });
  });
  const property = fc.property(fc.oneof(...lists), (whens) => {
    const bindings = bindingsWith(whens);
    const set = BindingSet.of(bindings);
    for (const binding of bindings) expect(set.findRival(binding)).toBe(bindings.find((it) => canCompete(it, binding)));
  });
  fc.assert(property, { seed: 20, numRuns: 100 });
});

const GERMAN = { layout: getLayout('de', 'windows'), platform: 'windows', matchByTypedKey: true, relocate: true };

test('commands that are registered and labelled in turn move as they do all at once', () => {
  const chords = ['ctrl+', 'ctrl+shift+', 'ctrl+alt+'].flatMap((mods) =>
    [...'][\\/=`;7q', 'plus', '[BracketRight]', '[Equal]', '[Slash]'].map((key) => mods + key),
  );
  const keys = fc.tuple(fc.constantFrom(...chords), fc.constantFrom('', '', ' a', ' b', ' ctrl+]'));
  const [atOnce, inTurn] = numbered(2, () => bareRegistry({}, { ...GERMAN, onClash: 'allow' }).shortcuts);
  let moved = 0;
  const property = fc.property(fc.array(keys, { minLength: 4, maxLength: 16, size: 'max' }), (list) => {
    const commands = list.map((parts, n) => [`c${n}`, { title: `c${n}`, keys: parts.join('') }]);
    const undos = [atOnce.register(Object.fromEntries(commands))];
    for (const [id, command] of commands) {
      undos.push(inTurn.register({ [id]: command }));
      inTurn.label(id);
    }
    for (const [id] of commands) expect(inTurn.explain(id)).toEqual(atOnce.explain(id));
    moved += commands.filter(([id]) => atOnce.explain(id).length > 1).length;
    for (const undo of undos) undo();
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
  expect(moved).toBeGreaterThan(300);
});

test('registering and labelling a command does not judge the others again', () => {
  const { shortcuts } = bareRegistry({}, GERMAN);
  const keysAt = (n) => [n % 10 ? 'ctrl+k' : 'ctrl+]', ...n.toString(36).padStart(2, '0')].join(' ');
  const lookUpsFor = (from) =>
    lookUpsIn(() => {
      for (let n = from; n < from + 100; n++) {
        shortcuts.register({ [`c${n}`]: { title: 'c', keys: keysAt(n) } });
        expect(shortcuts.label(`c${n}`)).not.toBe('');
      }
    });
  const [first, , , , fifth] = numbered(5, (hundred) => lookUpsFor(hundred * 100));
  expect(fifth).toBeLessThan(first * 1.5);
});

/** A measure of work that does not depend on the machine: how often it looks something up in a map. */
function lookUpsIn(work) {
  const { get } = Map.prototype;
  let calls = 0;
  Map.prototype.get = function (key) {
    calls++;
    return get.call(this, key);
  };
  try {
    work();
  } finally {
    Map.prototype.get = get;
  }
  return calls;
}
