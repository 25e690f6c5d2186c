import { afterEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry, commandsOf, handledRegistry } from '../fixtures/registry.mjs';

afterEach(() => vi.unstubAllGlobals());

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length', '0'])('%s', (name) => {
  test('is unknown until registered, and then an ordinary command', () => {
    const { shortcuts, log, ran } = bareRegistry({}, { onClash: 'throw' });
    expect(() => shortcuts.run(name)).toThrow(`Unknown command "${name}"`);
    expect(shortcuts.explain(name)).toEqual([]);
    const remove = shortcuts.register(commandsOf({ [name]: 'f2' }));
    shortcuts.on(name, log(name));
    expect([shortcuts.label(name), shortcuts.run(name), ran('f2')]).toEqual(['F2', true, [name, name]]);
    remove();
    expect(ran('f2')).toEqual([]);
  });

  test('keeps an override in localStorage through other edits, until it is reset', async () => {
    const items = new Map();
    vi.stubGlobal('localStorage', { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
    const start = () => handledRegistry({ [name]: 'f2', other: null }, { storage: undefined });
    await start().shortcuts.rebind(name, ['f3', 'f4']);
    await start().shortcuts.rebind('other', 'f5');
    expect(items.get('keywright')).toContain(`"${name}":["f3","f4"]`);
    expect([start().ran('f2'), start().ran('f3')]).toEqual([[], [name]]);
    await start().shortcuts.reset(name);
    expect(start().ran('f2 f5')).toEqual([name, 'other']);
  });

  test('is an ordinary context name and value', () => {
    const commands = { set: { keys: 'a', when: name }, equal: { keys: 'b', when: `${name} == ${name}` } };
    const { shortcuts, ran } = handledRegistry(commands);
    expect(ran('a b')).toEqual([]);
    shortcuts.setContext(name, name);
    expect(ran('a b')).toEqual(['set', 'equal']);
  });

  test('is an ordinary layer name', () => {
    const { shortcuts, ran } = handledRegistry({ go: { keys: 'a', layer: name } });
    expect(ran('a')).toEqual([]);
    shortcuts.pushLayer(name);
    expect(ran('a')).toEqual(['go']);
  });
});
