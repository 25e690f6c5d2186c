import { expect, test } from 'vitest';
import { digits } from './digits.ts';

test.each([0, 7, 999, 1000, 10_000, 123_456, 1_234_567])('%d is grouped as English groups it', (count) => {
  expect(digits(count)).toBe(count.toLocaleString('en'));
});
