import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry } from '../fixtures/registry.mjs';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function start(keys = 'f2', options = {}) {
  const registry = bareRegistry({ go: keys }, options);
  const on = (name, handlerOptions, result) => registry.shortcuts.on('go', registry.log(name, result), handlerOptions);
  return { ...registry, on };
}

describe('order', () => {
  test('the latest handler runs alone, and the earlier one again once it is undone', () => {
    const { on, ran } = start();
    on('early');
    const off = on('late');
    expect(ran('f2')).toEqual(['late']);
    off();
    expect(ran('f2')).toEqual(['early']);
  });

  test('priority goes before age, and only false declines', () => {
    const { shortcuts, on, ran } = start();
    on('high', { priority: 1 }, false);
    on('early', {}, 0);
    on('late', {}, false);
    on('low', { priority: -1 });
    expect(ran('f2')).toEqual(['high', 'late', 'early']);
    expect([shortcuts.run('go'), ran()]).toEqual([true, ['high', 'late', 'early']]);
  });

  test('a declined key goes on to the next command', () => {
    const { shortcuts, log, ran } = bareRegistry({ a: 'f2', b: 'f2' }, { onClash: 'allow' });
    shortcuts.on('a', log('a'));
    shortcuts.on('b', log('b', false));
    expect(ran('f2')).toEqual(['b', 'a']);
  });

  test('a key goes to the page with no handler, or when all decline', () => {
    const { shortcuts, on, down } = start();
    expect([down('f2').defaultPrevented, shortcuts.run('go')]).toEqual([false, false]);
    on('declines', {}, false);
    expect([down('f2').defaultPrevented, shortcuts.run('go')]).toEqual([false, false]);
    on('takes');
    expect(down('f2').defaultPrevented).toBe(true);
  });

  test('a handler that declines is asked once, though two of its bindings are that press', () => {
    const { on, ran } = start(['mod+k', 'ctrl+k']);
    on('asked', {}, false);
    expect(ran('ctrl+k')).toEqual(['asked']);
  });

  test('a handler that is added or removed during a press misses that press', () => {
    const { shortcuts, on, ran } = start();
    const off = on('removed');
    shortcuts.on('go', () => {
      off();
      on('added');
      return false;
    });
    expect([ran('f2'), ran('f2')]).toEqual([[], ['added']]);
  });
});

describe('failure', () => {
  const error = new Error('broken');
  const fail = () => {
    throw error;
  };

  test.each([
    ['throws', fail, {}],
    ['rejects', async () => fail(), {}],
    ['throws after a debounce', fail, { debounce: 10 }],
    ['has an enabled that throws', () => {}, { enabled: fail }],
    ['has a within that throws', () => {}, { within: fail }],
  ])('a handler that %s is reported, and the next press works', async (_, handler, options) => {
    const onError = vi.fn();
    const { shortcuts, on, ran } = start('f2', { onError });
    shortcuts.on('go', handler, options);
    ran('f2');
    await vi.advanceTimersByTimeAsync(10);
    expect(onError.mock.calls).toEqual([[error, 'go']]);
    on('sound');
    expect(ran('f2')).toEqual(['sound']);
  });

  test('by default the console hears of it, and the key stays taken', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { shortcuts, down } = start();
    shortcuts.on('go', fail);
    expect(down('f2').defaultPrevented).toBe(true);
    expect(logged.mock.calls).toEqual([[expect.stringContaining('"go"'), error]]);
  });

  test('an unknown id, or a handler that is no function, throws at once', () => {
    const { shortcuts } = bareRegistry({ 'file.save': 'f2' });
    expect(() => shortcuts.on('file.svae', () => {})).toThrow('Did you mean "file.save"?');
    expect(() => shortcuts.on('file.save')).toThrow('"file.save" must be a function');
  });
});

test('enabled is a value, or a function that is asked at each press', () => {
  const { shortcuts, on, ran, down } = start();
  let enabled = false;
  on('asked', { enabled: () => enabled });
  on('never', { enabled: false });
  expect([down('f2').defaultPrevented, shortcuts.run('go'), ran()]).toEqual([false, false, []]);
  enabled = true;
  expect(ran('f2')).toEqual(['asked']);
});

describe('a held key', () => {
  test('runs once, and its repeats are still prevented', () => {
    const { on, ran, down, repeat } = start();
    on('go');
    down('f2');
    expect([repeat('f2').defaultPrevented, ran()]).toEqual([true, ['go']]);
  });

  test('runs again for a handler with repeat', () => {
    const { on, ran, down, repeat } = start();
    on('go', { repeat: true });
    down('f2');
    repeat('f2');
    expect(ran()).toEqual(['go', 'go']);
  });

  test('that was declined repeats for whoever took it', () => {
    const { on, ran, down, repeat } = start('down');
    on('declines', { priority: 1 }, false);
    expect([down('down').defaultPrevented, repeat('down').defaultPrevented]).toEqual([false, false]);
    on('scrolls', { repeat: true });
    repeat('down');
    expect(ran()).toEqual(['declines', 'scrolls']);
  });

  test('that closed one tab does not reach the next tab, or the window', () => {
    const { shortcuts, on, ran, down, repeat } = start('mod+w');
    on('next tab');
    const off = shortcuts.on('go', () => off());
    down('mod+w');
    expect([repeat('mod+w').defaultPrevented, ran()]).toEqual([true, []]);
  });
});

describe('rate', () => {
  const pressEvery60ms = (down) =>
    [1, 2, 3].map(() => {
      vi.advanceTimersByTime(60);
      return down('f2').defaultPrevented;
    });

  test('throttle runs at once, and swallows presses until its time is up', () => {
    const { on, ran, down } = start();
    on('go', { throttle: 100 });
    expect(pressEvery60ms(down)).toEqual([true, true, true]);
    vi.runAllTimers();
    expect(ran()).toEqual(['go', 'go']);
  });

  test('debounce runs once, after the last press', () => {
    const { on, ran, down } = start();
    on('go', { debounce: 100 });
    expect(pressEvery60ms(down)).toEqual([true, true, true]);
    vi.advanceTimersByTime(99);
    expect(ran()).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(ran()).toEqual(['go']);
  });

  test('undoing a handler drops its debounced run', () => {
    const { on, ran, down } = start();
    const off = on('go', { debounce: 100 });
    down('f2');
    off();
    expect([vi.getTimerCount(), ran()]).toEqual([0, []]);
  });
});
