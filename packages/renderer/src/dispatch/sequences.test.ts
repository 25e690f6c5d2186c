import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { keyEvent } from '../../../testing/src/index.ts';
import { bareRegistry, commandsOf, handledRegistry } from '../fixtures/registry.mjs';
import { createRecorder, traceKey, watchSequence } from '../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const field = { target: { localName: 'textarea' } };

test('a sequence runs at its last key, which does not also run its own binding', () => {
  const { ran } = handledRegistry({ docs: 'g d', delete: 'd', all: 'mod+k mod+s', save: 'mod+s', top: 'g g' });
  expect(['g', 'd', 'd', 'mod+k mod+s', 'g g'].map((keys) => ran(keys))).toEqual([
    [],
    ['docs'],
    ['delete'],
    ['all'],
    ['top'],
  ]);
});

test('each step is kept from the page, and shows as pending', () => {
  const { shortcuts, down } = handledRegistry({ deep: 'mod+k a b' });
  const steps = ['mod+k', 'a', 'b'].map((keys) => [down(keys).defaultPrevented, shortcuts.getState().pending]);
  expect(steps).toEqual([
    [true, ['Ctrl+K']],
    [true, ['Ctrl+K', 'A']],
    [true, []],
  ]);
});

test('resolve tells of the wait and of the ending, and changes nothing', () => {
  const { shortcuts, ran } = handledRegistry({ docs: 'g d' });
  expect(['g', 'd'].map((keys) => shortcuts.resolve(keyEvent(keys)))).toEqual([{ action: 'wait' }, null]);
  ran('g');
  expect(shortcuts.resolve(keyEvent('d'))).toEqual({ action: 'run', id: 'docs', keys: 'g d' });
  expect(ran('d')).toEqual(['docs']);
});

test.each([
  [undefined, 999, ['deep']],
  [undefined, 1000, []],
  [50, 49, ['deep']],
  [50, 50, []],
  [Infinity, 86_400_000, ['deep']],
])('with a timeout of %s, steps %i ms apart run %j', (sequenceTimeout, gap, expected) => {
  const { ran } = handledRegistry({ deep: 'a b c' }, { sequenceTimeout });
  for (const keys of ['a', 'b']) {
    ran(keys);
    vi.advanceTimersByTime(gap);
  }
  expect(ran('c')).toEqual(expected);
});

describe('g beside g d', () => {
  const start = () => handledRegistry({ grid: 'g', docs: 'g d', cut: 'x' });

  test('runs only the sequence if d follows', () => {
    const { ran } = start();
    expect(ran('g d')).toEqual(['docs']);
    vi.runAllTimers();
    expect(ran()).toEqual([]);
  });

  test('runs when the time is up, or ahead of another key', () => {
    const { ran } = start();
    expect(ran('g')).toEqual([]);
    vi.advanceTimersByTime(1000);
    expect([ran(), ran('g x'), ran('g g d')]).toEqual([['grid'], ['grid', 'cut'], ['grid', 'docs']]);
  });

  test('runs at once while the sequence cannot run', () => {
    const { shortcuts, log, ran } = bareRegistry({ grid: 'g', unhandled: 'g u', off: { keys: 'g o', when: 'on' } });
    shortcuts.on('grid', log('grid'));
    shortcuts.on('off', log('off'));
    expect(ran('g')).toEqual(['grid']);
  });

  test('does not run if it was removed while it waited', () => {
    const { shortcuts, log, ran } = handledRegistry({ docs: 'g d' });
    const remove = shortcuts.register(commandsOf({ grid: 'g' }));
    shortcuts.on('grid', log('grid'));
    ran('g');
    remove();
    vi.runAllTimers();
    expect(ran()).toEqual([]);
  });
});

describe('a sequence survives', () => {
  test.each(['shift', 'ctrl', 'alt', 'meta'])('a press of %s, even a bound one', (modifier) => {
    const { ran } = handledRegistry({ docs: 'g d', peek: modifier });
    expect([ran('g'), ran(modifier), ran('d')]).toEqual([[], [], ['docs']]);
  });

  test('repeats, which are no steps, before its last key and after', () => {
    const { down, repeat, ran } = handledRegistry({ top: 'g g', docs: 'g d', cut: 'd' });
    const events = [down('g'), repeat('g'), repeat('g'), down('d'), repeat('d')];
    expect([ran(), events.every((event) => event.defaultPrevented)]).toEqual([['docs'], true]);
  });

  test('the arrival of another command', () => {
    const { shortcuts, ran } = handledRegistry({ docs: 'g d' });
    ran('g');
    shortcuts.register(commandsOf({ other: 'f6' }));
    expect(ran('d')).toEqual(['docs']);
  });
});

test.each([
  ['a wrong key, which the page gets', ({ down }) => expect(down('x').defaultPrevented).toBe(false)],
  ['a blur', ({ blur }) => blur()],
  ['a pause', ({ shortcuts }) => shortcuts.pause()()],
])('a sequence ends at %s', (_, interrupt) => {
  const registry = handledRegistry({ docs: 'g d' });
  registry.ran('g');
  interrupt(registry);
  expect([registry.shortcuts.getState().pending, vi.getTimerCount(), registry.ran('d')]).toEqual([[], 0, []]);
});

test('while it waits, resolve and handle agree that the repeat of another key does nothing', () => {
  const { shortcuts, down } = handledRegistry({ docs: 'g d' });
  down('g');
  const repeat = { ...keyEvent('x'), repeat: true };
  expect([shortcuts.resolve(repeat), shortcuts.handle(repeat), shortcuts.getState().pending]).toEqual([
    null,
    false,
    ['G'],
  ]);
});

test('Escape only ends it, unless it is the next step', () => {
  const { shortcuts, down, ran } = handledRegistry({ grid: 'g', docs: 'g d', close: 'escape', leave: 'q escape' });
  const stopPropagation = vi.fn();
  ran('g');
  expect(traceKey(shortcuts, keyEvent('escape')).summary).toContain('ends the sequence');
  expect([down('escape', { stopPropagation }).defaultPrevented, ran(), ran('escape q escape')]).toEqual([
    true,
    [],
    ['close', 'leave'],
  ]);
  expect(stopPropagation).toHaveBeenCalledOnce();
});

describe.each([
  ['beside one that can', { all: 'mod+k s' }],
  ['alone', {}],
])('a sequence that cannot run, %s', (_, others) => {
  const start = () => handledRegistry({ ...others, restore: { keys: 'mod+k r', when: 'deleted' } });

  test('keeps its last key from a field, and says why for a while', () => {
    const { shortcuts, down, ran } = start();
    ran('mod+k', field);
    expect(traceKey(shortcuts, keyEvent('r')).summary).toContain('it works only when “deleted” applies');
    expect([down('r', field).defaultPrevented, ran()]).toEqual([true, []]);
    const sequence = watchSequence(shortcuts);
    expect(sequence.getState()).toMatchObject({
      steps: [],
      refused: { id: 'restore', label: 'Ctrl+K R', reason: 'it works only when “deleted” applies' },
    });
    vi.runAllTimers();
    expect(sequence.getState()).toEqual({ steps: [], endings: [] });
  });

  test('leaves other keys as they are', () => {
    const { down, ran } = start();
    ran('mod+k', field);
    expect(['x', 'r'].map((key) => down(key, field).defaultPrevented)).toEqual([false, false]);
  });
});

describe('in a text field', () => {
  test('a sequence that begins with a chord runs, and one that begins with a letter is typing', () => {
    const { ran } = handledRegistry({ all: 'mod+k s', docs: 'g d' });
    expect([ran('mod+k s', field), ran('g d', field)]).toEqual([['all'], []]);
  });

  test('letters do not finish a sequence of letters that began outside', () => {
    const { ran, down } = handledRegistry({ docs: 'g d' });
    ran('g');
    expect([down('d', field).defaultPrevented, ran()]).toEqual([false, []]);
  });

  test('a sequence that is allowed there does not let its neighbours in', () => {
    const { ran } = handledRegistry({ leave: { keys: 'j k', inFields: true }, jump: 'j j' });
    expect([ran('j k', field), ran('j j', field)]).toEqual([['leave'], []]);
  });
});

test('a recorded sequence runs nothing until it is bound, and then works', async () => {
  const { shortcuts, ran } = handledRegistry({ go: 'mod+k' });
  const recording = createRecorder(shortcuts).start();
  expect(ran('mod+k s enter')).toEqual([]);
  await shortcuts.rebind('go', await recording);
  expect([shortcuts.label('go'), ran('mod+k s')]).toEqual(['Ctrl+K S', ['go']]);
});

test('a sequence goes on when the save of its own binding is acknowledged between two steps', async () => {
  let publish, acknowledge;
  const storage = {
    subscribe(listener) {
      publish = (overrides) => listener({ overrides, problems: [] });
      publish([]);
      return () => {};
    },
    save: () => new Promise((resolve) => (acknowledge = resolve)),
  };
  const { shortcuts, ran } = handledRegistry({ docs: 'f2' }, { storage });
  const saving = shortcuts.rebind('docs', 'g d');
  ran('g');
  publish([['docs', ['g d']]]);
  acknowledge();
  await saving;
  expect(ran('d')).toEqual(['docs']);
});

test.each([
  ['the locale', (shortcuts) => shortcuts.setLocale({ tag: 'nl' })],
  ['a key', (shortcuts) => shortcuts.rebind('other', 'f3')],
])('a sequence is no longer shown as waiting once %s has changed', async (_, change) => {
  const { shortcuts, ran } = handledRegistry({ docs: 'g d', other: 'f2' });
  ran('g');
  expect(shortcuts.getState().pending).toEqual(['G']);
  await change(shortcuts);
  expect([shortcuts.getState().pending, ran('g d')]).toEqual([[], ['docs']]);
});
