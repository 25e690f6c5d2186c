import { expect, test } from 'vitest';
import { bareRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { watchSequence } from '../../../renderer/src/index.ts';
import { auditKeymap } from '../../../testing/src/index.ts';
import { createCheatsheetModel } from '../cheatsheet/model.ts';
import { keysOfItem } from './command-items.ts';
import { createPaletteModel } from './model.ts';

const commands = {
  wrap: { keys: 'f2', checked: 'wrap' },
  tab: {
    bindings: [
      { keys: 'mod+1', args: 0, title: 'First Tab' },
      { keys: 'mod+k 1', args: 0, title: 'First Tab' },
      { keys: 'mod+9', args: -1, title: 'Last Tab', when: 'many' },
      { keys: 'mod+2', args: 1 },
    ],
  },
};

function start() {
  const registry = bareRegistry(commands);
  for (const id of Object.keys(commands)) registry.shortcuts.on(id, (args) => registry.log(`${id}:${args}`)());
  return registry;
}

test('a row is ticked by `checked`, and a titled binding has a row with its own key and arguments', () => {
  const { shortcuts, ran } = start();
  const palette = createPaletteModel(shortcuts, { history: null });
  const rows = () => {
    palette.hide();
    palette.show();
    return palette.getState().rows.map(({ item }) => [item.title, item.checked, keysOfItem(shortcuts, item)?.label]);
  };
  expect(rows()).toEqual([
    ['wrap', false, 'F2'],
    ['tab', undefined, ''],
    ['First Tab', undefined, 'Ctrl+1'],
  ]);
  shortcuts.setContext('wrap', true);
  shortcuts.setContext('many', true);
  expect([rows()[0][1], rows()[3]]).toEqual([true, ['Last Tab', undefined, 'Ctrl+9']]);
  palette.choose(3);
  expect(ran()).toEqual(['tab:-1']);
});

test('a titled default stays in the palette when the user takes its keys away', async () => {
  const { shortcuts, ran } = start();
  await shortcuts.rebind('tab', null);
  const palette = createPaletteModel(shortcuts, { history: null });
  palette.show();
  const { item } = palette.getState().rows[2];
  expect([item.title, keysOfItem(shortcuts, item)]).toEqual(['First Tab', undefined]);
  palette.choose(2);
  expect(ran()).toEqual(['tab:0']);
});

test('the cheat sheet and the endings of a sequence name a binding by its title, while its condition holds', () => {
  const { shortcuts, down } = start();
  const rows = createCheatsheetModel(shortcuts, null).all();
  expect(rows.map(({ title, keys }) => `${title}: ${keys.map(({ label }) => label)}`)).toEqual([
    'wrap: F2',
    'First Tab: Ctrl+1,Ctrl+K 1',
    'tab: Ctrl+2',
  ]);
  down('mod+k');
  expect(watchSequence(shortcuts).getState().endings).toMatchObject([{ id: 'tab', title: 'First Tab' }]);
});

test('the audit finds an error where no other key has the same arguments, and checks a preset', () => {
  const bindings = [
    { keys: 'mod+ü', args: 1, when: 'a' },
    { keys: 'f2', args: 2 },
  ];
  const list = { go: { title: 'Go', bindings } };
  const options = { layouts: 'us', platform: 'linux' };
  expect(auditKeymap(list, options)).toMatchObject([{ severity: 'error', keys: 'mod+ü', when: 'a' }]);
  expect(auditKeymap(list, { ...options, preset: { title: 'Mine', keys: { go: 'f3' } } })).toEqual([]);
});
