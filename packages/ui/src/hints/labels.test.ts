import { expect, test } from 'vitest';
import { getLayout } from '../../../testing/src/index.ts';
import { homeRowLetters, makeLabels } from './labels.ts';

test.each([
  [null, 'fjdkslagh'],
  ['us', 'fjdkslagh'],
  ['de', 'fjdkslaögh'],
  ['us(dvorak)', 'uhetonasid'],
  ['ru', 'аовлыдфжпр'],
])('the home row of %s is %s', (id, letters) => {
  expect([...homeRowLetters(id && getLayout(id)).values()].join('')).toBe(letters);
});

test('labels are distinct, none starts another, and the longest is as short as it can be', () => {
  for (let count = 1; count <= 90; count++) {
    const labels = makeLabels([...'abcd'], count).map((label) => label.join(''));
    expect(new Set(labels).size).toBe(count);
    expect(labels.filter((label) => labels.some((other) => other !== label && other.startsWith(label)))).toEqual([]);
    expect(Math.max(...labels.map(({ length }) => length))).toBe(
      [4, 16, 64, 256].findIndex((most) => count <= most) + 1,
    );
  }
});
