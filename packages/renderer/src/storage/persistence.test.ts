import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createShortcuts, importLegacySettings } from '../index.ts';

const commands = { 'tab.new': { title: 'New Tab', keys: 'mod+t' }, 'tab.close': { title: 'Close Tab', keys: 'mod+w' } };
const ctrl = (key) => ({ key, code: `Key${key.toUpperCase()}`, ctrlKey: true });

function start(options) {
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, ...options });
  for (const id of Object.keys(commands)) shortcuts.on(id, () => {});
  return { shortcuts, runs: (key) => shortcuts.resolve(ctrl(key))?.id ?? null };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('a storage that answers late', () => {
  const slow = () => {
    const storage = {
      save: vi.fn(),
      subscribe: (listener) => Object.assign(storage, { answer: listener }) && (() => {}),
    };
    return storage;
  };

  test('a rebound key never runs its old command during start-up', async () => {
    const storage = slow();
    const { shortcuts, runs } = start({ storage });
    expect(runs('t')).toBeNull();
    storage.answer({ overrides: [['tab.close', ['mod+t']]], problems: [] });
    await shortcuts.ready;
    expect(runs('t')).toBe('tab.close');
  });

  test('with no answer the defaults apply, with a problem, until one comes', async () => {
    vi.useFakeTimers();
    const storage = slow();
    const { shortcuts, runs } = start({ storage });
    vi.advanceTimersByTime(3000);
    await shortcuts.ready;
    expect([runs('t'), shortcuts.getState().problems[0].kind]).toEqual(['tab.new', 'file']);
    storage.answer({ overrides: [['tab.new', []]], problems: [] });
    expect([runs('t'), shortcuts.getState().problems]).toEqual([null, []]);
  });

  test('an edit applies at once, and is taken back if it cannot be saved', async () => {
    const storage = slow();
    storage.save.mockRejectedValue(new Error('The disk is full.'));
    const { shortcuts, runs } = start({ storage });
    storage.answer({ overrides: [], problems: [] });
    const saving = shortcuts.rebind('tab.new', 'mod+n');
    expect(runs('n')).toBe('tab.new');
    await expect(saving).rejects.toThrow('The disk is full.');
    expect([runs('n'), runs('t')]).toEqual([null, 'tab.new']);
    expect(shortcuts.getState().problems).toEqual([
      { kind: 'save', message: 'The change was not saved. The disk is full.' },
    ]);
  });

  test("a bad chord from an app's own storage costs only that entry", () => {
    const storage = slow();
    const { shortcuts, runs } = start({ storage });
    storage.answer({
      overrides: [
        ['tab.new', ['ctlr+n']],
        ['tab.close', ['mod+q']],
      ],
      problems: [],
    });
    expect([runs('t'), runs('q')]).toEqual(['tab.new', 'tab.close']);
    expect(shortcuts.getState().problems[0].message).toContain('ctlr');
  });
});

describe('localStorage', () => {
  let items;
  beforeEach(() => {
    items = new Map();
    vi.stubGlobal('localStorage', {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, value) => items.set(key, value),
    });
  });
  const persisted = (state) => JSON.stringify({ state, version: 0 });

  test('a rebind, an unbind and the preference are there on the next start', async () => {
    const first = start().shortcuts;
    await Promise.all([
      first.rebind('tab.new', 'Mod+N'),
      first.rebind('tab.close', null),
      first.setMatchByTypedKey(true),
    ]);
    expect(JSON.parse(items.get('keywright'))).toEqual({
      version: 1,
      matchByTypedKey: true,
      overrides: { 'tab.new': 'mod+n', 'tab.close': null },
    });
    const { shortcuts, runs } = start();
    expect([runs('n'), runs('t'), runs('w'), shortcuts.getState().matchByTypedKey]).toEqual([
      'tab.new',
      null,
      null,
      true,
    ]);
  });

  test('resetting everything keeps the overrides of commands that are not registered', async () => {
    items.set('keywright', '{"theme":1,"overrides":{"tab.new":"mod+n","plugin.go":"f6"}}');
    await start().shortcuts.reset();
    expect(JSON.parse(items.get('keywright'))).toEqual({ version: 1, theme: 1, overrides: { 'plugin.go': 'f6' } });
  });

  test('a bad rebind rejects and saves nothing', async () => {
    const { shortcuts } = start();
    await expect(shortcuts.rebind('tab.new', 'ctlr+n')).rejects.toThrow('Did you mean "ctrl"?');
    await expect(shortcuts.rebind('tab.neww', 'mod+n')).rejects.toThrow('Did you mean "tab.new"?');
    expect(items.size).toBe(0);
  });

  test("what zustand's persist saved is imported once, and stays in place", async () => {
    const old = persisted({
      overrides: {
        'tab.new': { version: 2, mode: 'logical', chord: 'ctrl+n' },
        'tab.close': null,
        BACK: 'meta+bracketleft',
        BAD: 'x+y',
      },
    });
    items.set('hotkey-overrides', old).set('keyboard-preferences', persisted({ adaptiveLayoutEnabled: true }));
    const { shortcuts, runs } = start();
    const importing = importLegacySettings(shortcuts);
    expect([runs('n'), runs('t')]).toEqual(['tab.new', null]);
    expect(await importing).toEqual([expect.stringContaining('"BAD"')]);
    expect(JSON.parse(items.get('keywright'))).toEqual({
      version: 1,
      matchByTypedKey: true,
      overrides: { 'tab.new': 'ctrl+n', 'tab.close': null, BACK: 'meta+[' },
    });

    await shortcuts.reset('tab.new');
    const next = start();
    await importLegacySettings(next.shortcuts);
    expect(next.runs('t')).toBe('tab.new');
    expect(items.get('hotkey-overrides')).toBe(old);
  });

  test('the import does not replace what the user has chosen since', async () => {
    items.set('keywright', '{"matchByTypedKey":false,"overrides":{"tab.new":"mod+e"}}');
    items.set('hotkey-overrides', persisted({ overrides: { 'tab.new': 'ctrl+n', 'tab.close': 'ctrl+q' } }));
    items.set('keyboard-preferences', persisted({ matchByTypedKey: true }));
    const { shortcuts, runs } = start();
    await importLegacySettings(shortcuts);
    expect([runs('e'), runs('n'), runs('q'), shortcuts.getState().matchByTypedKey]).toEqual([
      'tab.new',
      null,
      'tab.close',
      false,
    ]);
  });

  test('a corrupt old entry is reported and blocks nothing', async () => {
    items.set('hotkey-overrides', '{"state":');
    const { shortcuts, runs } = start();
    expect([runs('t'), ...(await importLegacySettings(shortcuts))]).toEqual([
      'tab.new',
      expect.stringContaining('hotkey-overrides'),
    ]);
  });
});
