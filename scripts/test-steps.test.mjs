import { writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { countPlaywright, countVitest, runSteps } from './test-steps.mjs';

const fail = () => {
  throw new Error('failed');
};
const reporting =
  (report, after) =>
  ({ reportFile }) => {
    writeFileSync(reportFile, JSON.stringify(report));
    after?.();
  };
const vitestReport = { numPassedTests: 5, numFailedTests: 0, numPendingTests: 1, numTodoTests: 0 };

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(process.stdout, 'write').mockImplementation(() => true);
});
afterEach(() => vi.restoreAllMocks());

test('the last line totals the reports of all runners', async () => {
  const stats = { expected: 3, unexpected: 1, flaky: 1, skipped: 2 };
  await runSteps([
    { name: 'lint', run: () => {} },
    { name: 'e2e', run: reporting({ stats }, fail), count: countPlaywright },
    { name: 'unit', run: reporting(vitestReport), count: countVitest },
  ]);
  expect(console.log.mock.lastCall[0].split('\n').at(-1)).toBe('8 passed, 2 failed');
});

test('a failure that no test reports still counts', async () => {
  const totals = await runSteps([
    { name: 'lint', run: fail },
    { name: 'crashed', run: reporting(vitestReport, fail), count: countVitest },
    { name: 'no report', run: () => {}, count: countVitest },
  ]);
  expect(totals).toMatchObject({ passed: 5, failed: 3 });
});

test('nothing runs after a required step fails', async () => {
  const later = vi.fn();
  const totals = await runSteps([
    { name: 'build', required: true, run: fail },
    { name: 'unit', run: later },
  ]);
  expect(later).not.toHaveBeenCalled();
  expect(totals.failed).toBe(1);
});

test('the steps of a list share the cores, keep their output whole, and all end before the next stage', async () => {
  const events = [];
  const step = (name, error) => ({
    name,
    async run({ print }) {
      events.push(`+${name}`);
      print(`${name} starts\n`);
      await new Promise(setImmediate);
      print(`${name} ends\n`);
      events.push(`-${name}`);
      if (error) fail();
    },
  });
  const totals = await runSteps([[step('a', true), step('b'), step('c')], step('d')], 2);
  expect(events.join(' ')).toBe('+a +b -a +c -b -c +d -d');
  expect(process.stdout.write.mock.calls).toContainEqual(['\n── a\na starts\na ends\nfailed\n']);
  expect(totals.failed).toBe(1);
});
