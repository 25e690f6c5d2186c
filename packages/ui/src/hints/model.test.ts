import { expect, test } from 'vitest';
import { createHintsModel } from './model.ts';

const keys = [
  { code: 'KeyF', letter: 'А' },
  { code: 'KeyJ', letter: 'О' },
];
const setUp = () => createHintsModel(['one', 'two', 'three'], keys);
const left = (model) => model.getState().hints.map(({ target }) => target);

test('typing narrows by position, Backspace goes back, and a whole label chooses', () => {
  const model = setUp();
  expect(model.press({ key: 'x', code: 'KeyJ' })).toBeUndefined();
  expect(left(model)).toEqual(['two', 'three']);
  model.press({ key: 'Backspace', code: 'Backspace' });
  expect(left(model)).toEqual(['one', 'two', 'three']);
  expect(model.press({ key: 'а', code: 'KeyF' })).toEqual({ chosen: 'one' });
});

test.each([{ code: 'KeyQ' }, { code: 'KeyF', repeat: true }, { code: 'KeyF', ctrlKey: true }, { key: 'Backspace' }])(
  '%o changes nothing',
  (event) => {
    const model = setUp();
    expect(model.press(event)).toBeUndefined();
    expect(left(model)).toHaveLength(3);
  },
);

test('a key with no position goes by its letter, and Escape chooses nothing', () => {
  expect(setUp().press({ key: 'а', code: '' })).toEqual({ chosen: 'one' });
  expect(setUp().press({ key: 'Escape' })).toEqual({});
});
