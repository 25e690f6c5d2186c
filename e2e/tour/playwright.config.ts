import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';
import { root } from '../../scripts/command.mjs';

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: join(root, base.outputDir ?? 'test-results'),
  globalSetup: '../support/global-setup.ts',
  reporter: './narrator.ts',
  metadata: { narrate: true, screenshot: join(root, 'test-results/tour.png') },
});
