import { afterEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry, commandsOf, handledRegistry } from '../fixtures/registry.mjs';
import { defineCommands } from '../index.ts';

afterEach(() => vi.restoreAllMocks());
const keysOf = (shortcuts, id) => shortcuts.explain(id).map(({ keys }) => keys);

describe('a command', () => {
  test('runs by each of its bindings, and is labelled by the first', () => {
    const { shortcuts, ran } = handledRegistry({ back: ['alt+left', 'mod+['] });
    expect([...ran('alt+left'), ...ran('mod+['), shortcuts.label('back')]).toEqual(['back', 'back', 'Alt+←']);
  });

  test.each([
    ['mac', ['meta+[']],
    ['windows', []],
    ['linux', ['alt+left']],
  ])('has its own defaults on %s', (platform, expected) => {
    const back = { keys: { mac: 'meta+[', windows: null, default: 'alt+left' } };
    const { shortcuts, ran } = handledRegistry({ back }, { platform });
    expect(['meta+[', 'alt+left'].filter((keys) => ran(keys).length)).toEqual(expected);
    expect(keysOf(shortcuts, 'back')).toEqual(expected);
  });

  test('with no key has no label, runs by id and can be given a key', async () => {
    const { shortcuts, ran } = handledRegistry({ about: {} });
    expect([shortcuts.label('about'), shortcuts.run('about'), ran()]).toEqual(['', true, ['about']]);
    await shortcuts.rebind('about', 'f1');
    expect(ran('f1')).toEqual(['about']);
  });

  test('gives handlers its arguments, unless run brings others', () => {
    const { shortcuts, down } = bareRegistry({ tab: { keys: 'mod+1', args: 1 } });
    const handler = vi.fn();
    shortcuts.on('tab', handler);
    const event = down('mod+1');
    for (const args of [undefined, 0, null]) shortcuts.run('tab', args);
    expect(handler.mock.calls).toEqual([
      [1, { id: 'tab', keys: 'mod+1', event }],
      [1, { id: 'tab' }],
      [0, { id: 'tab' }],
      [null, { id: 'tab' }],
    ]);
  });
});

describe('a plug-in', () => {
  test('adds and removes commands at run time', () => {
    const { shortcuts, ran, log } = bareRegistry({});
    expect(ran('f6')).toEqual([]);
    const remove = shortcuts.register(commandsOf({ lint: 'f6' }));
    shortcuts.on('lint', log('lint'));
    expect(ran('f6')).toEqual(['lint']);
    remove();
    expect([ran('f6'), shortcuts.label('lint')]).toEqual([[], '']);
    expect(() => shortcuts.run('lint')).toThrow('Unknown command "lint"');
  });

  test('gets its saved overrides whenever it arrives', () => {
    const storage = { subscribe: (listener) => void listener({ overrides: [['lint', ['f7']]], problems: [] }) };
    const { shortcuts, ran, log } = bareRegistry({}, { storage });
    shortcuts.register(commandsOf({ lint: 'f6' }))();
    shortcuts.register(commandsOf({ lint: 'f6' }));
    shortcuts.on('lint', log('lint'));
    expect([ran('f6'), ran('f7')]).toEqual([[], ['lint']]);
  });

  test('cannot remove its successor with an old undo', () => {
    const { shortcuts } = bareRegistry({});
    const commands = commandsOf({ lint: 'f6' });
    const remove = shortcuts.register(commands);
    remove();
    shortcuts.register(commands);
    remove();
    expect(shortcuts.label('lint')).toBe('F6');
  });

  test('with one bad command adds none', () => {
    const { shortcuts } = bareRegistry({});
    expect(() => shortcuts.register(commandsOf({ good: 'f6', bad: 'ctlr+x' }))).toThrow('command "bad"');
    expect(shortcuts.label('good')).toBe('');
  });
});

describe('a clash', () => {
  const start = (onClash, keys = 'mod+s') => ({
    warn: vi.spyOn(console, 'warn').mockImplementation(() => {}),
    ...handledRegistry({ save: keys }, { onClash }),
  });

  test.each([
    [undefined, 1],
    ['warn', 1],
    ['allow', 0],
    ['trow', 1],
  ])('under %s keeps the first definition of an id, with %i warnings', (policy, warnings) => {
    const { shortcuts, ran, warn } = start(policy);
    const remove = shortcuts.register(commandsOf({ save: 'f2' }));
    expect([ran('mod+s'), ran('f2')]).toEqual([['save'], []]);
    expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining('"save" is already registered')]));
    remove();
    expect(ran('mod+s')).toEqual(['save']);
  });

  test.each([
    ['warn', 1],
    ['allow', 0],
  ])('under %s leaves the keys with both commands, with %i warnings', (policy, warnings) => {
    const { shortcuts, ran, log, warn } = start(policy);
    shortcuts.register(commandsOf({ sync: 'Control+S' }));
    expect(ran('mod+s')).toEqual(['save']);
    shortcuts.on('sync', log('sync'));
    expect(ran('mod+s')).toEqual(['sync']);
    expect(shortcuts.conflicts()).toMatchObject([{ id: 'save', winner: { id: 'sync' } }]);
    expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining('"save" and "sync" both default')]));
  });

  test.each([{ save: 'f2' }, { sync: 'mod+s' }])('under throw registers nothing of %o', (clashing) => {
    const { shortcuts, ran } = start('throw');
    expect(() => shortcuts.register(commandsOf({ fine: 'f3', ...clashing }))).toThrow(/"save".*onClash/);
    expect([shortcuts.label('fine'), ran('mod+s'), shortcuts.conflicts()]).toEqual(['', ['save'], []]);
  });

  test('under replace lends the id to the newcomer, and keeps its handlers', () => {
    const { shortcuts, ran, warn } = start('replace');
    const remove = shortcuts.register(commandsOf({ save: 'f2' }));
    expect([ran('mod+s'), ran('f2')]).toEqual([[], ['save']]);
    remove();
    expect([ran('mod+s'), ran('f2'), warn.mock.calls]).toEqual([['save'], [], []]);
  });

  test.each([['mod+s'], [['mod+s', 'ctrl+s']]])('under replace lends only the clashing key to %j', (keys) => {
    const { shortcuts } = start('replace', ['mod+s', 'f2']);
    const remove = shortcuts.register(commandsOf({ sync: keys }));
    expect([keysOf(shortcuts, 'save'), shortcuts.conflicts()]).toEqual([['f2'], []]);
    remove();
    expect(keysOf(shortcuts, 'save')).toEqual(['mod+s', 'f2']);
  });

  test.each([
    [{ layer: 'dialog' }, {}],
    [{ when: 'editing' }, { when: '!editing' }],
    [{ when: 'mode == a' }, { when: 'mode == b' }],
  ])('is none between %o and %o', (first, second) => {
    const commands = { a: { keys: 'f2', ...first }, b: { keys: 'f2', ...second } };
    expect(bareRegistry(commands, { onClash: 'throw' }).shortcuts.conflicts()).toEqual([]);
  });
});

test.each([
  [{ keys: 'ctlr+s' }, /command "save".*Did you mean "ctrl"\? \(position 1\)/],
  [{ keys: { windows: 'mod+entr' } }, /command "save".*Did you mean "enter"\? \(position 5\)/],
  [{ keys: { macos: 'mod+s' } }, /"save" has keys for "macos". Use mac,/],
  [{ keys: Array(101).fill('a') }, /"save" has more than 100 shortcuts/],
  [{ when: 'a & b' }, /command "save".*Did you mean "&&"\? \(position 3\)/],
  [{ match: 'code' }, /"save" has match "code". Use "typed" or "position"/],
  [{ inEmbedded: true }, /"save" has inEmbedded true. Use "first", "after" or false/],
  [{ title: undefined }, /"save" needs a title/],
])('bad definition %# throws where it is declared', (save, message) => {
  expect(() => defineCommands(commandsOf({ save }))).toThrow(message);
  expect(() => bareRegistry({ save })).toThrow(message);
});
