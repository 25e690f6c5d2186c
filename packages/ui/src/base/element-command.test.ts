import { expect, test } from 'vitest';
import { handledRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { echoInLayer, provideCommand } from './element-command.ts';

const HELP = { title: 'Help', keys: 'f1' };

test('the command is registered only while the app has not declared it', () => {
  const { shortcuts, log, ran } = handledRegistry({}, { onClash: 'throw' });
  const undeclare = shortcuts.register({ help: { title: 'Mine', keys: 'f9' } });
  const release = provideCommand(shortcuts, 'help', HELP, log('help'));
  expect([ran('f1'), ran('f9')]).toEqual([[], ['help']]);
  undeclare();
  expect([ran('f1'), ran('f9')]).toEqual([['help'], []]);
  release();
  expect(() => shortcuts.run('help')).toThrow('Unknown command');
});

test("its default never takes a key from the app's command", () => {
  const { shortcuts, log, ran } = handledRegistry({ manual: 'f1' }, { onClash: 'throw' });
  provideCommand(shortcuts, 'help', HELP, log('help'));
  expect(ran('f1')).toEqual(['manual']);
  expect(shortcuts.explain('help')).toEqual([]);
});

test('it gives way to a command that the app registers later, by id or by key', () => {
  const { shortcuts, log, ran } = handledRegistry({}, { onClash: 'throw' });
  provideCommand(shortcuts, 'help', HELP, log('help'));
  const undeclare = shortcuts.register({ help: { title: 'Mine', keys: 'f9' } });
  expect([ran('f1'), ran('f9')]).toEqual([[], ['help']]);
  undeclare();
  expect(ran('f1')).toEqual(['help']);

  shortcuts.register({ manual: { title: 'Manual', keys: 'F1' } });
  shortcuts.on('manual', log('manual'));
  expect([ran('f1'), shortcuts.explain('help')]).toEqual([['manual'], []]);
});

test('it stays when a later command is refused', () => {
  const { shortcuts, log, ran } = handledRegistry({ save: 'f2' }, { onClash: 'throw' });
  provideCommand(shortcuts, 'help', HELP, log('help'));
  expect(() => shortcuts.register({ help: { title: 'Mine', keys: 'f2' } })).toThrow('both default to');
  expect(() => shortcuts.register({ help: { title: 'Mine', keys: 'ctlr+s' } })).toThrow('Unknown modifier');
  expect(ran('f1')).toEqual(['help']);
});

test('of two elements with one default key, the first keeps it', () => {
  const { shortcuts, log, ran } = handledRegistry({}, { onClash: 'throw' });
  provideCommand(shortcuts, 'help', HELP, log('help'));
  provideCommand(shortcuts, 'other', HELP, log('other'));
  expect(ran('f1')).toEqual(['help']);
});

test('its keys work inside a modal layer, follow a rebind and conflict with nothing', async () => {
  const { shortcuts, log, ran } = handledRegistry({ help: 'f1' });
  const stop = echoInLayer(shortcuts, 'help', 'sheet', log('echo'));
  shortcuts.pushLayer('sheet', { modal: true });
  expect(ran('f1')).toEqual(['echo']);
  await shortcuts.rebind('help', 'mod+k h');
  expect([ran('f1'), ran('mod+k h'), shortcuts.conflicts()]).toEqual([[], ['echo'], []]);
  stop();
  expect(ran('mod+k h')).toEqual([]);
});
