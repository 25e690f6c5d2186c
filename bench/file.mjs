import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/command.mjs';
import { printTable } from './page.mjs';

const SIZES = [100, 1000, 10_000];
const ROUNDS = 7;

/** @typedef {{ ready: Promise<void>, save(edit: object): Promise<void>, close(): Promise<void> }} SettingsFile */
/** @typedef {(path: string, onChange: (saved: { overrides: unknown[] }) => void) => SettingsFile} Open */

/**
 * The store is not an export of the package, whose main entry needs Electron, so it is bundled from its source.
 * @param {string} folder
 * @returns {Promise<Open>}
 */
async function loadStore(folder) {
  const outfile = join(folder, 'settings-file.cjs');
  const entryPoints = [join(root, 'packages/electron/src/main/settings/settings-file.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', mainFields: ['module', 'main'] });
  return createRequire(import.meta.url)(outfile).openSettingsFile;
}

/**
 * @param {Open} open
 * @param {string} path
 * @param {number} size
 */
async function measure(open, path, size) {
  const ids = Array.from({ length: size }, (_, index) => `plugin.command${index}`);
  const overrides = Object.fromEntries(ids.map((id, index) => [id, `mod+k alt+f${(index % 12) + 1}`]));
  const text = JSON.stringify({ version: 1, overrides }, null, 2);
  // As at any start but the first, the last good copy is up to date.
  for (const name of [path, `${path}.last-good`]) await writeFile(name, text, { flush: true });

  /** @type {Record<string, number>} */
  const times = {};
  let count = -1;
  let start = performance.now();
  const lap = (/** @type {string} */ task, /** @type {number} */ expected) => {
    times[task] = performance.now() - start;
    if (count !== expected) throw new Error(`"${task}" left ${count} overrides, not ${expected}.`);
    start = performance.now();
  };
  const settings = open(path, (saved) => {
    count = saved.overrides.length;
  });
  try {
    await settings.ready;
    lap('Read', size);
    await settings.save({ set: [['tab.new', ['mod+n']]] });
    lap('One edit', size + 1);
    await settings.save({ reset: [...ids, 'tab.new'] });
    lap('Reset all', 0);
  } finally {
    await settings.close();
  }
  return times;
}

/** How reading and editing `keybindings.json` grow with the number of overrides. It runs in Node, on a real disk. */
export async function file() {
  const folder = await mkdtemp(join(tmpdir(), 'keywright-bench-'));
  /** @type {Map<string, number[]>} */
  const best = new Map();
  try {
    const open = await loadStore(folder);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [column, size] of SIZES.entries()) {
        for (const [task, time] of Object.entries(await measure(open, join(folder, 'keybindings.json'), size))) {
          const row = best.get(task) ?? [];
          row[column] = Math.min(row[column] ?? Infinity, time);
          best.set(task, row);
        }
      }
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  printTable(
    `Settings file: ms until flushed to the disk, best of ${ROUNDS}, Node ${process.versions.node}`,
    ['Overrides', ...SIZES.map((size) => size.toLocaleString('en'))],
    [...best].map(([task, row]) => [task, ...row.map((time) => time.toFixed(1))]),
  );
}
