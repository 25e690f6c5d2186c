import { afterEach, expect, test, vi } from 'vitest';
import { bareRegistry } from '../fixtures/registry.mjs';

afterEach(() => vi.restoreAllMocks());
function warningsOf(action) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warn.mockClear();
  action();
  return warn.mock.calls.map(([message]) => message);
}

test.each(['accelerator', 'key', 'shortcut', 'hotkeys', 'keybinding'])('"%s" in place of keys is warned of', (name) => {
  const { shortcuts } = bareRegistry({});
  const expected = [expect.stringMatching(new RegExp(`"${name}" of "save".*"keys"`))];
  expect(warningsOf(() => bareRegistry({ save: { [name]: 'mod+s' } }))).toEqual(expected);
  expect(warningsOf(() => shortcuts.register({ save: { title: 'Save', [name]: 'mod+s' } }))).toEqual(expected);
  expect(warningsOf(() => bareRegistry({ save: { [name]: 'mod+s', keys: null }, open: { plan: 'pro' } }))).toEqual([]);
});

test('a second registry with the same commands is warned of, until the first is disposed', () => {
  const target = new EventTarget();
  const first = bareRegistry({ save: 'mod+s' }, { target });
  expect(warningsOf(() => bareRegistry({ other: 'f2' }, { target }))).toEqual([]);
  expect(warningsOf(() => bareRegistry({ save: 'mod+s' }, { target }).shortcuts.dispose())).toEqual([
    expect.stringContaining('import.meta.hot?.dispose(shortcuts.dispose)'),
  ]);
  first.shortcuts.dispose();
  expect(warningsOf(() => bareRegistry({ save: 'mod+s' }, { target }))).toEqual([]);
});
