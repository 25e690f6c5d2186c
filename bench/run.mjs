// `npm run bench [suite…]`: measures the built package in one Chromium, and prints Markdown tables.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/setup/programs.mjs';
import { check } from './check.mjs';
import { file } from './file.mjs';
import { growth } from './growth.mjs';
import { keys } from './keys.mjs';
import { palette } from './palette.mjs';
import { settings } from './settings.mjs';

/** @type {Record<string, (browser: import('@playwright/test').Browser) => Promise<void>>} */
const suites = { keys, growth, file, settings, palette, check };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) throw new Error(`Unknown suite "${unknown}". Choose from ${Object.keys(suites).join(', ')}.`);
const executablePath = findChromium();
if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set KEYWRIGHT_CHROMIUM to its path.');

const browser = await chromium.launch({ executablePath });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const name of names) await suites[name]?.(browser);
} finally {
  await browser.close();
}
