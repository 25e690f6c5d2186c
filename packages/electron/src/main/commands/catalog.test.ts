import { afterEach, expect, test, vi } from 'vitest';
import { parseCommands, shareDefinition } from '../../../../core/src/internal.ts';
import { fingerprintOf } from '../../fingerprint.ts';
import { createCommandReporter } from '../../preload/command-reports.ts';
import { readCommandChanges } from '../ipc/command-message.ts';
import { createIdCheck } from '../menu/unknown-commands.ts';
import { createCatalog } from './catalog.ts';
import { createKeymaps } from './keymaps.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function start() {
  const commands = parseCommands({ 'file.save': { title: 'Save', keys: 'mod+s' } }, 'linux');
  const inputs = { overrides: [], layout: null, matchByTypedKey: false, menuKeys: {} };
  const catalog = createCatalog('linux', { commands, presets: new Map() }, (id, page) => keymaps.touch(id, page));
  const keymaps = createKeymaps(catalog, () => inputs, { platform: 'linux', relocate: false });
  return { commands, catalog, keymaps, warn: vi.spyOn(console, 'warn').mockImplementation(() => {}) };
}
const note = (id, definition) => ({ id, order: 1, isScoped: false, definition: JSON.stringify(definition) });

test("a page's bad command is named and left out, and it cannot redefine one of main's", () => {
  const { catalog, keymaps, warn } = start();
  const page = {};
  const set = [
    note('keys', { title: 'Bad', keys: 'mod+nope' }),
    note('large', { title: 'x'.repeat(300_000) }),
    note('deep', { title: 'Deep', args: JSON.parse('['.repeat(100) + ']'.repeat(100)) }),
    { ...note('text'), definition: '{' },
    note('file.save', { title: 'Other', keys: 'mod+o' }),
    note('__proto__', { title: 'Good' }),
  ];
  catalog.hear(page, { set, removed: [] });
  expect(
    keymaps
      .of(page)
      .listed()
      .map(({ definition }) => definition.title),
  ).toEqual(['Save', 'Good']);
  expect(warn.mock.calls[0][0]).toMatch(/"keys".*nope.*"large".*256 kB.*"deep".*64 levels.*"text"/s);
  expect([...keymaps.of('main').ids()]).toEqual(['file.save']);
});

test.each([
  7,
  { set: [{ id: 'a' }], removed: [] },
  { set: new Array(3), removed: [] },
  { set: [], removed: ['x'.repeat(2000)] },
  { set: [], removed: [], preset: { name: 'a', keys: [['go', 'mod+g']] } },
])('a malformed report of commands is refused: %#', (commands) => {
  expect(() => readCommandChanges({ commands })).toThrow('not valid');
});

test('a registration compiles only its own commands, and a second definition waits for the first to go', () => {
  const { catalog, keymaps, warn } = start();
  const [kept] = keymaps.of('main').bindingsOf('file.save');
  const undo = catalog.register({ go: { title: 'First' } });
  catalog.register({ go: { title: 'Second' } });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"go" is already registered'));
  expect(keymaps.of('main').require('go').definition.title).toBe('First');
  undo();
  expect(keymaps.of('main').require('go').definition.title).toBe('Second');
  expect(keymaps.of('main').bindingsOf('file.save')[0]).toBe(kept);
  expect(() => catalog.register({ fine: { title: 'Fine' }, bad: {} })).toThrow('needs a title');
  expect(catalog.shared()).toEqual([['go', '{"title":"Second"}']]);
});

test('arguments that JSON cannot hold stay behind, and the rest of the definition crosses', () => {
  const loop = {};
  loop.loop = loop;
  const bindings = [1n, { a: [1] }, loop].map((args) => ({ keys: 'f1', args }));
  expect(JSON.parse(shareDefinition({ title: 'Go', args: new Map(), mine: () => {}, bindings }))).toEqual({
    title: 'Go',
    args: { '(keywright args)': -1 },
    bindings: [{ '(keywright args)': 0 }, { a: [1] }, { '(keywright args)': 2 }].map((args) => ({ keys: 'f1', args })),
  });
});

test("a page with main's commands reports none; another reports each change once, and all to a new service", () => {
  let ids = ['b', 'a'];
  const commands = () => ids.map((id) => ({ id, order: id.charCodeAt(0), isScoped: false, isDeclared: true }));
  const pages = [{ commands, describe: (id) => id, preset() {} }];
  const host = { service: 'one', fingerprint: fingerprintOf(['a', 'b']) };
  const reporter = createCommandReporter();
  const report = (next, to = host) => {
    ids = next;
    const changes = reporter.changes(pages, to);
    return changes && [changes.set.map(({ definition }) => definition).join(''), changes.removed.join('')];
  };
  expect(report(ids)).toBeUndefined();
  expect(report([...'abc'])).toEqual(['abc', '']);
  expect(report([...'abd'])).toEqual(['d', 'c']);
  expect(report(ids)).toBeUndefined();
  expect(report(ids, { ...host, service: 'two' })).toEqual(['abd', '']);
});

test('a menu may name a command that comes later; a near miss throws, and one that never comes is logged once', () => {
  vi.useFakeTimers();
  const { commands, catalog, keymaps, warn } = start();
  let hear;
  const watch = (_, listener) => (hear = listener);
  const { check } = createIdCheck({ commands, catalog, watch, keymap: keymaps.of });
  expect(() => check([{ submenu: [{ command: 'file.svae' }] }])).toThrow('Did you mean "file.save"?');
  const template = [{ command: 'plugin.run' }, { command: 'plugin.rnu' }, { command: 'file.saver', optional: true }];
  check(template);
  catalog.register({ 'plugin.run': { title: 'Run' } });
  hear();
  vi.advanceTimersByTime(10_000);
  check(template);
  vi.advanceTimersByTime(10_000);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"plugin.rnu".*Did you mean "plugin.run"/));
});

test("main's keymaps leave out removed defaults, and give what is saved under an alias to a command with that id", () => {
  const commands = parseCommands({ find: { title: 'Find', keys: ['f1', 'f2'], aliases: ['search'] } }, 'linux');
  const saved = { overrides: [['search', ['f3']]], removed: [{ keys: 'f1', command: 'find' }] };
  const inputs = { ...saved, layout: null, matchByTypedKey: false, menuKeys: {} };
  const catalog = createCatalog('linux', { commands, presets: new Map() }, (id, page) => keymaps.touch(id, page));
  const keymaps = createKeymaps(catalog, () => inputs, { platform: 'linux', relocate: false });
  const keysOf = (id, scope = 'main') =>
    keymaps
      .of(scope)
      .bindingsOf(id)
      .map(({ keys }) => keys);
  expect(keysOf('find')).toEqual(['f3']);
  const unregister = catalog.register({ search: { title: 'Search' } });
  expect([keysOf('find'), keysOf('search')]).toEqual([['f2'], ['f3']]);
  unregister();
  const page = {};
  catalog.hear(page, { set: [note('search', { title: 'Search' })], removed: [] });
  expect([keysOf('find'), keysOf('find', page)]).toEqual([['f3'], ['f2']]);
});
