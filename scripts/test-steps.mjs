import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from './command.mjs';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {(reportFile: string) => unknown} run Throws if it fails. A test runner writes JSON to `reportFile`.
 * @property {(report: string) => Counts} [count] Reads that report.
 * @property {boolean} [required] Later steps make no sense if this one fails.
 */

/**
 * Counts the tests in Vitest's JSON report.
 * @param {string} report
 * @returns {Counts}
 */
export function countVitest(report) {
  const { numPassedTests, numFailedTests, numPendingTests, numTodoTests } = JSON.parse(report);
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests + numTodoTests };
}

/**
 * Counts the tests in Playwright's JSON report. One that passed only on a retry has failed.
 * @param {string} report
 * @returns {Counts}
 */
export function countPlaywright(report) {
  const { expected, unexpected, flaky, skipped } = JSON.parse(report).stats;
  return { passed: expected, failed: unexpected + flaky, skipped };
}

/**
 * The arguments that make Vitest write the report for `countVitest`.
 * @param {string} reportFile
 */
export const vitestReporters = (reportFile) => [
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${reportFile}`,
];

/** @param {number} start */
function timeSince(start) {
  const seconds = Math.round((Date.now() - start) / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/**
 * @param {Step} step
 * @param {string} reportFile
 * @returns {Counts}
 */
function runStep(step, reportFile) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  let ok = true;
  try {
    step.run(reportFile);
  } catch (error) {
    ok = false;
    console.error(messageOf(error));
  }
  if (step.count) {
    if (existsSync(reportFile)) Object.assign(counts, step.count(readFileSync(reportFile, 'utf8')));
    else ok = false;
  }
  // A lint error or a crashed runner is a failure, though no test reports it.
  return ok ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

/**
 * Runs the steps in order and prints a summary with the time of each, whose last line totals the tests. Returns the totals.
 * @param {Step[]} steps
 * @returns {Counts}
 */
export function runSteps(steps) {
  const reports = mkdtempSync(join(tmpdir(), 'keywright-reports-'));
  const total = { passed: 0, failed: 0, skipped: 0 };
  const summary = [];
  const firstStart = Date.now();
  let stopped = false;
  try {
    for (const [index, step] of steps.entries()) {
      if (stopped) {
        summary.push(`not run  ${step.name}`);
        continue;
      }
      console.log(`\n── ${step.name}`);
      const start = Date.now();
      const { passed, failed, skipped } = runStep(step, join(reports, `${index}.json`));
      total.passed += passed;
      total.failed += failed;
      total.skipped += skipped;
      const tests = step.count ? ` (passed: ${passed}, failed: ${failed}, skipped: ${skipped})` : '';
      summary.push(`${failed ? 'FAILED ' : 'ok     '}  ${step.name}${tests}, ${timeSince(start)}`);
      stopped = failed > 0 && step.required === true;
    }
  } finally {
    rmSync(reports, { recursive: true, force: true });
  }
  console.log(
    `\n${summary.join('\n')}\n\nIn all, ${timeSince(firstStart)}\n${total.passed} passed, ${total.failed} failed`,
  );
  return total;
}
