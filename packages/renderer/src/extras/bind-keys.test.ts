import { expect, test } from 'vitest';
import { handledRegistry } from '../fixtures/registry.mjs';
import { bindKeys } from '../index.ts';
import { keymapOf } from '../registry/parts.ts';

test('a one-off binding goes ahead of a command, even a rebound one, until it is undone', async () => {
  const { shortcuts, log, ran } = handledRegistry({ save: null });
  await shortcuts.rebind('save', 'f2');
  const off = bindKeys(shortcuts, ['f2', 'g d'], log('local'));
  expect(ran('f2 g d')).toEqual(['local', 'local']);
  off();
  expect(ran('f2 g d')).toEqual(['save']);
});

test('the latest goes first, and can pass the key on', () => {
  const { shortcuts, log, ran } = handledRegistry({ save: 'f2' });
  for (const name of ['early', 'late']) bindKeys(shortcuts, 'f2', log(name, false));
  expect(ran('f2')).toEqual(['late', 'early', 'save']);
});

test('it is in no list, and is no clash or conflict', () => {
  const { shortcuts, log } = handledRegistry({ save: 'f2' }, { onClash: 'throw' });
  bindKeys(shortcuts, 'f2', log('local'));
  expect(keymapOf(shortcuts).listed()).toMatchObject([{ id: 'save' }]);
  expect([shortcuts.conflicts(), shortcuts.label('save')]).toEqual([[], 'F2']);
});

test('it takes when, layer and the options of a handler', () => {
  const { shortcuts, log, ran, down } = handledRegistry({});
  bindKeys(shortcuts, 'f2', log('local'), { when: 'on', layer: 'dialog', preventDefault: false });
  const pop = shortcuts.pushLayer('dialog');
  expect(ran('f2')).toEqual([]);
  shortcuts.setContext('on', true);
  expect([down('f2').defaultPrevented, ran()]).toEqual([false, ['local']]);
  pop();
  expect(ran('f2')).toEqual([]);
});

test('bad keys, a missing handler or a wrong registry throw', () => {
  const { shortcuts, log } = handledRegistry({});
  expect(() => bindKeys(shortcuts, 'ctlr+s', log())).toThrow('Did you mean "ctrl"?');
  expect(() => bindKeys(shortcuts, 'f2')).toThrow('"f2" must be a function');
  expect(() => bindKeys({}, 'f2', log())).toThrow('createShortcuts');
  expect([...keymapOf(shortcuts).ids()]).toEqual([]);
});
