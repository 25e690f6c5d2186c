import { expect, test } from 'vitest';
import { keyEvent } from '../../../testing/src/index.ts';
import { handledRegistry } from '../fixtures/registry.mjs';
import { correctEvents } from '../index.ts';

const rename = (from, to) => (event) => (event.key === from ? { key: to, code: to } : undefined);

test('a correction applies to dispatch, resolve and the recorded chord, until it is undone', () => {
  const { shortcuts, ran, down } = handledRegistry({ close: 'escape', other: 'f2' });
  const off = correctEvents(shortcuts, rename('F1', 'Escape'));
  expect([down('f1').defaultPrevented, ran('f2')]).toEqual([true, ['close', 'other']]);
  expect([shortcuts.resolve(keyEvent('f1')).id, shortcuts.chordFor(keyEvent('f1'))]).toEqual(['close', 'escape']);
  off();
  expect(ran('f1')).toEqual([]);
});

test('null leaves an event to the page', () => {
  const { shortcuts, ran, down } = handledRegistry({ go: 'f2' });
  correctEvents(shortcuts, () => null);
  expect([down('f2').defaultPrevented, ran(), shortcuts.chordFor(keyEvent('f2'))]).toEqual([false, [], null]);
});

test('corrections chain in order, and leave in any order', () => {
  const { shortcuts, ran } = handledRegistry({ third: 'f3' });
  const first = correctEvents(shortcuts, rename('F1', 'F2'));
  correctEvents(shortcuts, rename('F2', 'F3'));
  expect(ran('f1')).toEqual(['third']);
  first();
  first();
  expect([ran('f1'), ran('f2')]).toEqual([[], ['third']]);
});

test('a real event is still prevented, and its keyup is corrected too', () => {
  const target = new EventTarget();
  const { shortcuts, log, ran } = handledRegistry({ go: 'f2' }, { target });
  shortcuts.on('go', log('up'), { keyup: true });
  correctEvents(shortcuts, rename('F1', 'F2'));
  const [keydown] = ['keydown', 'keyup'].map((type) => {
    const event = Object.assign(new Event(type, { cancelable: true }), { key: 'F1', code: 'F1' });
    target.dispatchEvent(event);
    return event;
  });
  expect([keydown.defaultPrevented, ran()]).toEqual([true, ['go', 'up']]);
});
