import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';

/** Prints what the tour says and why it stopped, and nothing of Playwright's own. */
export default class Narrator implements Reporter {
  onStdOut(chunk: string | Buffer): void {
    process.stdout.write(chunk);
  }

  onStdErr(chunk: string | Buffer): void {
    process.stderr.write(chunk);
  }

  onError(error: TestError): void {
    console.error(`\n${error.stack ?? error.message}`);
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    for (const error of result.errors) this.onError(error);
    for (const { type, description } of test.annotations) if (type === 'skip') console.log(description);
  }
}
