import { describe, expect, test } from 'vitest';
import { createShortcuts, traceKey } from '../../../../renderer/src/index.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { getLayout, keyEvent, press } from '../../../../testing/src/index.ts';
import { ownStorage } from '../fixtures/storages.mjs';
import { withName } from '../options/completion.ts';
import { createSettingsModel } from './model.ts';

const FIRST = { keys: 'mod+1', args: 0, when: '!terminal', title: 'First Tab', global: true };
const SECOND = { keys: 'mod+2', args: 1, title: 'Second Tab' };
const commands = {
  select: { title: 'Select Tab', keys: 'f3', bindings: [FIRST, SECOND] },
  save: { title: 'Save', keys: 'mod+s', aliases: ['store'], allowGlobal: true },
  find: { title: 'Find', keys: 'mod+f' },
  bold: { title: 'Bold', keys: 'mod+b', when: 'editor' },
};
const presets = { emacs: { title: 'Emacs', keys: { save: 'ctrl+x ctrl+s', find: 'ctrl+s', bold: 'mod+2' } } };
const contextTitles = {
  editor: 'in the editor',
  dirty: { title: 'there are changes', not: 'all is saved' },
  mode: 'the mode',
  'mode == insert': 'typing',
};

function setUp(options = {}) {
  const defaults = { commands, presets, contextTitles, platform: 'linux', layout: getLayout('us') };
  const shortcuts = createShortcuts({ ...defaults, target: null, storage: null, onClash: 'allow', ...options });
  const model = createSettingsModel(shortcuts);
  let ran = [];
  for (const id of keymapOf(shortcuts).ids()) shortcuts.on(id, (args) => void ran.push([id, args]));
  const run = (keys) => {
    ran = [];
    press(shortcuts, keys);
    return ran[0];
  };
  const stored = () => [Object.fromEntries(shortcuts.getState().overrides), shortcuts.getState().bindings];
  const addStored = (...bindings) => model.apply({ bindings: bindings.map((to) => ({ to })) });
  return { shortcuts, model, run, stored, addStored };
}

describe('edits', () => {
  test('a default keeps its fields and its siblings when its key changes, and the way back is a reset', async () => {
    const { model, run, stored } = setUp();
    await model.change('select', 'mod+1', 'mod+8');
    expect(model.row('select')).toMatchObject({
      changed: true,
      bindings: [{ keys: 'f3' }, { ...FIRST, keys: 'mod+8' }, SECOND],
    });
    expect(['mod+1', 'mod+8', 'mod+2', 'f3'].map(run)).toEqual([
      undefined,
      ['select', 0],
      ['select', 1],
      ['select', undefined],
    ]);
    await model.change('select', 'mod+8', 'mod+1');
    expect(stored()).toEqual([{}, []]);
    await model.undo();
    expect(run('mod+8')).toEqual(['select', 0]);
    await model.undo();
    expect(stored()).toEqual([{}, []]);
  });

  test('one more key copies no default, with or without a condition', async () => {
    const { model, stored } = setUp();
    await model.add('select', 'f4');
    await model.add('find', 'f6');
    const added = [
      { keys: 'f4', command: 'select' },
      { keys: 'f6', command: 'find' },
    ];
    expect(stored()).toEqual([{}, added]);
    expect(model.getState().counts.changed).toBe(2);
    await model.editBinding('find', model.row('find').bindings[1], { when: 'editor' });
    expect(stored()[1]).toContainEqual({ keys: 'f6', command: 'find', when: 'editor' });
    await model.editBinding('find', model.row('find').bindings[1], { when: ' ' });
    expect(stored()).toEqual([{}, added]);
    await model.reset();
    expect(stored()).toEqual([{}, []]);
  });

  test('two bindings with the same keys are edited apart, and keep their order', async () => {
    const bindings = [
      { keys: 'f4', args: 'a', when: 'editor' },
      { keys: 'f4', args: 'b' },
      { keys: 'f6', args: 'c' },
    ];
    const { shortcuts, model, run } = setUp({ commands: { go: { title: 'Go', bindings } } });
    await model.remove('go', 'f6');
    expect(run('f4')).toEqual(['go', 'b']);
    shortcuts.setContext('editor', true);
    expect(run('f4')).toEqual(['go', 'a']);
    await model.editBinding(
      'go',
      model.row('go').bindings.find(({ args }) => args === 'a'),
      { keys: 'f7' },
    );
    expect([run('f4'), run('f7')]).toEqual([
      ['go', 'b'],
      ['go', 'a'],
    ]);
  });

  test('a chosen key wins, or the review says why not', async () => {
    const { model, run, addStored } = setUp();
    const sibling = model.reviewKeys('select', 'mod+2', 'mod+1');
    expect([sibling.conflicts, sibling.keepBothReason]).toEqual([[{ id: 'select', title: 'Second Tab' }], undefined]);
    await model.apply(sibling.keepBoth);
    expect(run('mod+2')).toEqual(['select', 0]);

    await addStored({ keys: 'f9', command: 'bold' }, { keys: 'f10', command: 'bold' });
    const review = model.reviewKeys('find', 'f9', 'mod+f');
    expect(review.keepBothReason.shown).toBe('F9 runs "Bold" instead when in the editor.');
    await model.apply(review.reassign);
    expect(model.row('bold').bindings.map(({ keys }) => keys)).toEqual(['mod+b', 'f10']);
    expect(run('f9')).toEqual(['find', undefined]);
  });

  test('a reassign takes one binding, and a copied default does not take back a key that the user gave away', async () => {
    const { model, run } = setUp();
    await model.apply(model.reviewKeys('find', 'mod+2').keepBoth);
    await model.apply(model.reviewKeys('save', 'mod+1').reassign);
    expect(model.row('select').bindings).toMatchObject([{ keys: 'f3' }, SECOND]);
    expect([run('mod+1'), run('mod+2')]).toEqual([
      ['save', undefined],
      ['find', undefined],
    ]);
  });

  test('bindings for other platforms and under an old id survive', async () => {
    const { model, stored, addStored } = setUp();
    const mac = { keys: 'f8', command: 'save', platform: 'mac' };
    await addStored(mac, { keys: 'f9', command: 'store', args: 1, platform: ['linux', 'windows'] });
    await model.change('save', 'mod+s', 'f2');
    expect(model.row('save').bindings).toMatchObject([{ keys: 'f2' }, { keys: 'f9', args: 1 }]);
    await model.reset('save');
    expect(stored()).toEqual([{}, [mac, { keys: 'f9', command: 'save', args: 1, platform: ['windows'] }]]);
    expect(model.row('save').changed).toBe(false);
  });

  test("an override in an app's own storage does not take away another platform's default binding", async () => {
    const mac = { keys: 'f8', args: 1, platform: 'mac' };
    const { model, stored } = setUp({
      commands: { go: { title: 'Go', keys: 'f2', bindings: [mac] } },
      storage: ownStorage(),
    });
    await model.change('go', 'f2', 'f3');
    expect(stored()).toEqual([{ go: ['f3'] }, [{ ...mac, command: 'go' }]]);
    await model.change('go', 'f3', 'f2');
    expect(stored()).toEqual([{}, []]);
  });

  test('an edit that cannot be stored changes nothing, and its cause shows', async () => {
    const subscribe = (listener) => listener({ overrides: [], problems: [] }) ?? (() => {});
    const old = setUp({ storage: { subscribe, save: async () => {} } });
    expect(await old.model.change('select', 'mod+1', 'f8')).toBe(false);
    expect(old.model.getState().problems[0].message).toMatch(/bindings/);
    expect(old.run('mod+2')).toEqual(['select', 1]);

    const odd = setUp({ commands: { go: { title: 'Go', bindings: [{ keys: 'f2', args: new Date(0) }] } } });
    await expect(odd.model.change('go', 'f2', 'f3')).rejects.toThrow('must be JSON');
    expect(odd.model.getState().problems[0].message).toMatch('must be JSON');
    expect(odd.stored()).toEqual([{}, []]);
  });
});

describe('conditions', () => {
  test.each([
    ['!editor', 'not in the editor'],
    ['editor && (!dirty || other)', 'in the editor and (all is saved or “other” applies)'],
    ['!(editor && dirty)', 'not in the editor or all is saved'],
    ['mode == insert || mode != visual', 'typing or the mode is not visual'],
    ['editor && constructor', 'in the editor and “constructor” applies'],
    ['mode >= 2 && !(mode =~ /^v/)', 'the mode is at least 2 and the mode does not match /^v/'],
    ['other', '“other” applies'],
  ])('%s reads "%s"', (when, title) => {
    expect(setUp().model.reviewCondition('find', when).title).toBe(title);
  });

  test('errors, unknown names and contradictions are told, and known names are offered', () => {
    const { shortcuts, model } = setUp();
    shortcuts.setContext('zen', true);
    expect(model.contextNames().map(({ name }) => name)).toEqual(expect.arrayContaining(['dirty', 'terminal', 'zen']));
    expect(model.reviewCondition('find', 'editor & a').error).toMatch('Did you mean "&&"?');
    expect(model.reviewCondition('find', 'edtior').unknown).toEqual([
      { name: 'edtior', fix: 'Did you mean "editor"?' },
    ]);
    expect(model.reviewCondition('bold', '!editor').neverHolds).toBe(true);
  });

  test.each([
    ['', 'dirty'],
    ['!di', '!dirty'],
    ['editor', 'editor && dirty'],
    ['editor || ', 'editor || dirty'],
    ['mode == x', 'mode == x && dirty'],
  ])('a name offered after "%s" gives "%s"', (text, result) => {
    expect(withName({ text, caret: text.length }, 'dirty', [{ name: 'editor' }]).text).toBe(result);
  });

  test('search, the trace and the picture use titles', () => {
    const { shortcuts, model } = setUp();
    const found = (query) => {
      model.setQuery(query);
      return model.getState().groups.flatMap(({ ids }) => ids);
    };
    expect([found('in the editor'), found('second')]).toEqual([['bold'], ['select']]);
    expect(JSON.stringify(traceKey(shortcuts, keyEvent('ctrl+b')))).toMatch('in the editor');
    const keys = model.describeKeyboard().rows.flat();
    expect(keys.find(({ code }) => code === 'Digit2').uses).toMatchObject([{ title: 'Second Tab' }]);
  });
});

test("a preset is previewed and undone, and a command that ends at the preset's keys is reset", async () => {
  const { model, run, stored } = setUp();
  await model.change('save', 'mod+s', 'f2');
  const { changes, kept, conflicts, edit } = model.previewPreset('emacs');
  expect(changes.map(({ id, before, after }) => [id, before[0].label, after[0].label])).toEqual([
    ['find', 'Ctrl+F', 'Ctrl+S'],
    ['bold', 'Ctrl+B', 'Ctrl+2'],
  ]);
  expect(kept).toMatchObject([{ id: 'save', after: [{ keys: 'f2' }] }]);
  expect(conflicts).toMatchObject([{ title: 'Second Tab', reason: 'Ctrl+2 runs "Bold" instead when in the editor.' }]);
  expect(run('ctrl+s')).toBeUndefined();

  await model.apply(edit);
  await model.change('find', 'ctrl+s', 'mod+f');
  expect(stored()[0].find).toEqual(['mod+f']);
  await model.change('find', 'mod+f', 'ctrl+s');
  expect([stored()[0], run('ctrl+s')]).toEqual([{ save: ['f2'] }, ['find', undefined]]);
  for (let step = 0; step < 3; step++) await model.undo();
  expect([run('ctrl+s'), run('ctrl+f')]).toEqual([undefined, ['find', undefined]]);
});
