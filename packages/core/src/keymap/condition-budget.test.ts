import { expect, test } from 'vitest';
import { handledRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { watchSequence } from '../../../renderer/src/index.ts';
import { BUDGET } from './condition-budget.ts';

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hostile = (count, when, keys = () => 'ctrl+k') =>
  numbered(count, (n) => ({ keys: keys(n), command: 'other', args: n, when: when(n) }));

function load(bindings, context = {}) {
  const subscribe = (listener) => {
    listener({ overrides: [], bindings, problems: [] });
    return () => {};
  };
  const registry = handledRegistry({ honest: {}, other: {} }, { storage: { subscribe, save: async () => {} } });
  for (const [name, value] of Object.entries(context)) registry.shortcuts.setContext(name, value);
  const problems = async () => {
    await Promise.resolve();
    return registry.shortcuts.getState().problems;
  };
  return { ...registry, problems };
}

/** How often some work calls a method. */
function callsOf(owner, name, work) {
  const original = owner[name];
  let calls = 0;
  owner[name] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  try {
    work();
  } finally {
    owner[name] = original;
  }
  return calls;
}

const HONEST = { keys: 'ctrl+k', command: 'honest', when: 'f =~ /\\.md$/' };

test.each([
  [20, (n) => `f =~ /(.?){1900}x${n}/`],
  [100, (n) => `f =~ /(.?){1900}x${n}/`],
  [1000, (n) => `f =~ /(.?){1900}x${n}/`],
  [1000, (n) => `f =~ /(.?){40}x${n}/`],
  [1000, (n) => `!(f =~ /(.?){40}x${n}/)`],
])('%i costly patterns share one budget, are reported, and leave a cheap one working', async (count, when) => {
  const { ran, problems } = load([HONEST, ...hostile(count, when)], { f: 'notes/a long name of a file.md' });
  expect(await problems()).toEqual([]);
  expect(callsOf(RegExp.prototype, 'test', () => expect(ran('ctrl+k')).toEqual(['honest']))).toBeLessThan(BUDGET);
  expect(await problems()).toHaveLength(Math.min(count, 100));
  expect((await problems())[0]).toEqual({
    kind: 'entry',
    message: `The shortcut "ctrl+k" of "other" was passed over, because its condition takes too long to check: ${when(count - 1)}`,
  });
  expect(ran('ctrl+k')).toEqual(['honest']);
});

test('long conditions share it too, and the report shortens them', async () => {
  const long = Array(3000).fill('a').join('||');
  const { ran, problems } = load([HONEST, ...hostile(200, () => long)], { f: 'a.md' });
  expect(callsOf(Map.prototype, 'get', () => expect(ran('ctrl+k')).toEqual(['honest']))).toBeLessThan(BUDGET + 5000);
  expect((await problems())[0].message).toMatch(/: (a\|\|){20}…$/);
});

test('a huge list is searched for one entry, and not for a thousand', async () => {
  const context = { f: 'a.md', list: [...numbered(100_000, String), 'a.md'] };
  expect(load([HONEST, ...hostile(1, () => 'f in list')], context).ran('ctrl+k')).toEqual(['other']);
  const { ran, problems } = load([HONEST, ...hostile(1000, () => 'f in list')], context);
  expect(ran('ctrl+k')).toEqual(['honest']);
  expect(await problems()).toHaveLength(100);
});

test('a pattern gets the steps that thousands of short conditions do not need', async () => {
  const { ran, problems } = load([HONEST, ...hostile(9999, (n) => `a && c${n}`)], { f: `${'a'.repeat(50_000)}.md` });
  expect([ran('ctrl+k'), await problems()]).toEqual([['honest'], []]);
});

test('the endings of a sequence share the budget, and only so many are listed', () => {
  const keys = (n) => `ctrl+k ${[...n.toString(36).padStart(2, '0')].join(' ')}`;
  const endingsWith = (when) => {
    const { shortcuts, ran } = load([{ ...HONEST, keys: 'ctrl+k z' }, ...hostile(1000, when, keys)], { f: 'a.md' });
    ran('ctrl+k');
    return watchSequence(shortcuts).getState().endings;
  };
  expect(endingsWith((n) => `f =~ /(.?){1900}x${n}/`)).toMatchObject([{ id: 'honest' }]);
  expect(endingsWith(() => 'f')).toHaveLength(300);
});
