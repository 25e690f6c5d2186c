import { defineConfig } from '@playwright/test';

// Playwright empties its output folder, so each run gets its own. Workers inherit the name.
process.env.KEYWRIGHT_RUN ??= `run-${process.pid}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.env.KEYWRIGHT_RUN}`,
  globalSetup: './e2e/support/global-setup.ts',
  reporter: 'list',
  // Each test has its own display. On macOS and Windows they would share the desktop.
  workers: process.platform === 'linux' ? 2 : 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
});
