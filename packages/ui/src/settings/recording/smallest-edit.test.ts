import { afterEach, describe, expect, test, vi } from 'vitest';
import { createShortcuts, runKeys, watchCommands } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { ownStorage, stubFile, stubLocalStorage } from '../fixtures/storages.mjs';
import { createSettingsModel } from '../page/model.ts';

afterEach(() => vi.unstubAllGlobals());

const COMMANDS = {
  find: { title: 'Find', keys: ['mod+f', 'mod+l'], aliases: ['search'] },
  save: { title: 'Save', keys: 'mod+s' },
  redo: { title: 'Redo', keys: { mac: 'mod+shift+z', default: 'mod+y' } },
  tab: {
    title: 'Tab',
    bindings: [
      { keys: 'mod+1', args: 0, title: 'First Tab' },
      { keys: 'f4', args: 1, when: 'x' },
      { keys: 'f4', args: 2 },
    ],
  },
};
const presets = { emacs: { title: 'Emacs', keys: { save: 'ctrl+x ctrl+s', find: ['ctrl+r', 'f3'] } } };
const of = (command, ...keys) => keys.map((keys) => ({ keys, command }));

async function start({ platform = 'linux', ...options } = {}) {
  const layout = getLayout('us', platform);
  const shortcuts = createShortcuts({
    commands: COMMANDS,
    presets,
    platform,
    layout,
    target: null,
    onClash: 'allow',
    ...options,
  });
  await shortcuts.ready;
  const model = createSettingsModel(shortcuts);
  return { shortcuts, model, keys: (id) => model.row(id).bindings.map(({ keys }) => keys) };
}

describe.each([
  ['the settings file', stubFile],
  ['localStorage', stubLocalStorage],
])('in %s', (_, use) => {
  const open = async (document = {}) => {
    const store = use(JSON.stringify({ version: 1, overrides: {}, ...document }));
    return { ...(await start()), stored: () => JSON.parse(store.read()) };
  };

  test.each([
    ['replacing the only key', (it) => it.change('save', 'mod+s', 'f2'), { overrides: { save: 'f2' } }],
    ['removing the only key', (it) => it.remove('save', 'mod+s'), { overrides: { save: null } }],
    ['adding a key', (it) => it.add('save', 'f2'), { bindings: of('save', 'f2') }],
    ['removing one of several', (it) => it.remove('find', 'mod+l'), { removed: of('find', 'mod+l') }],
    [
      'changing one of several',
      (it) => it.change('find', 'mod+l', 'mod+j'),
      { bindings: of('find', 'mod+j'), removed: of('find', 'mod+l') },
    ],
    [
      'giving a default a condition',
      (it) => it.editBinding('save', it.row('save').bindings[0], { when: 'x' }),
      { bindings: [{ keys: 'mod+s', command: 'save', when: 'x' }], removed: of('save', 'mod+s') },
    ],
    [
      'removing one of two on the same keys',
      (it) => it.editBinding('tab', it.row('tab').bindings[1], null),
      { removed: [{ keys: 'f4', command: 'tab', args: 1, when: 'x' }] },
    ],
    [
      'a reassign',
      (it) => it.apply(it.reviewKeys('save', 'mod+l').reassign),
      { bindings: of('save', 'mod+l'), removed: of('find', 'mod+l') },
    ],
  ])('%s stores only that, and Undo takes it out', async (_, edit, fields) => {
    const { model, stored } = await open();
    await edit(model);
    expect(stored()).toEqual({ version: 1, overrides: {}, ...fields });
    await model.undo();
    expect(stored()).toEqual({ version: 1, overrides: {} });
  });

  test("a preset's keys leave with it", async () => {
    const { shortcuts, model, keys } = await open({ preset: 'emacs' });
    await model.add('save', 'f2');
    await model.change('find', 'f3', 'f6');
    await shortcuts.setPreset(null);
    expect([keys('save'), keys('find')]).toEqual([
      ['mod+s', 'f2'],
      ['mod+f', 'mod+l', 'f6'],
    ]);
  });

  test.each([
    ['add', ['f2'], ['mod+shift+z', 'f2']],
    ['change', ['mod+y', 'f2'], ['mod+shift+z', 'f2']],
    ['remove', ['mod+y'], ['mod+shift+z']],
  ])("%s on Linux leaves a Mac's default, and a reset there leaves the removal", async (method, args, onMac) => {
    const { model } = await open();
    await model[method]('redo', ...args);
    const mac = await start({ platform: 'mac' });
    expect(mac.keys('redo')).toEqual(onMac);
    await mac.model.reset();
    expect((await start()).keys('redo')).toEqual(method === 'add' ? ['mod+y'] : []);
  });

  test('a new default and a new language show through', async () => {
    const { model, stored } = await open();
    await model.add('save', 'f2');
    await model.change('tab', 'mod+1', 'mod+8');
    expect(JSON.stringify(stored())).not.toContain('First Tab');
    const bindings = [{ keys: 'mod+1', args: 0, title: 'Erster Tab', when: 'y' }, { keys: 'f9' }];
    const next = await start({
      commands: { save: { title: 'Speichern', keys: 'mod+w' }, tab: { title: 'Tab', bindings } },
    });
    expect(next.keys('save')).toEqual(['mod+w', 'f2']);
    expect(next.model.row('tab').bindings).toMatchObject([{ keys: 'mod+8', title: 'Erster Tab' }, { keys: 'f9' }]);
  });

  test('a changed key keeps its place, so labels and menus show it', async () => {
    const { shortcuts, model } = await open();
    await model.change('find', 'mod+f', 'mod+g');
    expect(shortcuts.label('find')).toBe('Ctrl+G');
  });

  test.each([
    ['the registry', ({ shortcuts }) => shortcuts.reset('find')],
    ['the registry, for all', ({ shortcuts }) => shortcuts.reset()],
    ['the model', ({ model }) => model.reset('find')],
    ['the model, for all', ({ model }) => model.reset()],
  ])('a removal under an old id counts as a change, until a reset by %s', async (_, reset) => {
    const page = await open({ removed: [...of('search', 'Ctrl + L'), ...of('absent', 'f1')] });
    const changed = () => [page.model.getState().counts.changed, watchCommands(page.shortcuts).getState()[0].changed];
    expect([page.keys('find'), changed()]).toEqual([['mod+f'], [1, true]]);
    await reset(page);
    expect([page.keys('find'), changed()]).toEqual([
      ['mod+f', 'mod+l'],
      [0, false],
    ]);
    expect(page.stored().removed).toEqual(of('absent', 'f1'));
  });

  test('a removal moves to the new id, and takes nothing from an override', async () => {
    const { shortcuts, keys, stored } = await open({ removed: of('search', 'mod+l') });
    await shortcuts.rebind('find', 'mod+l');
    expect([keys('find'), stored()]).toEqual([
      ['mod+l'],
      { version: 1, overrides: { find: 'mod+l' }, removed: of('find', 'mod+l') },
    ]);
  });

  test('an alias gives way while a command has that id', async () => {
    const saved = { overrides: { search: 'f6' }, bindings: of('search', 'f7'), removed: of('search', 'mod+l') };
    const { shortcuts, model, keys, stored } = await open(saved);
    expect(keys('find')).toEqual(['f6', 'f7']);
    const unregister = shortcuts.register({ search: { title: 'Search' } });
    expect([keys('find'), keys('search'), model.row('find').changed]).toEqual([
      ['mod+f', 'mod+l'],
      ['f6', 'f7'],
      false,
    ]);
    await shortcuts.reset('find');
    expect(stored()).toEqual({ version: 1, ...saved });
    unregister();
    expect(keys('find')).toEqual(['f6', 'f7']);
  });

  test('an export has the removals, and an import makes them the only ones', async () => {
    const from = await start({ storage: null });
    await from.model.remove('find', 'mod+l');
    const { model, keys, stored } = await open({ removed: of('tab', 'mod+1') });
    const preview = model.previewImport(from.model.exportSettings());
    expect([preview.imported, preview.changes.map(({ id }) => id).sort()]).toEqual([1, ['find', 'tab']]);
    await model.apply(preview.edit);
    expect([keys('find'), keys('tab')[0], stored().removed]).toEqual([['mod+f'], 'mod+1', of('find', 'mod+l')]);
  });
});

test("keeping both on a command's own default puts it first", async () => {
  const commands = { a: { title: 'A', keys: ['f2', 'f3'] }, b: { title: 'B', keys: 'f2' } };
  const { shortcuts, model } = await start({ commands, storage: null, onClash: 'allow' });
  const ran = [];
  for (const id of ['a', 'b']) shortcuts.on(id, () => void ran.push(id));
  runKeys(shortcuts, 'f2');
  await model.apply(model.reviewKeys('a', 'f2').keepBoth);
  runKeys(shortcuts, 'f2');
  expect(ran).toEqual(['b', 'a']);
});

describe("an app's own storage", () => {
  test('gets overrides, and no removal from an import', async () => {
    const storage = ownStorage();
    const { model } = await start({ storage });
    await model.remove('find', 'mod+l');
    await model.add('save', 'f2');
    expect(storage.settings).toEqual({
      overrides: [
        ['find', ['mod+f']],
        ['save', ['mod+s', 'f2']],
      ],
    });
    expect(model.previewImport(JSON.stringify({ removed: of('find', 'mod+f') })).skipped).toHaveLength(1);
    expect(await model.apply({ removed: [{ to: of('find', 'mod+f')[0] }] })).toBe(false);
    expect(model.getState().problems[0].message).toMatch('holdsRemoved');
  });

  test('gets removals if it says that it holds them', async () => {
    const storage = ownStorage({ holdsRemoved: true });
    const { model, keys } = await start({ storage });
    await model.remove('find', 'mod+l');
    expect([keys('find'), storage.settings]).toEqual([['mod+f'], { overrides: [], removed: of('find', 'mod+l') }]);
    await model.undo();
    expect([keys('find'), storage.settings]).toEqual([['mod+f', 'mod+l'], { overrides: [] }]);
  });
});
