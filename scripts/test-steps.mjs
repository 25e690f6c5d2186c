import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, startNpm } from './command.mjs';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/**
 * @typedef {object} Task
 * @property {string} reportFile Where a test runner writes its JSON.
 * @property {(text: string) => void} print
 */

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {(task: Task) => unknown} run Throws or rejects if it fails.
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
 * What runs one of the package's scripts as a step.
 * @param {string} name
 * @param {string[]} [args]
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Step['run']}
 */
export const scriptStep =
  (name, args = [], env = {}) =>
  ({ print }) =>
    startNpm(['run', '--silent', name, '--', ...args], print, env);

/**
 * @param {string} name
 * @param {string[]} [args]
 * @returns {Step}
 */
export const vitestStep = (name, args = []) => ({
  name,
  run(task) {
    const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${task.reportFile}`];
    return scriptStep('test:unit', [...reporters, ...args])(task);
  },
  count: countVitest,
});

/**
 * @param {string} name
 * @param {string[]} [args]
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Step}
 */
export const playwrightStep = (name, args = [], env = {}) => ({
  name,
  run(task) {
    const report = { PLAYWRIGHT_JSON_OUTPUT_FILE: task.reportFile };
    return scriptStep('test:e2e', ['--forbid-only', '--reporter=list,json', ...args], { ...env, ...report })(task);
  },
  count: countPlaywright,
});

/** @param {number} start */
function timeSince(start) {
  const seconds = Math.round((Date.now() - start) / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/**
 * @param {Step} step
 * @param {Task} task
 * @returns {Promise<Counts>}
 */
async function runStep(step, task) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  let ok = true;
  try {
    await step.run(task);
  } catch (error) {
    ok = false;
    task.print(`${messageOf(error)}\n`);
  }
  if (step.count) {
    if (existsSync(task.reportFile)) Object.assign(counts, step.count(readFileSync(task.reportFile, 'utf8')));
    else ok = false;
  }
  // A lint error or a crashed runner is a failure, though no test reports it.
  return ok ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

/**
 * Runs the stages in order, and prints a summary with the time of each step, whose last line totals the tests. The steps of
 * a stage that is a list run side by side, one on each core, and each prints its output when it ends. Returns the totals.
 * @param {(Step | Step[])[]} stages
 * @returns {Promise<Counts>}
 */
export async function runSteps(stages, cores = availableParallelism()) {
  const reports = mkdtempSync(join(tmpdir(), 'keywright-reports-'));
  const total = { passed: 0, failed: 0, skipped: 0 };
  const summary = new Map(stages.flat().map((step) => [step, `not run  ${step.name}`]));
  const firstStart = Date.now();
  let stopped = false;

  /**
   * @param {Step} step
   * @param {Task['print']} print
   */
  async function runAndCount(step, print) {
    print(`\n── ${step.name}\n`);
    const start = Date.now();
    const reportFile = join(reports, `${stages.flat().indexOf(step)}.json`);
    const { passed, failed, skipped } = await runStep(step, { reportFile, print });
    total.passed += passed;
    total.failed += failed;
    total.skipped += skipped;
    const tests = step.count ? ` (passed: ${passed}, failed: ${failed}, skipped: ${skipped})` : '';
    summary.set(step, `${failed ? 'FAILED ' : 'ok     '}  ${step.name}${tests}, ${timeSince(start)}`);
    stopped ||= failed > 0 && step.required === true;
  }

  /** @param {IterableIterator<Step>} queue Shared with the other cores. */
  async function workThrough(queue) {
    for (const step of queue) {
      let output = '';
      await runAndCount(step, (text) => {
        output += text;
      });
      process.stdout.write(output);
    }
  }

  try {
    for (const stage of stages) {
      if (stopped) break;
      if (Array.isArray(stage)) await Promise.all(Array(cores).fill(stage.values()).map(workThrough));
      else await runAndCount(stage, (text) => process.stdout.write(text));
    }
  } finally {
    rmSync(reports, { recursive: true, force: true });
  }
  const lines = [...summary.values()].join('\n');
  console.log(`\n${lines}\n\nIn all, ${timeSince(firstStart)}\n${total.passed} passed, ${total.failed} failed`);
  return total;
}
