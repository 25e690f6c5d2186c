import { describe, expect, test } from 'vitest';
import { bareRegistry, handledRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { defineCommands, describeKeys, traceKey } from '../../../renderer/src/index.ts';
import { getLayout } from '../../../testing/src/index.ts';

/** An app's storage that holds every field. */
function storageOf(settings) {
  let notify;
  const storage = {
    settings: { overrides: [], ...settings },
    subscribe(listener) {
      notify = () => listener({ ...storage.settings, problems: [] });
      notify();
      return () => {};
    },
    async save({ reset = [], set = [] }) {
      const kept = storage.settings.overrides.filter(([id]) => !reset.includes(id));
      await storage.saveAll({ ...storage.settings, overrides: [...new Map([...kept, ...set])] });
    },
    async saveAll(all) {
      storage.settings = all;
      notify();
    },
  };
  return storage;
}

/** What runs is noted as `id` or `id:args`. */
function start(commands, settings, options) {
  const storage = storageOf(settings);
  const registry = bareRegistry(commands, { storage, onClash: 'allow', ...options });
  for (const id of Object.keys(commands)) {
    registry.shortcuts.on(id, (args) => registry.log(args === undefined ? id : `${id}:${JSON.stringify(args)}`)());
  }
  return { ...registry, storage };
}
const statuses = (shortcuts, id) => shortcuts.explain(id).map(({ status }) => status);

describe("a command's bindings", () => {
  const tab = {
    keys: 'f2',
    when: '!locked',
    args: 'own',
    bindings: [
      { keys: 'mod+1', args: 0, title: 'First Tab' },
      { keys: 'alt+1', args: 0, when: '!terminal', platform: 'linux' },
      { keys: 'mod+2', args: null, platform: ['mac', 'windows'] },
      { keys: 'mod+3' },
    ],
  };

  test('each has its own arguments, condition and platform', () => {
    const { shortcuts, ran } = start({ tab });
    expect(ran('f2 mod+1 alt+1 mod+2 mod+3')).toEqual(['tab:"own"', 'tab:0', 'tab:0', 'tab:"own"']);
    shortcuts.setContext('terminal', true);
    expect(ran('mod+1 alt+1')).toEqual(['tab:0']);
    shortcuts.setContext('locked', true);
    expect(ran('f2 mod+1')).toEqual([]);
    expect(start({ tab }, {}, { platform: 'mac' }).ran('alt+1 mod+2')).toEqual(['tab:null']);
  });

  test('labels and explanations tell them apart', () => {
    const { shortcuts } = start({ tab, only: { bindings: [{ keys: 'f4', args: { a: 1, b: 2 } }] } });
    expect([undefined, 0, 7].map((args) => shortcuts.label('tab', args))).toEqual(['F2', 'Ctrl+1', '']);
    expect([shortcuts.label('only'), shortcuts.label('only', { b: 2, a: 1 })]).toEqual(['F4', 'F4']);
    expect(describeKeys(shortcuts, 'tab', 0).aria).toBe('Control+1 Alt+1');
    expect(shortcuts.explain('tab').slice(1, 3)).toMatchObject([
      { args: 0, title: 'First Tab' },
      { when: '!terminal' },
    ]);
  });

  test('an override replaces them all', async () => {
    const { shortcuts, ran } = start({ tab });
    await shortcuts.rebind('tab', 'f5');
    expect(ran('f2 mod+1 f5')).toEqual(['tab:"own"']);
  });

  test('with other arguments they compete, and a declined one passes the key on', () => {
    const bindings = [
      { keys: 'f2', args: 'when', when: 'a', title: 'Special' },
      { keys: 'f2', args: 'earlier' },
      { keys: 'f2', args: 'later' },
    ];
    const { shortcuts, ran } = start({ it: { bindings } });
    expect([ran('f2'), statuses(shortcuts, 'it')]).toEqual([['it:"later"'], ['ok', 'shadowed', 'ok']]);
    expect(shortcuts.conflicts().at(-1).reason).toBe('F2 runs "Special" instead when “a” applies.');
    shortcuts.setContext('a', true);
    const asked = [];
    const declining = bareRegistry({ it: { bindings } }, { onClash: 'allow' });
    declining.shortcuts.on('it', (args) => asked.push(args) < 0);
    expect([ran('f2'), declining.ran('f2'), asked]).toEqual([['it:"when"'], [], ['later', 'earlier']]);
  });

  test('conditions that exclude each other are no clash', () => {
    const on = (when) => ({ bindings: [{ keys: 'f2', when }] });
    expect(handledRegistry({ a: on('x'), b: on('!x') }, { onClash: 'throw' }).shortcuts.conflicts()).toEqual([]);
  });

  test('each dead one moves by itself', () => {
    const bindings = [
      { keys: 'mod+]', args: 1 },
      { keys: 'mod+[', args: -1 },
      { keys: 'f2', args: 0 },
    ];
    const options = { platform: 'windows', layout: getLayout('de', 'windows'), matchByTypedKey: true, relocate: true };
    const { ran } = start({ go: { bindings } }, {}, options);
    expect(ran({ code: 'BracketRight', ctrl: true })).toEqual(['go:1']);
  });

  test.each([
    [{ bindings: 'f2' }, 'a list for "bindings"'],
    [{ bindings: ['f2'] }, 'must look like'],
    [{ bindings: [{ keys: 'ctlr+a', platform: 'mac' }] }, 'Unknown modifier'],
    [{ bindings: [{ keys: 'f2', when: 'a |' }] }, 'command "it"'],
    [{ aliases: ['other'] }, 'still a command'],
    [{ checked: 'a &' }, 'Did you mean "&&"?'],
  ])('%j throws', (fields, cause) => {
    expect(() => defineCommands({ it: { title: 'It', ...fields }, other: { title: 'Other' } })).toThrow(cause);
  });
});

describe("the user's bindings", () => {
  test('are added, go before defaults and overrides, and the later one wins', () => {
    const bindings = [
      { keys: 'f2', command: 'b', when: 'x' },
      { keys: 'f2', command: 'c', args: 1 },
      { keys: 'f2', command: 'b', args: 2, when: 'y' },
      { keys: 'f2', command: 'a', platform: 'mac' },
      { keys: 'f2', command: 'absent' },
    ];
    const { shortcuts, ran } = start({ a: 'f1', b: 'f3', c: null }, { overrides: [['a', ['f2']]], bindings });
    shortcuts.setContext('x', true);
    expect(ran('f2 f3')).toEqual(['c:1', 'b']);
    shortcuts.setContext('y', true);
    expect(ran('f2')).toEqual(['b:2']);
    expect([statuses(shortcuts, 'a'), statuses(shortcuts, 'b')]).toEqual([['shadowed'], ['ok', 'shadowed', 'ok']]);
  });

  test('outlast a rebind, and go with a reset', async () => {
    const bindings = [
      { keys: 'f2', command: 'a' },
      { keys: 'f3', command: 'b' },
    ];
    const { shortcuts, ran } = start({ a: 'f1', b: null }, { bindings });
    await shortcuts.rebind('a', null);
    expect(ran('f1 f2')).toEqual(['a']);
    await shortcuts.reset('a');
    expect([ran('f1 f2 f3'), shortcuts.getState().bindings]).toEqual([['a', 'b'], [bindings[1]]]);
  });

  test('are global only where the command allows it, and say so', () => {
    const bindings = ['a', 'b'].map((command, index) => ({ keys: `f${index + 1}`, command, global: true }));
    const { shortcuts, ran } = start({ a: { allowGlobal: true }, b: null }, { bindings });
    expect(shortcuts.explain('a')).toMatchObject([{ global: true }]);
    expect(shortcuts.explain('b')).toMatchObject([
      { global: false, reason: expect.stringContaining('cannot be system-wide') },
    ]);
    expect(ran('f1 f2')).toEqual(['a', 'b']);
  });
});

describe('a preset', () => {
  const presets = { emacs: { title: 'Emacs', keys: { down: 'ctrl+n', find: null, save: { mac: 'ctrl+x ctrl+s' } } } };
  const commands = { down: 'down', find: 'ctrl+f', save: 'ctrl+s', create: { keys: 'ctrl+n', when: 'true' } };

  test('outranks defaults, and overrides outrank it', async () => {
    const { shortcuts, ran, storage } = start(commands, {}, { presets });
    await shortcuts.setPreset('emacs');
    expect([ran('down ctrl+n ctrl+f ctrl+s'), storage.settings.preset]).toEqual([['down', 'save'], 'emacs']);
    await shortcuts.rebind('find', 'ctrl+n');
    expect(ran('ctrl+n')).toEqual(['find']);
    await shortcuts.reset();
    await shortcuts.setPreset(null);
    expect([ran('down ctrl+n ctrl+f'), shortcuts.getState().preset]).toEqual([['down', 'create', 'find'], null]);
  });

  test('that the app lacks is refused, or reported if it was saved', async () => {
    const { shortcuts, ran } = start(commands, { preset: 'vim' }, { presets });
    expect([ran('ctrl+f'), shortcuts.getState().problems[0].message]).toEqual([
      ['find'],
      expect.stringContaining('"vim"'),
    ]);
    await expect(shortcuts.setPreset('emcas')).rejects.toThrow('Did you mean "emacs"?');
    expect(() => start(commands, {}, { presets: { x: { title: 'X', keys: { a: 'ctlr+a' } } } })).toThrow('ctlr');
  });

  test('is rejected with its cause by a storage of release 1', async () => {
    const { shortcuts, ran, storage } = start(commands, {}, { presets });
    storage.saveAll = undefined;
    await expect(shortcuts.setPreset('emacs')).rejects.toThrow('needs saveAll for "preset"');
    expect([ran('ctrl+f'), shortcuts.getState().problems]).toMatchObject([['find'], [{ kind: 'save' }]]);
  });
});

describe('what was saved under an old id', () => {
  const commands = { now: { keys: 'f1', aliases: ['old', 'older'] }, other: null };
  const saved = { overrides: [['older', ['f2']]], bindings: [{ keys: 'f3', command: 'old', args: 1 }] };

  test('applies, and moves at its next edit', async () => {
    const { shortcuts, ran, storage } = start(commands, saved);
    await shortcuts.rebind('other', 'f9');
    expect([ran('f1 f2 f3'), storage.settings.bindings]).toEqual([['now', 'now:1'], saved.bindings]);
    await shortcuts.rebind('now', 'f4');
    expect(storage.settings).toEqual({
      overrides: [
        ['other', ['f9']],
        ['now', ['f4']],
      ],
      bindings: [{ keys: 'f3', command: 'now', args: 1 }],
    });
    expect(ran('f2 f3 f4')).toEqual(['now:1', 'now']);
  });

  test('goes with a reset, and gives way to the present id', async () => {
    const { shortcuts, ran } = start(commands, { ...saved, overrides: [['now', []], ...saved.overrides] });
    expect(ran('f1 f2')).toEqual([]);
    await shortcuts.reset('now');
    expect(ran('f1 f2 f3')).toEqual(['now']);
  });
});

test('commands on one key that `within` tells apart both have labels', () => {
  const { shortcuts, log } = bareRegistry({ page: 'delete', files: 'delete', notes: 'delete' }, { onClash: 'allow' });
  const labels = () => ['page', 'files', 'notes'].map((id) => shortcuts.label(id));
  shortcuts.on('page', log('page'));
  shortcuts.on('files', log('files'), { within: {} });
  shortcuts.on('notes', log('notes'), { within: {} })();
  expect(labels()).toEqual(['Delete', 'Delete', 'Delete']);
  expect(shortcuts.conflicts()).toMatchObject([{ id: 'page', reason: expect.stringContaining('part of the window') }]);
  shortcuts.on('notes', log('notes'));
  expect(labels()).toEqual(['', '', 'Delete']);
});

test("a trace names a binding's title and its whole condition", () => {
  const { shortcuts } = start({ it: { when: 'a || b', bindings: [{ keys: 'f2', when: 'c', title: 'Special' }] } });
  expect(traceKey(shortcuts, { key: 'F2', code: 'F2' }).summary).toMatch(
    /^"Special" .* only when \(“a” applies or “b” applies\) and “c” applies\.$/,
  );
});
