// `npm run bench [suite…]`: measures the built package in Electron, and prints Markdown tables.
import { cpus } from 'node:os';
import { check } from './check.mjs';
import { withElectron } from './electron.mjs';
import { file } from './file.mjs';
import { growth } from './growth.mjs';
import { keys } from './keys.mjs';
import { palette } from './palette.mjs';
import { idle, memory } from './real-app.mjs';
import { settings } from './settings.mjs';

/** @type {Record<string, (app: import('./electron.mjs').App) => Promise<void>>} */
const suites = { keys, growth, file, settings, palette, check, idle, memory };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) throw new Error(`Unknown suite "${unknown}". Choose from ${Object.keys(suites).join(', ')}.`);

await withElectron(async (app) => {
  const { electron, chrome } = await app.evaluate(() => process.versions);
  console.log(`Electron ${electron} (Chromium ${chrome}), ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const name of names) await suites[name]?.(app);
});
