// @vitest-environment happy-dom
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

describe('the end of a start', () => {
  function page(keys = 'space') {
    document.body.innerHTML = '<input><button></button><p id="a" tabindex="0"></p><p id="b" tabindex="0"></p>';
    const [field, button, a, b] = document.body.children;
    const registry = bareRegistry({ go: keys });
    const on = (name, options, result) => registry.shortcuts.on('go', registry.log(name, result), options);
    /** A hold whose end is enabled only while it lasts. */
    const talk = (name, options) => {
      let isTalking = false;
      const set = (value) => () => {
        isTalking = value;
        registry.log(`${name} ${value ? 'start' : 'end'}`)();
      };
      registry.shortcuts.on('go', set(true), options);
      return registry.shortcuts.on('go', set(false), { ...options, keyup: true, enabled: () => isTalking });
    };
    return { ...registry, field, button, a, b, on, talk };
  }
  const inDialog = { localName: 'div', parentNode: { localName: 'dialog', matches: () => true } };

  test.each([
    ['a field', ({ field }) => [field, { inFields: true }]],
    ['a button, by inFields', ({ button }) => [button, { inFields: true }]],
    ['a button, by within', ({ button }) => [button, { within: button }]],
    ['a modal dialog', () => [inDialog, { within: inDialog }]],
  ])("runs where only the start may take the key from %s, and is not another pane's", (_, place) => {
    const { on, ran, b, ...elements } = page();
    const [target, options] = place(elements);
    on('start', options);
    on('end', { keyup: true });
    on('other end', { keyup: true, within: b });
    on('disabled end', { keyup: true, enabled: false });
    expect(ran('space', { target })).toEqual(['start', 'end']);
  });

  test('does not take the key from a button if the start declines', () => {
    const { shortcuts, on, ran, button } = page();
    on('start', { inFields: true }, false);
    on('end', { keyup: true });
    expect(shortcuts.handle({ key: ' ', code: 'Space', target: button })).toBe(false);
    shortcuts.handle({ type: 'keyup', key: ' ', code: 'Space', target: button });
    expect(ran()).toEqual(['start']);
  });

  test.each([
    ['a key', ({ ran }) => ran('space')],
    ['modifiers', ({ down, up, ran }) => [down('ctrl+alt'), up('ctrl+alt')] && ran()],
    ['run', ({ shortcuts, ran }) => shortcuts.run('go') && ran()],
    ['runKeys', ({ shortcuts, ran }) => runKeys(shortcuts, 'space') && ran()],
    ['a key, until a blur', ({ down, blur, ran }) => [down('space'), blur()] && ran()],
    ['a key, until its removal', ({ down, ran }, off) => [down('space'), off()] && ran()],
  ])('may be enabled by the start, with %s', (_, act) => {
    const registry = page(['space', 'ctrl+alt']);
    expect(act(registry, registry.talk('a'))).toEqual(['a start', 'a end']);
  });

  test('may be enabled later, as by a render', () => {
    const { on, down, up, ran } = page();
    let isTalking = false;
    on('start');
    on('end', { keyup: true, enabled: () => isTalking });
    down('space');
    isTalking = true;
    up('space');
    expect(ran()).toEqual(['start', 'end']);
  });

  test('is owed though the end of another key has disabled it', () => {
    const { talk, down, up, ran } = page(['f2', 'f3']);
    talk('a');
    for (const step of [() => down('f2'), () => down('f3'), () => up('f3'), () => up('f2')]) step();
    expect(ran()).toEqual(['a start', 'a start', 'a end', 'a end']);
  });

  test("is that of the start's own pane, by key and by run, wherever focus is", () => {
    const { shortcuts, on, talk, ran, a, b } = page();
    on('b end', { keyup: true, within: b });
    talk('a', { within: a });
    expect(ran('space', { target: a })).toEqual(['a start', 'a end']);
    shortcuts.run('go');
    expect(ran()).toEqual(['a start', 'a end']);
  });
});

describe('a hold with two keys', () => {
  test.each([
    ['f2', 'f3'],
    ['f3', 'f2'],
  ])('ends with the last: %s comes up, and then %s', (first, last) => {
    const { down, up, ran } = start(['f2', 'f3'], { hold: true });
    for (const act of [() => down('f2'), () => down('f3'), () => up(first)]) act();
    expect(ran()).toEqual(['down', 'down']);
    up(last);
    expect(ran()).toEqual(['up', 'up']);
  });

  test('is not ended by a run, as from a button, while its key is down', () => {
    const { shortcuts, down, up, ran } = start('f2', { hold: true });
    down('f2');
    expect([shortcuts.run('go'), ran()]).toEqual([true, ['down', 'down']]);
    up('f2');
    expect(ran()).toEqual(['up', 'up']);
  });

  test('is two holds if their arguments differ', () => {
    const bindings = ['left', 'right'].map((side) => ({ keys: side, args: side }));
    const { down, up, ran } = start({ bindings }, { hold: true });
    for (const act of [() => down('left'), () => down('right'), () => up('left')]) act();
    expect(ran()).toEqual(['down', 'down', 'up']);
  });

  test('ends at the one keyup that Windows sends for both Shift keys', () => {
    const { down, up, ran } = start('shift', { hold: true, platform: 'windows' });
    for (const code of ['ShiftLeft', 'ShiftRight']) down({ code });
    up({ code: 'ShiftRight' });
    expect(ran()).toEqual(['down', 'down', 'up', 'up']);
  });
});
