import { describe, expect, test, vi } from 'vitest';
import { pressOf } from '../../../../core/src/internal.ts';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { getLayout, keyEvent } from '../../../../testing/src/index.ts';
import { exportSettings } from '../transfer/export.ts';
import { createListModel } from './list-model.ts';

const COMMANDS = {
  loose: { title: 'Café Mode', description: 'Dims the lights', keywords: ['espresso'] },
  save: { title: 'Save', category: 'File', keys: ['mod+s', 'f2'] },
  undo: { title: 'Undo', category: 'Edit', keys: 'mod+z' },
  saveAs: { title: 'Save As', category: 'File', keys: 'mod+shift+s' },
  saveAll: { title: 'Save All', category: 'File', keys: 'mod+k s', when: 'dirty' },
  theme: { title: 'Theme', category: 'View', keys: 'mod+k t' },
  zoom: { title: 'Zoom', category: 'View', keys: 'mod+plus' },
  suggest: { title: 'Suggest', category: 'Edit', keys: 'mod+space' },
};

function setUp(options = {}) {
  const defaults = { commands: COMMANDS, platform: 'linux', layout: getLayout('us'), target: null, storage: null };
  const shortcuts = createShortcuts({ ...defaults, ...options });
  const model = createListModel(shortcuts);
  const listed = () => model.getState().groups.flatMap(({ ids }) => ids);
  const overrides = () => Object.fromEntries(shortcuts.getState().overrides);
  return { shortcuts, model, listed, overrides };
}

test('commands are grouped in the order of their categories, and loose ones come last', () => {
  expect(setUp().model.getState().groups).toEqual([
    { category: 'File', ids: ['save', 'saveAs', 'saveAll'] },
    { category: 'Edit', ids: ['undo', 'suggest'] },
    { category: 'View', ids: ['theme', 'zoom'] },
    { category: '', ids: ['loose'] },
  ]);
});

describe('search', () => {
  test.each([
    ['all sav', ['saveAll']],
    ['CAFE', ['loose']],
    ['espresso lights', ['loose']],
    ['ctrl+s', ['save']],
    ['Control + S', ['save']],
    ['ctrl s', ['save']],
    ['shift+mod+s', ['saveAs']],
    ['ctrl+sh', ['saveAs', 'zoom']],
    ['ctrl+k', ['saveAll', 'theme']],
    ['ctrl+k t', ['theme']],
    ['ctrl+space', ['suggest']],
    ['F2', ['save']],
    ['ctrl+(', []],
    ['[', []],
  ])('"%s" finds %j', (query, ids) => {
    const { model, listed } = setUp();
    model.setQuery(query);
    expect(listed()).toEqual(ids);
  });

  test.each([
    ['⇧⌘S', { platform: 'mac', layout: null }, ['saveAs']],
    ['ctrl++', { matchByTypedKey: true }, ['zoom']],
    ['ctrl+y', { layout: getLayout('de') }, ['undo']],
    ['ctrl+z', { layout: getLayout('de') }, []],
  ])('"%s" goes by what the row shows', (query, options, ids) => {
    const { model, listed } = setUp(options);
    model.setQuery(query);
    expect(listed()).toEqual(ids);
  });

  test('pressed keys follow a sequence, and start over where none goes on', () => {
    const { model, listed } = setUp();
    const seen = ['mod+k', 't', 'mod+s'].map((keys) => {
      model.searchByKey(keyEvent(keys, { platform: 'linux' }));
      return [listed(), model.getState().pressed.spoken];
    });
    expect(seen).toEqual([
      [['saveAll', 'theme'], 'Control K'],
      [['theme'], 'Control K, then T'],
      [['save'], 'Control S'],
    ]);
  });

  test.each([
    [pressOf('KeyY', 1), ['undo']],
    [pressOf('KeyZ', 1), []],
    [pressOf('Space', 1), ['suggest']],
    [pressOf('F2', 0), ['save']],
  ])('a press on German finds what it runs: %j', (press, ids) => {
    const { model, listed } = setUp({ layout: getLayout('de'), matchByTypedKey: true });
    model.filterByPress(press);
    expect(listed()).toEqual(ids);
  });
});

test('each filter keeps as many commands as it counts', async () => {
  const { model, listed } = setUp();
  await model.change('theme', 'mod+k t', 'mod+z');
  await model.add('zoom', 'mod+ü');
  const expected = {
    changed: ['theme', 'zoom'],
    conflicts: ['undo', 'theme'],
    unbound: ['loose'],
    unreachable: ['zoom'],
  };
  for (const [filter, ids] of Object.entries(expected)) {
    model.setFilter(filter);
    expect([listed(), model.getState().counts[filter]]).toEqual([ids, ids.length]);
  }
  expect(() => model.setFilter('odd')).toThrow('Unknown filter "odd"');
});

test('a long list opens before it is checked, and its counts follow', async () => {
  const many = Array.from({ length: 1000 }, (_, index) => [`c${index}`, { title: `${index}` }]);
  const { model } = setUp({ commands: { ...Object.fromEntries(many), last: { title: 'Last', keys: 'mod+ü' } } });
  const states = [];
  const stop = model.subscribe((state) => states.push(state));
  expect(states[0]).toMatchObject({ busy: true, found: 1001 });
  expect(states[0].counts).toEqual({ all: 1001, changed: 0, unbound: 1000 });
  await vi.waitFor(() => expect(states.at(-1)).toMatchObject({ busy: false, counts: { unreachable: 1 } }), 4000);
  stop();
});

test('the state stays the same object until something that it shows changes', () => {
  const { model, shortcuts } = setUp();
  const before = model.getState();
  shortcuts.setContext('dirty', true);
  expect(model.getState()).toBe(before);
  shortcuts.register({ late: { title: 'Late' } });
  expect(model.getState().found).toBe(before.found + 1);
});

describe('edits', () => {
  test('one binding changes alone, and a return to the defaults is a reset', async () => {
    const { model, shortcuts } = setUp();
    const stored = () => JSON.parse(exportSettings(shortcuts));
    const [f2, f3] = ['f2', 'f3'].map((keys) => [{ keys, command: 'save' }]);
    await model.change('save', 'f2', 'F3');
    expect(stored()).toEqual({ version: 1, overrides: {}, bindings: f3, removed: f2 });
    await model.remove('save', 'f3');
    expect(stored()).toEqual({ version: 1, overrides: {}, removed: f2 });
    await model.add('save', 'f2');
    expect(stored()).toEqual({ version: 1, overrides: {} });
    expect(() => model.remove('save', 'f9')).toThrow('has no binding "f9"');
  });

  test('undo walks back through reset-all, which keeps the overrides of absent plug-ins', async () => {
    const { model, shortcuts, overrides } = setUp();
    await model.apply({ set: [['absent', ['f7']]], matchByTypedKey: true });
    await model.remove('undo', 'mod+z');
    await model.reset();
    await model.reset();
    expect(overrides()).toEqual({ absent: ['f7'] });
    await model.undo();
    expect(overrides()).toEqual({ absent: ['f7'], undo: [] });
    await shortcuts.rebind('zoom', 'f8');
    await model.undo();
    await model.undo();
    expect(overrides()).toEqual({ zoom: ['f8'] });
    expect([shortcuts.getState().matchByTypedKey, model.getState().canUndo]).toEqual([false, false]);
  });

  test('an edit that was not saved leaves a problem and nothing to undo', async () => {
    const subscribe = (listener) => {
      listener({ overrides: [], problems: [] });
      return () => {};
    };
    const { model } = setUp({ storage: { subscribe, save: () => Promise.reject(new Error('The disk is full.')) } });
    expect(await model.remove('undo', 'mod+z')).toBe(false);
    expect(model.getState()).toMatchObject({ canUndo: false, problems: [{ kind: 'save' }] });
  });
});
