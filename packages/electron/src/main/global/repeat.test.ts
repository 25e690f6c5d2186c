import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { oncePerPress } from './repeat.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const held = (delay, interval) => [delay, ...Array(30).fill(interval)];

test.each([
  ['a key held on Windows', held(500, 33), 1],
  ['a key held on X11', held(660, 40), 1],
  ['a key held with the longest delay', held(1000, 100), 1],
  ['a quick double press', [130], 2],
  ['three steady presses', [400, 400], 3],
  ['a press after a hold', [...held(250, 33), 300], 2],
])('%s', (_, gaps, runs) => {
  const run = vi.fn();
  const { report } = oncePerPress(run);
  report();
  expect(run).toHaveBeenCalledOnce();
  for (const gap of gaps) {
    vi.advanceTimersByTime(gap);
    report();
  }
  vi.runAllTimers();
  expect(run).toHaveBeenCalledTimes(runs);
});
