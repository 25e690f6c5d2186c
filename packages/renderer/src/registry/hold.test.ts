import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry, handledRegistry } from '../fixtures/registry.mjs';
import { runKeys } from '../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function start(keys, { hold = false, ...options } = {}) {
  const registry = bareRegistry({ go: keys }, options);
  if (hold) registry.shortcuts.on('go', registry.log('down'));
  registry.shortcuts.on('go', registry.log('up'), { keyup: true });
  return registry;
}

describe('a keyup handler', () => {
  test('runs once at the release, and keeps the press and its repeats from the page', () => {
    const { down, repeat, up, ran } = start('f2');
    expect([down('f2').defaultPrevented, repeat('f2').defaultPrevented, ran()]).toEqual([true, true, []]);
    up('f2');
    up('f2');
    expect(ran()).toEqual(['up']);
  });

  test('needs the press too', () => {
    const { down, up, ran } = start('mod+k');
    down('k');
    up('mod+k');
    expect(ran()).toEqual([]);
  });

  test('runs though the modifier came up first', () => {
    const { down, up, ran } = start('ctrl+k');
    down('ctrl+k');
    up('ctrl');
    expect(ran()).toEqual([]);
    up('k');
    expect(ran()).toEqual(['up']);
  });

  test('runs when Command comes up on macOS, which hides the release of the key', () => {
    expect(start('mod+k', { platform: 'mac' }).ran('mod+k')).toEqual(['up']);
  });

  test('pairs with a keydown handler as a hold, whatever is pressed between', () => {
    const { down, up, ran } = start('space', { hold: true });
    down('space');
    expect(ran('a')).toEqual(['down']);
    up('space');
    expect(ran()).toEqual(['up']);
  });

  test('still ends a hold whose key had to wait for a sequence', () => {
    const { shortcuts, log, ran } = start('g', { hold: true });
    shortcuts.register({ docs: { title: 'Docs', keys: 'g d' } });
    shortcuts.on('docs', log('docs'));
    expect(ran('g x')).toEqual(['down', 'up']);
  });
});

describe.each([
  ['a blur', ({ blur }) => blur()],
  ['a pause', ({ shortcuts }) => shortcuts.pause()],
  ['dispose', ({ shortcuts }) => shortcuts.dispose()],
])('%s while the key is down', (_, interrupt) => {
  test.each([
    ['ends a hold', true, ['down', 'up']],
    ['drops a lone keyup handler', false, []],
  ])('%s', (_, hold, expected) => {
    const registry = start('f2', { hold });
    registry.down('f2');
    interrupt(registry);
    expect(registry.ran()).toEqual(expected);
    registry.up('f2');
    expect(registry.ran()).toEqual([]);
  });
});

describe('a modifier alone', () => {
  test('runs from either side, but not under another modifier', () => {
    const { ran, down } = handledRegistry({ peek: 'shift' });
    expect([ran('shift'), ran({ code: 'ShiftRight' }), ran('ctrl')]).toEqual([['peek'], ['peek'], []]);
    down({ code: 'ShiftLeft', ctrl: true });
    expect(ran()).toEqual([]);
  });

  test('can be mod, and leaves chords with it working', () => {
    const { ran } = handledRegistry({ hints: 'mod', save: 'mod+s' }, { platform: 'mac' });
    expect([ran('ctrl'), ran('meta+s')]).toEqual([[], ['hints', 'save']]);
  });

  test('on keyup is a tap, which using it in a chord is not', () => {
    const { ran, down, repeat, up } = start('alt');
    expect([ran('alt'), ran('alt+x'), ran('alt')]).toEqual([['up'], [], ['up']]);
    down('alt');
    repeat('alt');
    up('alt');
    expect(ran()).toEqual(['up']);
  });

  test('as a hold ends even after a chord', () => {
    expect(start('alt', { hold: true }).ran('alt+x')).toEqual(['down', 'up']);
  });
});

describe('a hold', () => {
  test.each([
    ['run', ({ run }) => run('go')],
    ['runKeys', (shortcuts) => runKeys(shortcuts, 'f2')],
  ])('by %s starts, and then ends', (_, ask) => {
    const { shortcuts, ran } = start('f2', { hold: true });
    expect([ask(shortcuts), ran()]).toEqual([true, ['down', 'up']]);
  });

  test('ends when its handlers are removed while the key is down', () => {
    const { shortcuts, log, down, up, ran } = bareRegistry({ go: 'f2' });
    const undos = [shortcuts.on('go', log('down')), shortcuts.on('go', log('up'), { keyup: true })];
    down('f2');
    for (const undo of undos) undo();
    expect(ran()).toEqual(['down', 'up']);
    up('f2');
    expect(ran()).toEqual([]);
  });

  test('on g beside g d lasts until the release, however long that takes', () => {
    const { shortcuts, log, down, repeat, up, ran } = start('g', { hold: true });
    shortcuts.register({ docs: { title: 'Docs', keys: 'g d' } });
    shortcuts.on('docs', log('docs'));
    down('g');
    vi.advanceTimersByTime(5000);
    repeat('g');
    expect(ran()).toEqual(['down']);
    up('g');
    expect(ran()).toEqual(['up']);
  });

  test('whose keyup was lost ends before it starts again', () => {
    const { down, ran } = start('f2', { hold: true });
    down('f2');
    down('f2');
    expect(ran()).toEqual(['down', 'up', 'down']);
  });
});
