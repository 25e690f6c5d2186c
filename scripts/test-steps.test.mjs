import { writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { countPlaywright, countVitest, runSteps } from './test-steps.mjs';

const fail = () => {
  throw new Error('failed');
};
const reporting = (report, after) => (file) => {
  writeFileSync(file, JSON.stringify(report));
  after?.();
};
const vitestReport = { numPassedTests: 5, numFailedTests: 0, numPendingTests: 1, numTodoTests: 0 };

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

test('the last line totals the reports of all runners', () => {
  const stats = { expected: 3, unexpected: 1, flaky: 1, skipped: 2 };
  runSteps([
    { name: 'lint', run: () => {} },
    { name: 'e2e', run: reporting({ stats }, fail), count: countPlaywright },
    { name: 'unit', run: reporting(vitestReport), count: countVitest },
  ]);
  expect(console.log.mock.lastCall[0].split('\n').at(-1)).toBe('8 passed, 2 failed');
});

test('a failure that no test reports still counts', () => {
  const totals = runSteps([
    { name: 'lint', run: fail },
    { name: 'crashed', run: reporting(vitestReport, fail), count: countVitest },
    { name: 'no report', run: () => {}, count: countVitest },
  ]);
  expect(totals).toMatchObject({ passed: 5, failed: 3 });
});

test('nothing runs after a required step fails', () => {
  const later = vi.fn();
  const totals = runSteps([
    { name: 'build', required: true, run: fail },
    { name: 'unit', run: later },
  ]);
  expect(later).not.toHaveBeenCalled();
  expect(totals.failed).toBe(1);
});
