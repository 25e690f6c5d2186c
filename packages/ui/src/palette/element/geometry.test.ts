import { expect, test } from 'vitest';
import { geometryOf } from './geometry.ts';

const rowsUnder = (...headings) => headings.map((heading) => ({ heading }));

test('each heading moves the rows below it down, and an empty one takes no room', () => {
  const { topOf, height, headed } = geometryOf(rowsUnder('', 'A', 'A', 'B'), 40);
  expect([0, 1, 2, 3].map(topOf)).toEqual([6, 76, 116, 186]);
  expect(height).toBe(232);
  expect([...headed]).toEqual([1, 3]);
});

test('only the rows in view are drawn, and one on each side', () => {
  const { between } = geometryOf(rowsUnder(...Array(10_000).fill('')), 40);
  expect(between(0, 100)).toEqual([0, 1, 2, 3]);
  expect(between(4006, 4086)).toEqual([99, 100, 101, 102]);
  expect(between(900_000, 900_100)).toEqual([9999]);
  expect(geometryOf([], 40).between(0, 100)).toEqual([]);
});

test('revealing a row scrolls as little as it can, and shows its heading', () => {
  const { reveal } = geometryOf(rowsUnder('A', 'A', 'A', 'A', 'A'), 40);
  expect(reveal(0, 90, 100)).toBe(0);
  expect(reveal(2, 90, 100)).toBe(90);
  expect(reveal(4, 0, 100)).toBe(142);
});
