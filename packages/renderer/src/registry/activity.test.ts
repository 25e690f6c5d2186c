import { describe, expect, test, vi } from 'vitest';
import { handledRegistry } from '../fixtures/registry.mjs';

describe('context', () => {
  test('switches a group of commands on and off, for keys and for run', () => {
    const { shortcuts, ran, down } = handledRegistry({ a: { keys: 'a', when: 'on' }, b: { keys: 'b', when: 'on' } });
    expect([down('a').defaultPrevented, shortcuts.run('a')]).toEqual([false, false]);
    shortcuts.setContext('on', true);
    expect(ran('a b')).toEqual(['a', 'b']);
    shortcuts.setContext('on', undefined);
    expect([ran('a b'), shortcuts.getState().context.size]).toEqual([[], 0]);
  });

  test('tells subscribers only of a real change', () => {
    const { shortcuts } = handledRegistry({});
    const listener = vi.fn();
    shortcuts.subscribe(listener);
    for (const value of [undefined, 1, 1]) shortcuts.setContext('count', value);
    expect(listener.mock.calls.map(([{ context }]) => context.get('count'))).toEqual([undefined, 1]);
  });

  test("a condition that holds outranks no condition, and the user's choice outranks both", async () => {
    const commands = { mine: null, special: { keys: 'f2', when: 'on' }, general: 'f2' };
    const { shortcuts, ran } = handledRegistry(commands, { onClash: 'allow' });
    expect(ran('f2')).toEqual(['general']);
    shortcuts.setContext('on', true);
    expect(ran('f2')).toEqual(['special']);
    await shortcuts.rebind('mine', 'f2');
    expect(ran('f2')).toEqual(['mine']);
  });
});

describe('layers', () => {
  const start = () =>
    handledRegistry({
      dialog: { keys: 'escape', layer: 'dialog' },
      menu: { keys: 'escape', layer: 'menu' },
      next: { keys: 'n', layer: 'dialog' },
      base: 'escape',
      save: 'mod+s',
    });

  test('a layer is off until pushed, then goes first and lets other keys through', () => {
    const { shortcuts, ran } = start();
    expect(ran('escape n')).toEqual(['base']);
    shortcuts.pushLayer('dialog');
    shortcuts.pushLayer('menu');
    expect(ran('escape n mod+s')).toEqual(['menu', 'next', 'save']);
  });

  test('a modal layer blocks the keys of all below it, but not run or the layers above', () => {
    const { shortcuts, ran, down } = start();
    shortcuts.pushLayer('dialog');
    shortcuts.pushLayer('alert', { modal: true });
    expect([ran('escape n'), down('mod+s').defaultPrevented]).toEqual([[], false]);
    shortcuts.run('save');
    shortcuts.pushLayer('menu');
    expect(ran('escape n')).toEqual(['save', 'menu']);
  });

  test.each([
    [0, 'menu'],
    [1, 'dialog'],
  ])('when layer %i leaves first, Escape goes to the %s', (first, remaining) => {
    const { shortcuts, ran } = start();
    const pops = ['dialog', 'menu'].map((name) => shortcuts.pushLayer(name, { modal: true }));
    pops[first]();
    expect(ran('escape mod+s')).toEqual([remaining]);
    pops[1 - first]();
    expect(ran('escape mod+s')).toEqual(['base', 'save']);
  });

  test('a layer that is pushed twice stays until both are undone', () => {
    const { shortcuts, ran } = start();
    const [first, second] = [shortcuts.pushLayer('dialog'), shortcuts.pushLayer('dialog')];
    first();
    first();
    expect(ran('escape')).toEqual(['dialog']);
    second();
    expect(ran('escape')).toEqual(['base']);
  });

  test('the Escape that closes a dialog does not reach what was below it', () => {
    const { shortcuts, ran } = start();
    shortcuts.on('dialog', shortcuts.pushLayer('dialog'));
    expect([ran('escape'), ran('escape')]).toEqual([[], ['base']]);
  });

  test('a key in a layer does not wait for a sequence below it', () => {
    const { shortcuts, ran } = handledRegistry({ docs: 'g d', grid: { keys: 'g', layer: 'canvas' } });
    shortcuts.pushLayer('canvas');
    expect(ran('g')).toEqual(['grid']);
  });
});

test('pauses nest, leave keys to the page and leave run working', () => {
  const { shortcuts, ran, down } = handledRegistry({ go: 'f2' });
  const [first, second] = [shortcuts.pause(), shortcuts.pause()];
  first();
  first();
  expect([down('f2').defaultPrevented, ran(), shortcuts.getState().paused]).toEqual([false, [], true]);
  shortcuts.run('go');
  second();
  expect([ran('f2'), shortcuts.getState().paused]).toEqual([['go', 'go'], false]);
});
