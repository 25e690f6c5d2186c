// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { bareRegistry, handledRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { createCheatsheetModel, PAGE_SIZE } from './model.ts';

const shown = (sheet) =>
  sheet.getState().rows.map(({ id, keys }) => `${id}: ${keys.map(({ label }) => label).join(', ')}`);

test('only commands with a handler, a condition that holds and a working key are listed', () => {
  const { shortcuts, log } = bareRegistry(
    {
      save: ['mod+s', 'ctrl+s', 'mod+l'],
      later: 'mod+l',
      unbound: null,
      off: 'f2',
      unhandled: 'f3',
      bold: { keys: 'mod+b', when: 'editing' },
    },
    { onClash: 'allow' },
  );
  for (const id of ['save', 'later', 'unbound', 'bold']) shortcuts.on(id, log(id));
  shortcuts.on('off', log('off'), { enabled: false });
  expect(shown(createCheatsheetModel(shortcuts))).toEqual(['save: Ctrl+S', 'later: Ctrl+L']);
});

test('a key goes to the layer or the condition that takes it now', () => {
  const { shortcuts } = handledRegistry(
    {
      pick: { keys: 'f2', layer: 'picker' },
      rename: ['f2', 'f3', 'f4'],
      step: { keys: 'f3', when: 'debugging' },
    },
    { onClash: 'allow' },
  );
  expect(shown(createCheatsheetModel(shortcuts))).toEqual(['rename: F2, F3, F4']);
  shortcuts.setContext('debugging', true);
  shortcuts.pushLayer('picker');
  expect(shown(createCheatsheetModel(shortcuts))).toEqual(['pick: F2', 'rename: F4', 'step: F3']);
  shortcuts.pushLayer('picker', { modal: true });
  expect(shown(createCheatsheetModel(shortcuts))).toEqual(['pick: F2']);
});

test('a sequence is left out while a layer above it takes its first step', () => {
  const { shortcuts, ran } = handledRegistry({ save: 'ctrl+k s', link: { keys: 'ctrl+k', layer: 'editor' } });
  expect(shown(createCheatsheetModel(shortcuts))).toEqual(['save: Ctrl+K S']);
  shortcuts.pushLayer('editor');
  expect([shown(createCheatsheetModel(shortcuts)), ran('ctrl+k s')]).toEqual([['link: Ctrl+K'], ['link']]);
});

test('`within` and the rules of text fields apply where focus was', () => {
  document.body.innerHTML = '<section><input></section><button></button>';
  const { shortcuts, log } = bareRegistry({
    find: 'mod+f',
    next: ['g n', 'f6'],
    never: { keys: 'f7', inFields: false },
  });
  shortcuts.on('find', log('find'), { within: document.querySelector('section') });
  for (const id of ['next', 'never']) shortcuts.on(id, log(id));
  const at = (selector) => shown(createCheatsheetModel(shortcuts, document.querySelector(selector)));
  expect(at('input')).toEqual(['find: Ctrl+F', 'next: F6']);
  expect(at('button')).toEqual(['next: G N, F6', 'never: F7']);
});

test('the context is that of the opening, and the keys are live', async () => {
  const { shortcuts } = handledRegistry({ bold: { keys: 'mod+b', when: 'editing' } });
  shortcuts.setContext('editing', true);
  const sheet = createCheatsheetModel(shortcuts);
  const seen = [];
  sheet.subscribe(() => seen.push(shown(sheet)));
  shortcuts.setContext('editing', false);
  shortcuts.pushLayer('sheet', { modal: true });
  await shortcuts.rebind('bold', 'f8');
  expect(seen[0]).toEqual(['bold: Ctrl+B']);
  expect(seen.at(-1)).toEqual(['bold: F8']);
});

test('categories stay together, and a search reads words and keys', () => {
  const { shortcuts } = handledRegistry({
    loose: 'f2',
    open: { title: 'Öffnen', category: 'File', keys: 'mod+o' },
    cut: { category: 'Edit', keys: 'mod+x', keywords: ['scissors'] },
    save: { category: 'File', keys: 'mod+,' },
  });
  const sheet = createCheatsheetModel(shortcuts);
  const find = (query) => {
    sheet.setQuery(query);
    return sheet.getState().rows.map(({ id }) => id);
  };
  expect(['', 'OFFN file', 'sciss', 'ctrl+x', 'comma', '.*'].map(find)).toEqual([
    ['open', 'save', 'cut', 'loose'],
    ['open'],
    ['cut'],
    ['cut'],
    ['save'],
    [],
  ]);
});

test('rows come a page at a time, and a search and `all` reach the rest', () => {
  const many = Array.from({ length: 200 }, (_, index) => [`c${index}`, `f2 ${[...String(index + 100)].join(' ')}`]);
  const sheet = createCheatsheetModel(handledRegistry(Object.fromEntries(many)).shortcuts);
  expect(sheet.getState()).toMatchObject({ rows: { length: PAGE_SIZE }, hasMore: true, matches: null });
  sheet.showMore();
  expect(sheet.getState().rows).toHaveLength(2 * PAGE_SIZE);
  sheet.setQuery('c199');
  expect(sheet.getState()).toMatchObject({ rows: [{ id: 'c199' }], hasMore: false, matches: 1 });
  expect(sheet.all()).toHaveLength(200);
  expect(sheet.prepare()).toBe(false);
});
