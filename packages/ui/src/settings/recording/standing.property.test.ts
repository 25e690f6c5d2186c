import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createShortcuts, runKeys } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { ownStorage } from '../fixtures/storages.mjs';
import { createSettingsModel } from '../page/model.ts';

const KEYS = ['mod+a', 'mod+b', 'f2', 'f3'];
const IDS = ['a', 'b', 'c'];
const layout = getLayout('us');

function start(commands, presets?, storage = null) {
  const options = { commands, presets, layout, platform: 'linux', target: null, storage, onClash: 'allow' };
  const shortcuts = createShortcuts(options);
  let ran;
  for (const id of Object.keys(commands)) {
    shortcuts.on(id, (args) => {
      ran = `${id}:${args ?? ''}`;
    });
  }
  /** What each of some keys runs, without and with `x`. */
  const winners = (list) =>
    list.flatMap((keys) =>
      [false, true].map((x) => {
        ran = null;
        shortcuts.setContext('x', x);
        runKeys(shortcuts, keys);
        return ran;
      }),
    );
  return { shortcuts, model: createSettingsModel(shortcuts), winners };
}

test('one more key for a command leaves its default with the command that the user gave it to', async () => {
  const { shortcuts, model, winners } = start({ a: { title: 'A', keys: 'mod+a' }, b: { title: 'B', keys: 'mod+b' } });
  await shortcuts.rebind('a', 'mod+b');
  await model.add('b', 'f3');
  expect(winners(['mod+b', 'f3'])).toEqual(['a:', 'a:', 'b:', 'b:']);
  expect(shortcuts.getState().bindings).toEqual([{ keys: 'f3', command: 'b' }]);
});

test('a default with a condition stays ahead, and shows once, when its rival loses another key', async () => {
  const commands = { a: { title: 'A', keys: 'f2', when: 'x' }, b: { title: 'B', keys: ['f2', 'f3'] } };
  const { model, winners } = start(commands);
  await model.remove('b', 'f3');
  expect(winners(['f2', 'f3'])).toEqual(['b:', 'a:', null, null]);
  expect(model.row('a').bindings).toMatchObject([{ keys: 'f2', status: 'ok' }]);
});

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const keys = fc.constantFrom(...KEYS);
const when = maybe('x', '!x');
const entry = fc.record({ keys, when, args: maybe(1, 2) }, { noNullPrototype: true });
const command = fc.record({
  title: fc.constant(''),
  keys: fc.uniqueArray(keys, { maxLength: 2 }),
  bindings: fc.array(entry, { maxLength: 2 }),
});
const edit = fc.record({
  id: fc.constantFrom(...IDS),
  kind: fc.constantFrom('add', 'change', 'remove', 'condition'),
  place: fc.nat(5),
  keys,
  when,
});

test.each([
  ['removals', () => null],
  ['overrides', ownStorage],
])('an edit that is stored with %s changes what no other key runs', { timeout: 60_000 }, async (_, storage) => {
  const property = fc.asyncProperty(
    fc.record({ a: command, b: command, c: command }),
    maybe(...KEYS),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (commands, presetKeys, edits) => {
      const { shortcuts, model, winners } = start(commands, { p: { title: 'P', keys: { b: presetKeys } } }, storage());
      await shortcuts.setPreset('p');
      for (const { id, kind, place, keys, when } of edits) {
        const { bindings } = model.row(id);
        const from = kind === 'add' ? undefined : bindings[place % bindings.length];
        const others = KEYS.filter((one) => one !== from?.keys && (one !== keys || (from && kind !== 'change')));
        const before = winners(others);
        const fields = { change: { keys }, remove: null, condition: { when } }[kind];
        expect(await (from ? model.editBinding(id, from, fields) : model.add(id, keys))).toBe(true);
        expect(winners(others)).toEqual(before);
      }
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 600 });
});
