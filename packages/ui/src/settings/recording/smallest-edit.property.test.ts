import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createShortcuts, runKeys } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { stubFile, stubLocalStorage } from '../fixtures/storages.mjs';
import { createSettingsModel } from '../page/model.ts';

afterEach(() => vi.unstubAllGlobals());

// Each command has keys of its own. Who wins a shared key is the subject of standing.property.test.ts.
const POOLS = { a: ['f1', 'f2', 'f3', 'f4'], b: ['f5', 'f6', 'f7', 'f8'] };
const PRESET = { a: ['f2', 'f3'], b: ['f6'] };
const isSameSet = (a, b) => a.length === b.length && a.every((one) => b.includes(one));

/** What the user did, as facts, and the keys that follow. It shares no code with the product. */
function createOracle(defaults) {
  // `a` and `b` are the keys that replace a command's defaults. The sets hold keys, which name their command too.
  let did = { a: undefined, b: undefined, preset: null, bindings: new Set(), removed: new Set() };
  const steps = [];
  const given = (id) => (did.preset ? PRESET : defaults)[id];
  const added = (id) => POOLS[id].filter((key) => did.bindings.has(key));
  const keys = (id) => [...new Set([...(did[id] ?? given(id).filter((key) => !did.removed.has(key))), ...added(id)])];
  const reset = (id) => {
    did[id] = undefined;
    for (const key of POOLS[id]) for (const list of [did.bindings, did.removed]) list.delete(key);
  };
  const step = (work) => {
    const before = structuredClone(did);
    work();
    const print = (facts) => JSON.stringify(facts, (_, value) => (value instanceof Set ? [...value].sort() : value));
    if (print(before) !== print(did)) steps.push([before, structuredClone(did)]);
  };
  return {
    keys,
    facts: () => did,
    reset: (id) => step(() => reset(id)),
    choose: (preset) => step(() => Object.assign(did, { preset })),
    edit: (id, from, to) =>
      step(() => {
        const isOnlyKey = !did[id] && isSameSet(given(id), [from]) && !added(id).length;
        did.bindings.delete(from);
        if (isOnlyKey) did[id] = to ? [to] : [];
        else if (did[id]?.includes(from)) did[id] = did[id].flatMap((key) => (key === from ? (to ?? []) : key));
        else {
          if (!did[id] && given(id).includes(from)) did.removed.add(from);
          if (!did[id] && given(id).includes(to)) did.removed.delete(to);
          else if (to) did.bindings.add(to);
        }
        if (did[id] && isSameSet(keys(id), given(id))) reset(id);
      }),
    undo() {
      const [before, after] = steps.pop() ?? [did, did];
      did = { ...did };
      for (const name of ['a', 'b', 'preset']) {
        if (JSON.stringify(did[name]) === JSON.stringify(after[name])) did[name] = before[name];
      }
      for (const name of ['bindings', 'removed']) {
        const put = [...after[name]].filter((key) => !before[name].has(key));
        const taken = [...before[name]].filter((key) => !after[name].has(key));
        if (put.some((key) => !did[name].has(key))) continue;
        did[name] = new Set([...did[name], ...taken].filter((key) => !put.includes(key)));
      }
    },
  };
}

const places = fc.uniqueArray(fc.nat(3), { maxLength: 3 });
const KINDS =
  'add add remove remove change change undo undo reset preset defaults hand-bindings hand-removed hand-order';
const action = fc.record({
  kind: fc.constantFrom(...KINDS.split(' ')),
  id: fc.constantFrom('a', 'b'),
  one: fc.nat(3),
  other: fc.nat(3),
  places,
});

async function play(store, first, actions) {
  await store.write('{}');
  const presets = { p: { title: 'P', keys: PRESET } };
  const shortcuts = createShortcuts({
    commands: {},
    presets,
    layout: getLayout('us'),
    platform: 'linux',
    target: null,
  });
  await shortcuts.ready;
  const defaults = {};
  const oracle = createOracle(defaults);
  const unregister = {};
  const declare = (id, places) => {
    defaults[id] = places.map((place) => POOLS[id][place]);
    unregister[id]?.();
    unregister[id] = shortcuts.register({ [id]: { title: id, keys: defaults[id] } });
  };
  const byHand = (field, change) => {
    const document = JSON.parse(store.read());
    return store.write(JSON.stringify({ ...document, [field]: change(document[field] ?? []) }, null, 2));
  };
  for (const id of ['a', 'b']) {
    declare(id, first[id]);
    shortcuts.on(id, () => {});
  }

  for (const { kind, id, one, other, places } of actions) {
    // A model of its own for each step, as when the user leaves the page in between.
    const model = createSettingsModel(shortcuts);
    const present = oracle.keys(id);
    const free = POOLS[id].filter((key) => !present.includes(key));
    const [from, to] = [present[one % present.length], free[other % free.length]];
    if (kind === 'add' && to) {
      oracle.edit(id, undefined, to);
      await model.add(id, to);
    } else if (kind === 'remove' && from) {
      oracle.edit(id, from);
      await model.remove(id, from);
    } else if (kind === 'change' && from && to) {
      oracle.edit(id, from, to);
      await model.change(id, from, to);
    } else if (kind === 'undo' || kind === 'reset') {
      oracle[kind](id);
      await model[kind](id);
    } else if (kind === 'preset') {
      const name = oracle.facts().preset ? null : 'p';
      oracle.choose(name);
      await model.apply(model.previewPreset(name).edit);
    } else if (kind === 'defaults') declare(id, places);
    else if (kind === 'hand-order')
      for (const field of ['bindings', 'removed']) await byHand(field, (list) => list.reverse());
    else if (kind.startsWith('hand-')) {
      const [field, keys] = [kind.slice(5), POOLS[id][one]];
      const wasThere = oracle.facts()[field].delete(keys);
      if (!wasThere) oracle.facts()[field].add(keys);
      await byHand(field, (list) =>
        wasThere ? list.filter((item) => item.keys !== keys) : list.toSpliced(other, 0, { keys, command: id }),
      );
    }

    for (const [id, pool] of Object.entries(POOLS)) {
      const wanted = oracle.keys(id).sort();
      expect(pool.filter((keys) => runKeys(shortcuts, keys))).toEqual(wanted);
      expect(
        model
          .row(id)
          .bindings.map(({ keys }) => keys)
          .sort(),
      ).toEqual(wanted);
    }
  }
  shortcuts.dispose();
}

test.each([
  ['localStorage', stubLocalStorage, 300],
  ['the settings file', stubFile, 15],
])(
  'in %s, the keys in force are the present defaults plus exactly what the user did',
  { timeout: 60_000 },
  async (_, use, numRuns) => {
    const store = use('{}');
    const actions = fc.array(action, { minLength: 10, maxLength: 24, size: 'max' });
    const property = fc.asyncProperty(fc.record({ a: places, b: places }), actions, (first, actions) =>
      play(store, first, actions),
    );
    await fc.assert(property, { seed: 22, numRuns });
  },
);
