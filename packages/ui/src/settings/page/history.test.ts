import { afterEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry, handledRegistry } from '../../../../renderer/src/fixtures/registry.mjs';
import { stubFile, stubLocalStorage } from '../fixtures/storages.mjs';
import { createSettingsModel } from './model.ts';

afterEach(() => vi.unstubAllGlobals());

async function openWindow(storage?) {
  const { shortcuts } = bareRegistry({ new: 'mod+t', close: 'mod+w' }, { storage });
  await shortcuts.ready;
  const problems = () => shortcuts.getState().problems.flatMap(({ kind, message }) => (kind === 'save' ? message : []));
  return { shortcuts, model: createSettingsModel(shortcuts), problems };
}

// Each of these starts from a document, and gives a way to read it back and a way to open windows on it.
const inStore = (use) => (document) => {
  const { read } = use(JSON.stringify(document));
  return { read: () => JSON.parse(read()), open: () => openWindow() };
};
const inFile = inStore(stubFile);
const inLocalStorage = inStore(stubLocalStorage);

function inOwnStorage(document) {
  const overrides = new Map(Object.entries(document.overrides).map(([id, keys]) => [id, [keys].flat()]));
  const listeners = [];
  const saved = () => ({ overrides: [...overrides], problems: [] });
  const storage = {
    subscribe: (listener) => void listeners.push(listener) || listener(saved()),
    async save({ reset = [], set = [] }) {
      await Promise.resolve();
      for (const id of reset) overrides.delete(id);
      for (const [id, keys] of set) overrides.set(id, keys);
      for (const listener of listeners) listener(saved());
    },
  };
  const stored = ([id, keys]) => [id, keys.length > 1 ? keys : keys[0]];
  return {
    read: () => ({ version: 1, overrides: Object.fromEntries([...overrides].map(stored)) }),
    open: () => openWindow(storage),
  };
}

const holding = (overrides) => ({ version: 1, overrides });

describe.each([
  ['the settings file', inFile],
  ['localStorage', inLocalStorage],
])('Undo of added bindings in %s', (_, store) => {
  const mine = { keys: 'f7', command: 'new', when: 'x' };
  const theirs = { keys: 'f8', command: 'close', when: 'y' };

  test("goes back whole beside another window's entry", async () => {
    const { read, open } = store({ ...holding({ new: null }), bindings: [mine] });
    const [first, second] = [await open(), await open()];
    await first.model.reset('new');
    await second.model.apply({ bindings: [{ to: theirs }] });
    expect([await first.model.undo(), read()]).toEqual([true, { ...holding({ new: null }), bindings: [mine, theirs] }]);
  });

  test('leaves an entry that another window has changed', async () => {
    const { read, open } = store(holding({}));
    const [first, second] = [await open(), await open()];
    await first.model.apply({ bindings: [{ to: mine }] });
    await second.model.apply({ bindings: [{ from: mine, to: { ...mine, keys: 'f9' } }] });
    expect([await first.model.undo(), read().bindings]).toEqual([false, [{ ...mine, keys: 'f9' }]]);
  });
});

describe.each([
  ['the settings file', inFile],
  ['localStorage', inLocalStorage],
  ["an app's own storage", inOwnStorage],
])('Undo in %s', (_, store) => {
  test.each([
    ['a reset', ['mod+n', 'ctlr+y'], (model) => model.reset('new')],
    [
      'a change that only dropped the bad chord',
      ['mod+n', 'ctlr+y'],
      (model) => model.apply({ set: [['new', ['mod+n']]] }),
    ],
    ['a change of an entry that was of no use', 'ctlr+y', (model) => model.change('new', 'mod+t', 'f6')],
  ])('of %s brings back what could not be read', async (_, entry, edit) => {
    const { read, open } = store(holding({ new: entry }));
    const { model } = await open();
    await edit(model);
    expect(JSON.stringify(read())).not.toContain('ctlr');
    expect([await model.undo(), read(), model.getState().canUndo]).toEqual([true, holding({ new: entry }), false]);
  });

  test("keeps another window's later edit, says why, and still undoes the rest", async () => {
    const { read, open } = store(holding({}));
    const [first, second] = [await open(), await open()];
    await first.model.apply({ set: ['new', 'close'].map((id) => [id, ['f6']]) });
    await second.shortcuts.rebind('new', 'f7');
    expect([await first.model.undo(), read()]).toEqual([false, holding({ new: 'f7' })]);
    expect([first.shortcuts.label('new'), first.shortcuts.label('close')]).toEqual(['F7', 'Ctrl+W']);
    expect(first.problems()).toEqual([expect.stringMatching(/Undo left "new" alone.*another window/)]);
    await first.model.add('close', 'f8');
    expect(first.problems()).toEqual([]);
  });

  test('does not wait for edits to be saved, and takes them back in order', async () => {
    const { read, open } = store(holding({ new: 'f5' }));
    const { shortcuts, model } = await open();
    const results = [model.add('new', 'f6'), model.add('new', 'f7'), model.undo(), model.undo()];
    expect(shortcuts.getState().overrides.get('new')).toEqual(['f5']);
    expect([await Promise.all(results), read()]).toEqual([[true, true, true, true], holding({ new: 'f5' })]);
  });
});

test.each([
  ['the settings file', inFile],
  ['localStorage', inLocalStorage],
])('Undo in %s leaves a preference that was not chosen unchosen', async (_, store) => {
  const { read, open } = store(holding({}));
  const { model } = await open();
  await model.apply({ matchByTypedKey: true });
  expect(read().matchByTypedKey).toBe(true);
  await model.undo();
  expect(read()).toStrictEqual(holding({}));
});

test('an edit that was lost is reported until that command is saved', async () => {
  const save = vi.fn().mockRejectedValueOnce(new Error('The disk is full.'));
  const { shortcuts, problems } = await openWindow({
    subscribe: (hear) => hear({ overrides: [], problems: [] }),
    save,
  });
  await Promise.allSettled([shortcuts.rebind('new', 'f6'), shortcuts.rebind('close', 'f7')]);
  expect(problems()).toEqual(['An earlier change to "new" was not saved. The disk is full.']);
  await shortcuts.rebind('new', 'f6');
  expect(problems()).toEqual([]);
});

describe('an override that equals the default, and wins a conflict', () => {
  const start = () => {
    const registry = handledRegistry({ a: 'f2', b: 'f2' }, { onClash: 'allow' });
    return { ...registry, model: createSettingsModel(registry.shortcuts) };
  };

  test('still wins after an export and an import', async () => {
    const [from, to] = [start(), start()];
    await from.shortcuts.rebind('a', 'f2');
    await to.model.apply(to.model.previewImport(from.model.exportSettings()).edit);
    expect([from.ran('f2'), to.ran('f2')]).toEqual([['a'], ['a']]);
  });

  test('still wins if its rival is registered only after the import', async () => {
    const [from, to] = [start(), handledRegistry({ a: 'f2' }, { onClash: 'allow' })];
    await from.shortcuts.rebind('a', 'f2');
    const model = createSettingsModel(to.shortcuts);
    await model.apply(model.previewImport(from.model.exportSettings()).edit);
    expect(model.previewImport(model.exportSettings()).changes).toEqual([]);
    to.shortcuts.register({ b: { title: 'b', keys: 'f2' } });
    to.shortcuts.on('b', to.log('b'));
    expect(to.ran('f2')).toEqual(['a']);
  });

  test('goes with an import that does not have it', async () => {
    const [from, to] = [start(), start()];
    await to.shortcuts.rebind('a', 'f2');
    await to.model.apply(to.model.previewImport(from.model.exportSettings()).edit);
    expect(to.ran('f2')).toEqual(['b']);
  });

  test('still wins when its other key is removed', async () => {
    const { shortcuts, model, ran } = start();
    await shortcuts.rebind('a', ['f2', 'f3']);
    await model.remove('a', 'f3');
    expect(ran('f2')).toEqual(['a']);
  });
});
